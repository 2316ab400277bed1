import { Axis, AxisFrame, scaleBroken } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleLinear, scaleUtc } from "d3-scale";
import { utcDay, utcHour, utcSaturday } from "d3-time";
import csv from "vega-datasets/data/sp500-2000.csv?raw";

const [start, end] = [new Date("2020-02-24"), new Date("2020-04-04")];
const days = csvParse(csv, (row) => ({
  date: new Date(row.date),
  open: +row.open,
  high: +row.high,
  low: +row.low,
  close: +row.close,
})).filter(({ date }) => date >= start && date < end);

const weekends = utcSaturday
  .range(start, end)
  .map((saturday) => [saturday, utcDay.offset(saturday, 2)]);
const x = scaleBroken(scaleUtc().domain([start, end]), weekends, { gap: 0 });
const y = scaleLinear().domain([2100, 3300]);

export default function WeekdaysOnly() {
  return (
    <AxisFrame height={380} scales={{ x, y }}>
      <Axis scale={x} orient="bottom" grid />
      <Axis scale={y} orient="right" title="Index points" grid />
      {({ scales: { x, y }, width }) =>
        days.map(({ date, open, high, low, close }) => {
          const noon = x(utcHour.offset(date, 12));
          return (
            <g key={+date} stroke={close < open ? "#d9542b" : "#3b82d6"}>
              <line x1={noon} x2={noon} y1={y(low)} y2={y(high)} />
              <line
                x1={noon}
                x2={noon}
                y1={y(open)}
                y2={y(close)}
                strokeWidth={(0.6 * width) / days.length}
              />
            </g>
          );
        })
      }
    </AxisFrame>
  );
}
