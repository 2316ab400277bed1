import { PolarFrame } from "axiskit";
import { max, rollups } from "d3-array";
import { scaleLinear, scaleUtc } from "d3-scale";
import { arc } from "d3-shape";
import json from "vega-datasets/data/flights-2k.json?raw";

const flights: { date: string }[] = JSON.parse(json);
const departures = rollups(
  flights,
  (some) => some.length,
  ({ date }) => Number(date.slice(11, 13)),
);

/** Any day will do: the axis of a whole day names only its hours. */
const atHour = (hour: number) => new Date(Date.UTC(2001, 0, 1, hour));

const scales = {
  a: scaleUtc().domain([atHour(0), atHour(24)]),
  r: scaleLinear().domain([0, max(departures, ([, count]) => count)!]),
};

export default function Clock() {
  return (
    <PolarFrame
      height={320}
      innerRadius={0.25}
      scales={scales}
      axes={[
        { scale: "a", orient: "angle", minorTicks: true, labelFontSize: 11 },
        { scale: "r", orient: "radius", angle: 45, nice: true, grid: true, title: "Flights" },
      ]}
    >
      {({ scales: { a, r }, innerRadius }) =>
        departures.map(([hour, count]) => (
          <path
            key={hour}
            d={arc()({
              startAngle: a(atHour(hour)),
              endAngle: a(atHour(hour + 1)),
              padAngle: 0.015,
              innerRadius,
              outerRadius: r(count),
            })!}
            fill="#2a6fb0"
            fillOpacity={0.85}
          />
        ))
      }
    </PolarFrame>
  );
}
