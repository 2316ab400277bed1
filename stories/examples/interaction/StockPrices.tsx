import {
  AxisBrush,
  AxisFrame,
  AxisFrameGroup,
  AxisPointer,
  AxisZoom,
  PlotClip,
  usePlot,
} from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleLinear, scaleUtc } from "d3-scale";
import { line } from "d3-shape";
import { memo, useState } from "react";
import csv from "vega-datasets/data/sp500-2000.csv?raw";

const days = csvParse(csv, (row) => ({ date: new Date(row.date), close: +row.close }));
const dates = days.map((day) => day.date);
const last = days[days.length - 1];
const whole = [dates[0], last.date];
const all = { x: scaleUtc().domain(whole), y: scaleLinear().domain([500, 3500]) };
const periods = [{ value: "2007-12-01", to: "2009-06-30", label: "Recession" }];
const levels = [
  { value: 3500, label: "Target", color: "#1a7f37", dash: [4, 3] },
  { value: Math.round(last.close), badge: true, color: "#1d4f80", dash: [1, 3] },
];

const Prices = memo(function Prices() {
  const { x, y } = usePlot<typeof all>().scales;
  const path = line()(days.map((day) => [x(day.date), y(day.close)]));
  return <path d={path!} fill="none" stroke="#1d4f80" strokeLinejoin="round" />;
});

function Tooltip({ date }: { date: Date }) {
  const { scales, width } = usePlot<typeof all>();
  const { close } = days.find((day) => +day.date === +date)!;
  const [left, top] = [scales.x(date) > width - 80 ? -76 : 8, scales.y(close) < 30 ? 8 : -28];
  return (
    <g transform={`translate(${scales.x(date)},${scales.y(close)})`} pointerEvents="none">
      <circle r={3.5} fill="#1d4f80" stroke="white" />
      <rect x={left} y={top} width={68} height={22} rx={3} fill="white" stroke="#1d4f80" />
      <text x={left + 34} y={top + 15} textAnchor="middle" fontSize={12}>
        {close.toFixed(2)}
      </text>
    </g>
  );
}

export default function StockPrices() {
  const [shown, setShown] = useState<Date[] | null>(null);
  const [at, setAt] = useState<Date | null>(null);
  const [from, to] = shown ?? whole;
  const closes = days.filter(({ date }) => date >= from && date <= to).map((day) => day.close);
  const y = scaleLinear().domain([Math.min(...closes), shown ? Math.max(...closes) : 3800]);
  return (
    <AxisFrameGroup align="x">
      <AxisFrame
        scales={{ x: scaleUtc().domain([from, to]), y }}
        axes={[
          { scale: "x", orient: "bottom", markers: periods },
          { scale: "y", orient: "right", grid: true, nice: true, markers: levels },
        ]}
      >
        <PlotClip>
          <Prices />
          {at && <Tooltip date={at} />}
        </PlotClip>
        <AxisPointer scale="x" snap={dates} value={at} onValueChange={setAt} aria-label="Day" />
        <AxisZoom scale="x" limits={whole} minSpan={14 * 864e5} onDomainChange={setShown} />
      </AxisFrame>
      <AxisFrame height={80} scales={all} axes={[{ scale: "x", orient: "bottom" }]}>
        <Prices />
        <AxisBrush scale="x" value={shown} onValueChange={setShown} aria-label="Days shown" />
      </AxisFrame>
    </AxisFrameGroup>
  );
}
