import { Axis, AxisFrame, scaleRamp } from "axiskit";
import { range } from "d3-array";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleDiverging } from "d3-scale";
import csv from "vega-datasets/data/seattle-weather.csv?raw";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

const days = csvParse(csv)
  .filter((row) => row.date.startsWith("2015"))
  .map((row) => ({
    month: MONTHS[+row.date.slice(5, 7) - 1],
    day: +row.date.slice(8),
    high: +row.temp_max,
  }));

const color = scaleDiverging([0, 15, 35], ["#2166ac", "#f4efe6", "#b2182b"]);
const x = scaleBand<number>().domain(range(1, 32)).padding(0.06);
const y = scaleBand().domain(MONTHS).padding(0.06);
const legend = scaleRamp(color);

export default function Heatmap() {
  return (
    <AxisFrame height={320} scales={{ x, y, legend }}>
      <Axis scale={x} orient="bottom" domain={false} ticks={false} />
      <Axis scale={y} orient="left" domain={false} ticks={false} />
      <Axis scale={legend} orient="right" title="Daily high (°C)" />
      {({ scales: { x, y } }) =>
        days.map(({ month, day, high }) => (
          <rect
            key={`${month} ${day}`}
            x={x(day)}
            y={y(month)}
            width={x.bandwidth()}
            height={y.bandwidth()}
            fill={color(high)}
          />
        ))
      }
    </AxisFrame>
  );
}
