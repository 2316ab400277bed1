import { Axis, AxisFrame, AxisTitle, formatFactor, scientificTheme } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleLinear, scaleUtc } from "d3-scale";
import { line } from "d3-shape";
import csv from "vega-datasets/data/co2-concentration.csv?raw";

const rows = csvParse(csv, (row) => ({ date: new Date(row.Date), ppm: +row.CO2 }));

// The mass of CO₂ that is one part per million of the whole atmosphere.
const KG_PER_PPM = 7.8e12;
const toMass = { to: (ppm: number) => ppm * KG_PER_PPM, from: (kg: number) => kg / KG_PER_PPM };

const x = scaleUtc().domain([new Date("1955-01-01"), new Date("2025-01-01")]);
const y = scaleLinear().domain([305, 425]);

export default function Journal() {
  return (
    <div style={{ maxWidth: 640, fontFamily: "'STIX Two Text', 'Times New Roman', Times, serif" }}>
      <AxisFrame height={380} theme={scientificTheme} scales={{ x, y }}>
        <Axis scale={x} orient="bottom" title="Year" />
        <Axis scale={x} orient="top" labels={false} aria={false} />
        <Axis scale={y} orient="left">
          <AxisTitle>
            Mole fraction <i>x</i>(CO<sub>2</sub>) (µmol mol<sup>−1</sup>)
          </AxisTitle>
        </Axis>
        <Axis scale={y} orient="right" convert={toMass} format={formatFactor()}>
          <AxisTitle>
            Equivalent mass <i>m</i>
            <sub>atm</sub> (kg)
          </AxisTitle>
        </Axis>
        {({ scales: { x, y } }) => (
          <path
            d={line()(rows.map(({ date, ppm }) => [x(date), y(ppm)]))!}
            fill="none"
            stroke="#3b82d6"
            strokeLinejoin="round"
          />
        )}
      </AxisFrame>
    </div>
  );
}
