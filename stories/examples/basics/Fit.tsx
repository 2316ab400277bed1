import { Axis } from "axiskit";
import { scaleBand } from "d3-scale";

const countries = ["United States", "United Kingdom", "South Africa", "New Zealand", "Costa Rica"];
const x = scaleBand(countries, [0, 240]);

export default function Fit() {
  return (
    <svg width={290} height={160}>
      <Axis scale={x} orient="bottom" title="Without fit" transform="translate(20, 8)" />
      <Axis scale={x} orient="bottom" title="With fit" transform="translate(20, 78)" fit />
    </svg>
  );
}
