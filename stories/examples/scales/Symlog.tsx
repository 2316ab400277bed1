import { Axis, AxisFrame, formatMoney } from "axiskit";
import { scaleSymlog } from "d3-scale";

const x = scaleSymlog().domain([-10_000, 1_000_000]);

export default function Symlog() {
  return (
    <AxisFrame height={80} scales={{ x }}>
      <Axis scale={x} orient="bottom" title="Balance" format={formatMoney("USD")} />
    </AxisFrame>
  );
}
