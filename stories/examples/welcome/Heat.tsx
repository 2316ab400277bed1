import { Axis, AxisFrame, scaleRamp } from "axiskit";
import { flatRollup, mean } from "d3-array";
import { csvParse } from "d3-dsv";
import { scaleDiverging, scaleLinear, scaleUtc } from "d3-scale";
import { utcMonth } from "d3-time";
import csv from "vega-datasets/data/seattle-weather-hourly-normals.csv?raw";

const cells = flatRollup(
  csvParse(csv),
  (hours) => mean(hours, (hour) => +hour.temperature)!,
  ({ date }) => date.slice(0, 7),
  ({ date }) => +date.slice(11, 13),
).map(([month, hour, heat]) => ({ start: new Date(month), hour, heat }));

const heats = cells.map(({ heat }) => heat);
const color = scaleDiverging(
  [Math.min(...heats), 12, Math.max(...heats)],
  ["#3b82d6", "#f1e9da", "#d9542b"],
);
const x = scaleUtc().domain([new Date("2010-01-01"), new Date("2011-01-01")]);
const y = scaleLinear().domain([24, 0]);
const legend = scaleRamp(color, { thickness: 8 });
const clock = (hour: number) => `${hour}:00`;

export default function Heat() {
  return (
    <AxisFrame height="100%" scales={{ x, y, legend }}>
      <Axis scale={x} orient="bottom" format="%b" domain={false} fit={{ centerPeriods: true }} />
      <Axis scale={y} orient="left" values={[0, 6, 12, 18, 24]} format={clock} grid={false} />
      <Axis scale={legend} orient="right" />
      {({ scales: { x, y } }) => (
        <g shapeRendering="crispEdges">
          {cells.map(({ start, hour, heat }, i) => (
            <rect
              key={i}
              x={x(start)}
              y={y(hour)}
              width={x(utcMonth.offset(start)) - x(start)}
              height={y(1) - y(0)}
              fill={color(heat)}
            />
          ))}
        </g>
      )}
    </AxisFrame>
  );
}
