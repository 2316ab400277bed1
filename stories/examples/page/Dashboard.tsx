import {
  Axis,
  AxisFrame,
  AxisFrameGroup,
  AxisThemeProvider,
  minimalTheme,
  PlotClip,
} from "axiskit";
import { max } from "d3-array";
import { csvParse } from "d3-dsv";
import { scaleLinear, scaleUtc } from "d3-scale";
import { area, line } from "d3-shape";
import csv from "vega-datasets/data/sp500-2000.csv?raw";
import json from "vega-datasets/data/unemployment-across-industries.json?raw";

const jobless: { series: string; date: string; count: number }[] = JSON.parse(json);
const BLUE = "#3b82d6";
const INDUSTRIES = [
  "Construction",
  "Manufacturing",
  "Finance",
  "Information",
  "Government",
  "Agriculture",
];
const decade = scaleUtc().domain([new Date("2000-01-01"), new Date("2010-02-01")]);
const heading = { margin: 0, fontSize: 13, fontWeight: 600 };

function Industry({ name }: { name: string }) {
  const rows = jobless.filter(({ series }) => series === name);
  const y = scaleLinear().domain([0, 1000 * max(rows, (row) => row.count)!]);
  return (
    <section style={{ display: "flex", flexDirection: "column", breakInside: "avoid" }}>
      <h3 style={heading}>{name}</h3>
      <AxisFrame height="100%" scales={{ x: decade, y }}>
        <Axis scale={decade} orient="bottom" />
        <Axis scale={y} orient="left" nice format="~s" />
        {({ scales: { x, y } }) => {
          const points = rows.map((row): [number, number] => [
            x(new Date(row.date)),
            y(1000 * row.count),
          ]);
          return (
            <>
              <path d={area().y0(y(0))(points)!} fill={BLUE} fillOpacity={0.15} />
              <path
                d={line()(points)!}
                fill="none"
                stroke={BLUE}
                strokeWidth={1.25}
                strokeLinejoin="round"
              />
            </>
          );
        }}
      </AxisFrame>
    </section>
  );
}

const days = csvParse(csv, (row) => ({
  date: new Date(row.date),
  close: +row.close,
  volume: +row.volume,
}));
const x = scaleUtc().domain([new Date("2007-07-01"), new Date("2009-12-31")]);
const shown = days.filter(({ date }) => date >= x.domain()[0] && date <= x.domain()[1]);
const closes = shown.map((day) => day.close);
const price = scaleLinear().domain([Math.min(...closes), Math.max(...closes)]);
const volume = scaleLinear().domain([0, max(shown, (day) => day.volume)!]);
const compact = new Intl.NumberFormat("en-US", { notation: "compact" });

function PriceAndVolume() {
  return (
    <AxisFrameGroup align="x">
      <AxisFrame height={240} scales={{ x, y: price }}>
        <Axis scale={x} orient="bottom" labels={false} ticks={false} domain={false} grid />
        <Axis scale={price} orient="left" nice title="S&P 500 at the close" />
        {({ scales: { x, y } }) => (
          <PlotClip fill="none" stroke={BLUE} strokeWidth={1.5} strokeLinejoin="round">
            <path d={line()(days.map((day) => [x(day.date), y(day.close)]))!} />
          </PlotClip>
        )}
      </AxisFrame>
      <AxisFrame height={140} scales={{ x, y: volume }}>
        <Axis scale={x} orient="bottom" grid />
        <Axis scale={volume} orient="left" nice title="Shares traded" format={compact} />
        {({ scales: { x, y }, width }) => (
          <path
            d={shown.map((day) => `M${x(day.date)},${y(0)}V${y(day.volume)}`).join("")}
            stroke={BLUE}
            strokeOpacity={0.6}
            strokeWidth={width / shown.length}
          />
        )}
      </AxisFrame>
    </AxisFrameGroup>
  );
}

export default function Dashboard() {
  return (
    <AxisThemeProvider theme={minimalTheme}>
      <div
        style={{
          display: "grid",
          gridTemplateColumns: "repeat(auto-fit, minmax(max(140px, 30%), 1fr))",
          gridAutoRows: 160,
          gap: "12px 16px",
          marginBottom: 20,
        }}
      >
        <AxisFrameGroup>
          {INDUSTRIES.map((name) => (
            <Industry key={name} name={name} />
          ))}
        </AxisFrameGroup>
      </div>
      {/* The prices have no dates of their own, so the two are printed together. */}
      <div style={{ breakInside: "avoid" }}>
        <PriceAndVolume />
      </div>
    </AxisThemeProvider>
  );
}
