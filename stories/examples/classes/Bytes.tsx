import { Axis, AxisFrame, register, LinearScale, type ScaleOptions, type ScaleTick } from "axiskit";

const UNITS = ["B", "KiB", "MiB", "GiB", "TiB", "PiB"];

/** Bytes from zero, in steps that are powers of two and in one binary unit. */
export class ByteScale extends LinearScale {
  static override id = "bytes";
  static override defaults: ScaleOptions = { beginAtZero: true };

  override buildTicks(): ScaleTick[] {
    const step = Math.max(1, 2 ** Math.ceil(Math.log2(this.max / 6)));
    const count = Math.ceil(this.max / step);
    this.max = count * step;
    return Array.from({ length: count + 1 }, (_, i) => ({ value: i * step }));
  }

  override generateTickLabels(ticks: ScaleTick[]): void {
    for (const tick of ticks) tick.label = this.getLabelForValue(tick.value);
  }

  override getLabelForValue(bytes: number): string {
    const power = Math.min(UNITS.length - 1, Math.floor(Math.log2(Math.max(1, this.max)) / 10));
    return bytes ? `${+(bytes / 1024 ** power).toFixed(2)} ${UNITS[power]}` : "0";
  }
}
register(ByteScale);

const points = [0.44, 0.7, 0.62, 1.28, 1.95, 1.56, 0.92].map((gibibytes, i) => ({
  x: `2024-03-0${i + 1}`,
  y: gibibytes * 2 ** 30,
}));

export default function Bytes() {
  return (
    <AxisFrame
      height={280}
      data={{ datasets: [{ data: points }] }}
      scales={{ x: { type: "time" }, y: { type: "bytes" } }}
    >
      <Axis scale="x" orient="bottom" />
      <Axis scale="y" orient="left" title="Memory" grid />
      {({ scales: { x, y } }) => (
        <polyline
          points={points.map((point) => `${x(point.x)},${y(point.y)}`).join(" ")}
          fill="none"
          stroke="#3b82d6"
          strokeWidth={2}
        />
      )}
    </AxisFrame>
  );
}
