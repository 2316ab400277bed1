import { Axis, AxisFrame, LinearScale, register, type ChartArea } from "axiskit";

/** Draws a line across the plot at a target, with a tooltip that a canvas could not have. */
class TargetScale extends LinearScale<{ target: number }> {
  static override id = "target";

  override draw(area: ChartArea) {
    const { target } = this.options;
    const y = this.getPixelForValue(target);
    return (
      <>
        {super.draw(area)}
        <path d={`M${area.left},${y}H${area.right}`} stroke="#d9542b" strokeWidth={3}>
          <title>{`The target is ${target}`}</title>
        </path>
      </>
    );
  }
}
register(TargetScale);

const days = ["Mon", "Tue", "Wed", "Thu", "Fri"];
const sales = [41, 58, 52, 87, 74];

export default function Drawing() {
  return (
    <AxisFrame
      height={240}
      data={{ labels: days, datasets: [{ data: sales }] }}
      scales={{ x: { type: "category", offset: true }, y: { type: "target", target: 65, min: 0 } }}
    >
      <Axis scale="x" orient="bottom" />
      <Axis scale="y" orient="left" title="Sales" />
      {({ scales: { x, y } }) =>
        days.map((day, i) => <circle key={day} cx={x(day)} cy={y(sales[i])} r={5} fill="#3b82d6" />)
      }
    </AxisFrame>
  );
}
