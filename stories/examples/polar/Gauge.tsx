import { PolarFrame } from "axiskit";
import { sum } from "d3-array";
import { csvParse } from "d3-dsv";
import { scaleLinear } from "d3-scale";
import { arc } from "d3-shape";
import csv from "vega-datasets/data/iowa-electricity.csv?raw";

const latest = csvParse(csv).filter(({ year }) => year.startsWith("2017"));
const generated = (rows: typeof latest) => sum(rows, (row) => +row.net_generation);
const share = generated(latest.filter(({ source }) => source === "Renewables")) / generated(latest);

const scales = { a: scaleLinear().domain([0, 1]) };

export default function Gauge() {
  return (
    <PolarFrame
      height={240}
      startAngle={-90}
      endAngle={90}
      innerRadius={0.72}
      scales={scales}
      axes={[
        {
          scale: "a",
          orient: "angle",
          format: ".0%",
          title: "Share from renewables",
          offset: 4,
          minorTicks: true,
          labelFontSize: 11,
        },
      ]}
    >
      {({ scales: { a }, radius, innerRadius }) => {
        const upTo = (value: number) =>
          arc()({ startAngle: a(0), endAngle: a(value), innerRadius, outerRadius: radius })!;
        return (
          <>
            <path d={upTo(1)} fill="#e3e6eb" />
            <path d={upTo(share)} fill="#2a6fb0" />
            <text y={-4} textAnchor="middle" fontSize={radius / 3} fill="currentColor">
              {Math.round(100 * share)}%
            </text>
          </>
        );
      }}
    </PolarFrame>
  );
}
