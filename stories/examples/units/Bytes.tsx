import { Axis, AxisFrame, scaleBytes } from "axiskit";
import { scaleBand } from "d3-scale";
import json from "vega-datasets/data/../datapackage.json?raw";

const { resources }: { resources: { path: string; bytes: number }[] } = JSON.parse(json);
const files = resources.sort((a, b) => b.bytes - a.bytes).slice(0, 10);

const x = scaleBytes().domain([0, files[0].bytes]);
const y = scaleBand()
  .domain(files.map((file) => file.path))
  .padding(0.25);

export default function Bytes() {
  return (
    <AxisFrame scales={{ x, y }}>
      <Axis scale={x} orient="bottom" nice grid minorTicks />
      <Axis scale={y} orient="left" />
      {({ scales: { x, y } }) =>
        files.map(({ path, bytes }) => (
          <rect key={path} y={y(path)} width={x(bytes)} height={y.bandwidth()} fill="#3b82d6" />
        ))
      }
    </AxisFrame>
  );
}
