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
import { rollups, sum } from "d3-array";
import { scaleLinear, scaleUtc } from "d3-scale";
import { line } from "d3-shape";
import { memo, useState } from "react";
import json from "vega-datasets/data/unemployment-across-industries.json?raw";

const BLUE = "#3b82d6";
const HALF_A_YEAR = 183 * 864e5;

const industries: { year: number; month: number; count: number }[] = JSON.parse(json);
const months = rollups(
  industries,
  (rows) => 1000 * sum(rows, ({ count }) => count),
  ({ year, month }) => Date.UTC(year, month - 1),
).map(([time, people]) => ({ date: new Date(time), people }));
const dates = months.map(({ date }) => date);
const whole = [dates[0], dates[dates.length - 1]];
function peopleIn(some: typeof months) {
  const counts = some.map(({ people }) => people);
  return scaleLinear().domain([Math.min(...counts), Math.max(...counts)]);
}

const firstView = [new Date("2004-07-01"), whole[1]];
const overview = { x: scaleUtc().domain(whole), y: peopleIn(months) };
const recessions = [
  { value: "2001-03-01", to: "2001-11-30", label: "Recession" },
  { value: "2007-12-01", to: "2009-06-30", label: "Recession" },
];

const MONTH = new Intl.DateTimeFormat("en-US", { month: "long", year: "numeric", timeZone: "UTC" });

const Line = memo(function Line({ width }: { width: number }) {
  const { x, y } = usePlot<typeof overview>().scales;
  const path = line().digits(1)(months.map(({ date, people }) => [x(date), y(people)]));
  return <path d={path!} fill="none" stroke={BLUE} strokeWidth={width} strokeLinejoin="round" />;
});

export default function Unemployment() {
  const [shown, setShown] = useState<Date[] | null>(firstView);
  const [at, setAt] = useState<Date | null>(null);
  const [from, to] = shown ?? whole;
  const visible = months.filter(({ date }) => date >= from && date <= to);
  const read = visible.find(({ date }) => +date === Number(at)) ?? visible.at(-1);
  const badge = read && `${(read.people / 1e6).toFixed(1)}M`;
  const badges = read ? [{ value: read.people, badge, color: "#2a6fb0", dash: [2, 3] }] : [];
  const x = scaleUtc().domain([from, to]);
  const y = peopleIn(read ? visible : months);
  return (
    <AxisFrameGroup align="x">
      <AxisFrame height="100%" scales={{ x, y }} aria-label="Unemployed people in the US">
        <Axis scale={x} orient="bottom" markers={recessions} />
        <Axis scale={y} orient="right" format="~s" grid nice markers={badges} />
        <PlotClip>
          <Line width={1.5} />
        </PlotClip>
        <AxisPointer
          scale={x}
          snap={dates}
          value={at}
          onValueChange={setAt}
          aria-label="Month"
          aria-valuetext={at && read ? `${MONTH.format(read.date)}: ${badge}` : undefined}
        />
        <AxisZoom
          scale={x}
          limits={whole}
          resetTo={firstView}
          minSpan={HALF_A_YEAR}
          onDomainChange={setShown}
          aria-label="Zoom"
        />
      </AxisFrame>
      <AxisFrame
        height={54}
        style={{ flex: "none", marginTop: 6 }}
        scales={overview}
        aria-label="Overview"
      >
        <Axis scale={overview.x} orient="bottom" />
        <Line width={1} />
        <AxisBrush
          scale={overview.x}
          value={shown}
          minSpan={HALF_A_YEAR}
          onValueChange={setShown}
          aria-label="Months shown"
        />
      </AxisFrame>
    </AxisFrameGroup>
  );
}
