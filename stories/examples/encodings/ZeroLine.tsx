import { Axis, AxisFrame } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleLinear } from "d3-scale";
import { line } from "d3-shape";
import csv from "vega-datasets/data/global-temp.csv?raw";

const rows = csvParse(csv, (row) => ({ year: +row.year, anomaly: +row.temp }));
const x = scaleLinear().domain([1880, 2025]);
const y = scaleLinear().domain([-0.6, 1.2]);

export default function ZeroLine() {
  return (
    <AxisFrame height={340} scales={{ x, y }}>
      <Axis scale={x} orient="bottom" format="d" />
      <Axis
        scale={y}
        orient="left"
        title="Anomaly (°C)"
        grid
        domain={false}
        ticks={false}
        labelPadding={6}
        // A function of the datum, and Vega's production rules: either works for any channel.
        gridColor={({ value }) => (value === 0 ? "currentColor" : "#8883")}
        labelFontWeight={[{ test: "datum.value === 0", value: "bold" }, { value: "normal" }]}
      />
      {({ scales: { x, y } }) => (
        <path
          d={line()(rows.map((row) => [x(row.year), y(row.anomaly)]))!}
          fill="none"
          stroke="#d9542b"
          strokeWidth={1.75}
          strokeLinejoin="round"
        />
      )}
    </AxisFrame>
  );
}
