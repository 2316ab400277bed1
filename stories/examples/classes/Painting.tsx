import { Axis, AxisFrame, LinearScale, register, type ChartArea } from "axiskit";

/** Paints a gauge beside the axis, and shades the plot above a limit, as it would on a canvas. */
class LoadScale extends LinearScale<{ limit: number }> {
  static override id = "load";

  override drawBorder() {
    const { ctx, top, right, bottom } = this;
    const heat = ctx.createLinearGradient(0, bottom, 0, top);
    heat.addColorStop(0, "#2a9d8f");
    heat.addColorStop(0.6, "#e9b949");
    heat.addColorStop(1, "#d9542b");
    ctx.save();
    ctx.fillStyle = heat;
    ctx.beginPath();
    ctx.roundRect(right - 6, top, 6, bottom - top, 3);
    ctx.fill();
    ctx.restore();
  }

  override drawGrid(area: ChartArea) {
    super.drawGrid(area);
    const { ctx } = this;
    const y = this.getPixelForValue(this.options.limit);
    ctx.save();
    ctx.fillStyle = "rgba(217, 84, 43, 0.14)";
    ctx.fillRect(area.left, area.top, area.right - area.left, y - area.top);
    ctx.fillStyle = this.options.ticks.color;
    ctx.textBaseline = "top";
    ctx.fillText("Overloaded", area.left + 8, area.top + 8);
    ctx.restore();
  }
}
register(LoadScale);

const days = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const loads = [20, 33, 29, 60, 93, 73, 43];

export default function Painting() {
  return (
    <AxisFrame
      height={280}
      data={{ labels: days, datasets: [{ data: loads }] }}
      scales={{
        x: { type: "category", offset: true },
        y: { type: "load", limit: 80, min: 0, ticks: { stepSize: 20 } },
      }}
    >
      <Axis scale="x" orient="bottom" />
      <Axis scale="y" orient="left" title="Load, %" grid />
      {({ scales: { x, y } }) =>
        days.map((day, i) => (
          <rect
            key={day}
            x={x(day) - 12}
            width={24}
            y={y(loads[i])}
            height={y(0) - y(loads[i])}
            fill="#3b82d6"
          />
        ))
      }
    </AxisFrame>
  );
}
