import { Axis, AxisFrame } from "axiskit";
import { max, mean, rollups, sum } from "d3-array";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleLinear } from "d3-scale";
import { line } from "d3-shape";
import csv from "vega-datasets/data/seattle-weather.csv?raw";

const [BLUE, RED] = ["#3b82d6", "#d9542b"];

const months = rollups(
  csvParse(csv).filter((day) => day.date.startsWith("2015")),
  (days) => ({
    rain: sum(days, (day) => +day.precipitation),
    high: mean(days, (day) => +day.temp_max)!,
  }),
  (day) => new Date(day.date).toLocaleString("en-US", { month: "short", timeZone: "UTC" }),
).map(([name, month]) => ({ name, ...month }));

const x = scaleBand()
  .domain(months.map((month) => month.name))
  .padding(0.25);
const rain = scaleLinear()
  .domain([0, max(months, (month) => month.rain)!])
  .nice();
const heat = scaleLinear().domain([0, max(months, (month) => month.high)!]);

export default function AlignedAxes() {
  return (
    <AxisFrame height={360} scales={{ x, rain, heat }}>
      <Axis scale={x} orient="bottom" />
      <Axis
        scale={rain}
        orient="left"
        title="Precipitation (mm)"
        titleColor={BLUE}
        labelColor={BLUE}
        grid
      />
      <Axis
        scale={heat}
        orient="right"
        title="Mean daily high (°C)"
        titleColor={RED}
        labelColor={RED}
        alignTo={rain}
      />
      {({ scales: { x, rain, heat } }) => (
        <>
          {months.map((month) => (
            <rect
              key={month.name}
              x={x(month.name)}
              width={x.bandwidth()}
              y={rain(month.rain)}
              height={rain(0) - rain(month.rain)}
              fill={BLUE}
              fillOpacity={0.55}
            />
          ))}
          <path
            d={line()(
              months.map((month) => [x(month.name)! + x.bandwidth() / 2, heat(month.high)]),
            )!}
            fill="none"
            stroke={RED}
            strokeWidth={2.5}
            strokeLinejoin="round"
          />
        </>
      )}
    </AxisFrame>
  );
}
