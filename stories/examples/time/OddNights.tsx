import { Axis, AxisFrame } from "axiskit";
import { scaleUtc } from "d3-scale";

const nights = [
  {
    title: "New York, spring: no 2 AM",
    timeZone: "America/New_York",
    from: "2024-03-10T03:00Z",
    to: "2024-03-10T11:00Z",
  },
  {
    title: "New York, autumn: 1 AM twice",
    timeZone: "America/New_York",
    from: "2024-11-03T02:00Z",
    to: "2024-11-03T10:00Z",
  },
  {
    title: "Santiago: a day with no midnight",
    timeZone: "America/Santiago",
    from: "2024-09-08T00:00Z",
    to: "2024-09-08T08:00Z",
  },
  {
    title: "Lord Howe Island: half an hour forward",
    timeZone: "Australia/Lord_Howe",
    from: "2024-10-05T11:30Z",
    to: "2024-10-05T20:00Z",
  },
];

export default function OddNights() {
  return nights.map(({ title, timeZone, from, to }) => {
    const x = scaleUtc().domain([new Date(from), new Date(to)]);
    return (
      <AxisFrame
        key={title}
        height={96}
        margin={{ left: 20, right: 20 }}
        timeZone={timeZone}
        scales={{ x }}
      >
        <Axis scale={x} orient="bottom" tickCount="hour" title={title} />
      </AxisFrame>
    );
  });
}
