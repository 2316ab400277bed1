import { Axis, AxisFrame, minimalTheme } from "axiskit";
import { max } from "d3-array";
import { csvParse } from "d3-dsv";
import { scaleLinear, scaleUtc } from "d3-scale";
import csv from "vega-datasets/data/seattle-weather.csv?raw";

const days = csvParse(csv)
  .filter(({ date }) => date >= "2015-12-01" && date <= "2015-12-21")
  .map((row) => ({ date: new Date(row.date), rain: +row.precipitation }));

const x = scaleUtc().domain([days[0].date, days[days.length - 1].date]);
const y = scaleLinear().domain([0, max(days, ({ rain }) => rain)!]);

/** The share of its day that a bar covers. */
const FILL = 0.8;

export default function DailyBars() {
  return (
    <AxisFrame scales={{ x, y }} theme={minimalTheme} aria-label="Rain in Seattle, day by day">
      <Axis scale={y} orient="left" title="Rain (mm)" nice />
      {({ scales: { x, y }, width }) => {
        const bar = (FILL * width) / days.length;
        return days.map(({ date, rain }) => (
          <rect
            key={+date}
            x={x(date) - bar / 2}
            width={bar}
            y={y(rain)}
            height={y(0) - y(rain)}
            fill="#3b82d6"
          />
        ));
      }}
      {/* Each bar is centred on its day, so the first and the last need half a day beyond it. */}
      <Axis scale={x} orient="bottom" inset={{ bars: days.length }} />
    </AxisFrame>
  );
}
