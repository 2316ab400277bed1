import { Axis, AxisFrame } from "axiskit";
import { scaleLinear } from "d3-scale";

const x = scaleLinear().domain([0, 1_500_000]);
const yen = new Intl.NumberFormat("ja-JP", {
  style: "currency",
  currency: "JPY",
  notation: "compact",
});

const variants = [
  ...["en-US", "de-DE", "en-IN", "ar-EG"].map((locale) => ({ title: locale, locale })),
  { title: "Intl.NumberFormat: compact yen", format: yen },
];

export default function Numbers() {
  return variants.map((variant) => (
    <AxisFrame key={variant.title} height={72} margin={{ left: 36, right: 36 }} scales={{ x }}>
      <Axis scale={x} orient="bottom" {...variant} />
    </AxisFrame>
  ));
}
