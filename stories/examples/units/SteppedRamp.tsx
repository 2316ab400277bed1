import { Axis, AxisFrame, scaleRamp } from "axiskit";
import { range } from "d3-array";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleThreshold } from "d3-scale";
import csv from "vega-datasets/data/seattle-weather.csv?raw";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

const days = csvParse(csv)
  .filter((row) => row.date.startsWith("2015"))
  .map((row) => ({
    month: MONTHS[+row.date.slice(5, 7) - 1],
    day: +row.date.slice(8),
    rain: +row.precipitation,
  }));

const color = scaleThreshold<number, string>(
  [0.1, 2.5, 10, 25],
  ["#eef1f5", "#bcd7ec", "#6fa8d6", "#2a6fb0", "#123a66"],
);
const x = scaleBand<number>().domain(range(1, 32)).padding(0.06);
const y = scaleBand().domain(MONTHS).padding(0.06);
const legend = scaleRamp(color, { length: 240 });

export default function SteppedRamp() {
  return (
    <AxisFrame height={360} scales={{ x, y, legend }}>
      <Axis scale={x} orient="bottom" domain={false} ticks={false} />
      <Axis scale={y} orient="left" domain={false} ticks={false} />
      <Axis scale={legend} orient="bottom" title="Rain (mm)" />
      {({ scales: { x, y } }) =>
        days.map(({ month, day, rain }) => (
          <rect
            key={`${month} ${day}`}
            x={x(day)}
            y={y(month)}
            width={x.bandwidth()}
            height={y.bandwidth()}
            fill={color(rain)}
          />
        ))
      }
    </AxisFrame>
  );
}
