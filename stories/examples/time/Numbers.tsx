import { AxisFrame } from "axiskit";
import { scaleLinear } from "d3-scale";

const x = scaleLinear().domain([0, 1_500_000]);
const yen = new Intl.NumberFormat("ja-JP", { style: "currency", currency: "JPY", notation: "compact" });

export default function Numbers() {
  return (
    <AxisFrame
      height={300}
      scales={{ x }}
      axes={[
        { scale: "x", orient: "bottom", locale: "en-US", title: "en-US" },
        { scale: "x", orient: "bottom", locale: "de-DE", title: "de-DE" },
        { scale: "x", orient: "bottom", locale: "en-IN", title: "en-IN" },
        { scale: "x", orient: "bottom", locale: "ar-EG", title: "ar-EG" },
        { scale: "x", orient: "bottom", format: yen, title: "Intl.NumberFormat: compact yen" },
      ]}
    />
  );
}
