import {
  Axis,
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

const BLUE = "#3b82d6";
const FRIDAY = 5;
const TEN_WEEKS = 70 * 864e5;

const weeks = csvParse(csv, (row) => ({
  date: new Date(row.date),
  close: Math.round(+row.close),
})).filter(({ date }) => date.getUTCDay() === FRIDAY);
const dates = weeks.map(({ date }) => date);
const whole = [dates[0], dates[dates.length - 1]];
function closesOf(some: typeof weeks) {
  const closes = some.map(({ close }) => close);
  return scaleLinear().domain([Math.min(...closes), Math.max(...closes)]);
}

const firstView = [new Date("2005-06-01"), new Date("2013-07-01")];
const overview = { x: scaleUtc().domain(whole), y: closesOf(weeks) };
const recessions = [
  { value: "2001-03-01", to: "2001-11-30", label: "Recession" },
  { value: "2007-12-01", to: "2009-06-30", label: "Recession" },
];

const Line = memo(function Line({ width }: { width: number }) {
  const { x, y } = usePlot<typeof overview>().scales;
  const path = line().digits(1)(weeks.map(({ date, close }) => [x(date), y(close)]));
  return <path d={path!} fill="none" stroke={BLUE} strokeWidth={width} strokeLinejoin="round" />;
});

export default function Prices() {
  const [shown, setShown] = useState<Date[] | null>(firstView);
  const [at, setAt] = useState<Date | null>(null);
  const [from, to] = shown ?? whole;
  const visible = weeks.filter(({ date }) => date >= from && date <= to);
  const read = visible.find(({ date }) => +date === Number(at)) ?? visible.at(-1);
  const badges = read ? [{ value: read.close, badge: true, color: "#2a6fb0", dash: [2, 3] }] : [];
  const x = scaleUtc().domain([from, to]);
  const y = closesOf(read ? visible : weeks);
  return (
    <AxisFrameGroup align="x">
      <AxisFrame height="100%" scales={{ x, y }}>
        <Axis scale={x} orient="bottom" markers={recessions} />
        <Axis scale={y} orient="right" grid nice markers={badges} />
        <PlotClip>
          <Line width={1.5} />
        </PlotClip>
        <AxisPointer scale={x} snap={dates} value={at} onValueChange={setAt} aria-label="Week" />
        <AxisZoom
          scale={x}
          limits={whole}
          resetTo={firstView}
          minSpan={TEN_WEEKS}
          onDomainChange={setShown}
        />
      </AxisFrame>
      <AxisFrame height={54} style={{ flex: "none", marginTop: 6 }} scales={overview}>
        <Axis scale={overview.x} orient="bottom" />
        <Line width={1} />
        <AxisBrush
          scale={overview.x}
          value={shown}
          onValueChange={setShown}
          aria-label="Weeks shown"
        />
      </AxisFrame>
    </AxisFrameGroup>
  );
}
