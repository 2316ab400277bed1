import { Axis, createScale } from "axiskit";

const x = createScale({ type: "logarithmic", axis: "x", min: 1, max: 10000, range: [20, 280] });

export default function WithoutAFrame() {
  return (
    <svg width={300} height={120}>
      <Axis scale={x} orient="bottom" height={80} title="Batch size" grid />
    </svg>
  );
}
