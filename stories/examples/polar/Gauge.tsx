import { PolarAxis, PolarFrame } from "axiskit";
import { sum } from "d3-array";
import { csvParse } from "d3-dsv";
import { scaleLinear } from "d3-scale";
import { arc } from "d3-shape";
import csv from "vega-datasets/data/iowa-electricity.csv?raw";

const latest = csvParse(csv).filter(({ year }) => year.startsWith("2017"));
const generated = (rows: typeof latest) => sum(rows, (row) => +row.net_generation);
const share = generated(latest.filter(({ source }) => source === "Renewables")) / generated(latest);

const a = scaleLinear().domain([0, 1]);

export default function Gauge() {
  return (
    <PolarFrame height={240} startAngle={-90} endAngle={90} innerRadius={0.72} scales={{ a }}>
      <PolarAxis
        scale={a}
        orient="angle"
        format=".0%"
        title="Share from renewables"
        offset={4}
        minorTicks
        labelFontSize={11}
      />
      {({ scales: { a }, radius, innerRadius }) => {
        const upTo = (value: number) =>
          arc()({ startAngle: a(0), endAngle: a(value), innerRadius, outerRadius: radius })!;
        return (
          <>
            <path d={upTo(1)} fill="currentColor" fillOpacity={0.12} />
            <path d={upTo(share)} fill="#3b82d6" />
            <text y={-4} textAnchor="middle" fontSize={radius / 3} fill="currentColor">
              {Math.round(100 * share)}%
            </text>
          </>
        );
      }}
    </PolarFrame>
  );
}
