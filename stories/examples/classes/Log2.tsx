import { Axis, AxisFrame, register, Scale, type ScaleTick } from "axiskit";

/** Powers of two, evenly spaced. */
export class Log2Scale extends Scale {
  static override id = "log2";

  override parse(raw: unknown): number | null {
    return Number(raw) > 0 ? Number(raw) : null;
  }

  override determineDataLimits(): void {
    const { min, max } = this.getMinMax(false);
    this.min = 2 ** Math.floor(Math.log2(isFinite(min) ? min : 1));
    this.max = Math.max(2 * this.min, 2 ** Math.ceil(Math.log2(isFinite(max) ? max : 1)));
  }

  override buildTicks(): ScaleTick[] {
    const ticks = [];
    for (let value = this.min; value <= this.max; value *= 2) ticks.push({ value });
    return ticks;
  }

  override getPixelForValue(value: number): number {
    return this.getPixelForDecimal(Math.log2(value / this.min) / Math.log2(this.max / this.min));
  }

  override getValueForPixel(pixel: number): number {
    return this.min * (this.max / this.min) ** this.getDecimalForPixel(pixel);
  }
}
register(Log2Scale);

const days = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const workers = [4, 11, 8, 78, 900, 200, 23];

export default function Log2() {
  return (
    <AxisFrame
      height={280}
      data={{ labels: days, datasets: [{ data: workers }] }}
      scales={{ x: { type: "category", offset: true }, y: { type: "log2", min: 1 } }}
    >
      <Axis scale="x" orient="bottom" />
      <Axis scale="y" orient="left" title="Workers" grid />
      {({ scales: { x, y } }) =>
        days.map((day, i) => (
          <circle key={day} cx={x(day)} cy={y(workers[i])} r={4} fill="#3b82d6" />
        ))
      }
    </AxisFrame>
  );
}
