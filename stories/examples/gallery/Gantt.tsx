import { Axis, AxisFrame, AxisZoom, minimalTheme, PlotClip, TimeTiers, usePlot } from "axiskit";
import { scaleBand, scaleUtc } from "d3-scale";
import { useState } from "react";

const phases = [
  { name: "Current", color: "#2a9d8f" },
  { name: "Active LTS", color: "#2a6fb0" },
  { name: "Maintenance", color: "#6b7280" },
];

// When each phase starts, and when the last ends. An odd release has no long-term support.
const schedule = {
  "Node 6": ["2016-04-26", "2016-10-18", "2018-04-30", "2019-04-30"],
  "Node 8": ["2017-05-30", "2017-10-31", "2019-01-01", "2019-12-31"],
  "Node 9": ["2017-10-01", "2018-04-01", "2018-04-01", "2018-06-30"],
  "Node 10": ["2018-04-24", "2018-10-30", "2020-05-19", "2021-04-30"],
  "Node 11": ["2018-10-23", "2019-04-22", "2019-04-22", "2019-06-01"],
  "Node 12": ["2019-04-23", "2019-10-21", "2020-10-20", "2022-04-30"],
};
const bars = Object.entries(schedule).flatMap(([release, dates]) =>
  phases.map((phase, i) => ({
    ...phase,
    release,
    from: new Date(dates[i]),
    to: new Date(dates[i + 1]),
  })),
);

const whole = [new Date("2016-01-01"), new Date("2022-07-01")];
const first = [new Date("2018-01-01"), new Date("2020-01-01")];
const y = scaleBand().domain(Object.keys(schedule)).padding(0.3);

const MONTH = new Intl.DateTimeFormat("en-US", { month: "long", year: "numeric", timeZone: "UTC" });

function Bars() {
  const { scales, width } = usePlot<{ x: ReturnType<typeof scaleUtc<number>>; y: typeof y }>();
  const height = scales.y.bandwidth();
  return bars.map(({ release, name, color, from, to }) => {
    const [left, right] = [Math.max(0, scales.x(from)), Math.min(width, scales.x(to))];
    return (
      right > left && (
        <g
          key={release + name}
          role="img"
          aria-label={`${release}, ${name}: ${MONTH.formatRange(from, to)}`}
          transform={`translate(${left},${scales.y(release)})`}
        >
          <rect width={right - left} height={height} rx={2} fill={color} />
          <text x={6} y={height / 2 + 4} fontSize={11} fill="white">
            {right - left > 7 * name.length + 8 && name}
          </text>
        </g>
      )
    );
  });
}

export default function Gantt() {
  const [shown, setShown] = useState(first);
  const x = scaleUtc().domain(shown);
  return (
    <AxisFrame
      height={300}
      theme={minimalTheme}
      scales={{ x, y }}
      aria-label="Support for releases of Node.js"
    >
      <TimeTiers scale={x} orient="top" grid />
      <Axis scale={y} orient="left" />
      <PlotClip>
        <Bars />
      </PlotClip>
      <AxisZoom
        scale={x}
        limits={whole}
        resetTo={first}
        minSpan={864e5}
        onDomainChange={setShown}
        aria-label="Zoom"
      />
    </AxisFrame>
  );
}
