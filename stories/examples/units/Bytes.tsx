import { AxisFrame, scaleBytes } from "axiskit";
import { scaleBand } from "d3-scale";
import json from "vega-datasets/data/../datapackage.json?raw";

const { resources }: { resources: { path: string; bytes: number }[] } = JSON.parse(json);
const files = resources.sort((a, b) => b.bytes - a.bytes).slice(0, 10);

const scales = {
  x: scaleBytes().domain([0, files[0].bytes]),
  y: scaleBand()
    .domain(files.map((file) => file.path))
    .padding(0.25),
};

export default function Bytes() {
  return (
    <AxisFrame
      scales={scales}
      axes={[
        { scale: "x", orient: "bottom", nice: true, grid: true, minorTicks: true },
        { scale: "y", orient: "left" },
      ]}
    >
      {({ scales: { x, y } }) =>
        files.map(({ path, bytes }) => (
          <rect key={path} y={y(path)} width={x(bytes)} height={y.bandwidth()} fill="#2a6fb0" />
        ))
      }
    </AxisFrame>
  );
}
