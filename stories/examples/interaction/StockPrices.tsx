import {
  Axis,
  AxisBrush,
  AxisFrame,
  AxisFrameGroup,
  AxisPointer,
  AxisZoom,
  PlotClip,
  PlotTooltip,
  usePlot,
} from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleLinear, scaleUtc } from "d3-scale";
import { line } from "d3-shape";
import { memo, useState } from "react";
import csv from "vega-datasets/data/sp500-2000.csv?raw";

const TWO_WEEKS = 14 * 864e5;

const days = csvParse(csv, (row) => ({ date: new Date(row.date), close: +row.close }));
const dates = days.map((day) => day.date);
const last = days[days.length - 1];
const whole = [dates[0], last.date];
const all = { x: scaleUtc().domain(whole), y: scaleLinear().domain([500, 3500]) };
const periods = [{ value: "2007-12-01", to: "2009-06-30", label: "Recession" }];
const levels = [
  { value: 3000, label: "Target", color: "#2a9d8f", dash: [4, 3] },
  {
    value: last.close,
    badge: `Last ${Math.round(last.close).toLocaleString("en-US")}`,
    color: "#2a6fb0",
    dash: [1, 3],
  },
];

const Prices = memo(function Prices() {
  const { x, y } = usePlot<typeof all>().scales;
  const path = line()(days.map((day) => [x(day.date), y(day.close)]));
  return <path d={path!} fill="none" stroke="#3b82d6" strokeLinejoin="round" />;
});

const look = {
  padding: "3px 8px",
  border: "1px solid #3b82d6",
  borderRadius: 4,
  fontSize: 12,
  background: "Canvas",
};

function Tooltip({ date }: { date: Date }) {
  const { scales } = usePlot<typeof all>();
  const { close } = days.find((day) => +day.date === +date)!;
  const [x, y] = [scales.x(date), scales.y(close)];
  return (
    <>
      <circle cx={x} cy={y} r={3.5} fill="#3b82d6" stroke="Canvas" />
      <PlotTooltip x={x} y={y} style={look}>
        {close.toFixed(2)}
      </PlotTooltip>
    </>
  );
}

const DAY = new Intl.DateTimeFormat("en-US", { dateStyle: "medium", timeZone: "UTC" });
const spoken = (date: Date) =>
  `${DAY.format(date)}: ${days.find((day) => +day.date === +date)!.close.toFixed(2)}`;

export default function StockPrices() {
  const [shown, setShown] = useState<Date[] | null>(null);
  const [at, setAt] = useState<Date | null>(null);
  const [from, to] = shown ?? whole;
  // A reset gives the whole domain, and the overview then has no window, as at first.
  const show = (domain: Date[]) =>
    setShown(domain.every((end, i) => +end === +whole[i]) ? null : domain);
  const closes = days.filter(({ date }) => date >= from && date <= to).map((day) => day.close);
  const x = scaleUtc().domain([from, to]);
  const y = scaleLinear().domain([Math.min(...closes), Math.max(...closes)]);
  return (
    <AxisFrameGroup align="x">
      <AxisFrame scales={{ x, y }} aria-label="S&P 500 at the close">
        <Axis scale={x} orient="bottom" markers={periods} />
        <Axis scale={y} orient="right" tickCount={6} grid nice markers={levels} />
        <PlotClip>
          <Prices />
          {at && <Tooltip date={at} />}
        </PlotClip>
        <AxisPointer
          scale={x}
          snap={dates}
          value={at}
          onValueChange={setAt}
          aria-label="Day"
          aria-valuetext={at ? spoken(at) : undefined}
        />
        <AxisZoom
          scale={x}
          limits={whole}
          minSpan={TWO_WEEKS}
          onDomainChange={show}
          aria-label="Zoom"
        />
      </AxisFrame>
      <AxisFrame height={80} scales={all} aria-label="Overview">
        <Axis scale={all.x} orient="bottom" />
        <Prices />
        <AxisBrush
          scale={all.x}
          value={shown}
          minSpan={TWO_WEEKS}
          onValueChange={setShown}
          aria-label="Days shown"
        />
      </AxisFrame>
    </AxisFrameGroup>
  );
}
