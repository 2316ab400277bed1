import { Axis } from "axiskit";
import { scaleBand } from "d3-scale";

const countries = [
  "United States",
  "United Kingdom",
  "South Africa",
  "New Zealand",
  "Saudi Arabia",
  "Costa Rica",
  "Sri Lanka",
  "South Korea",
];
const x = scaleBand(countries, [0, 440]);

export default function Fit() {
  return (
    <svg width={560} height={140}>
      <Axis scale={x} orient="bottom" title="Without fit" transform="translate(30, 8)" />
      <Axis scale={x} orient="bottom" title="With fit" transform="translate(30, 78)" fit />
    </svg>
  );
}
