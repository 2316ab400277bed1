import { Axis, AxisFrame, register, Scale, type ScaleTick } from "axiskit";

/** The parts of an inch that ticks may step by, the finest first. */
const PARTS = [16, 8, 4, 2, 1];
const GAP = 16;

function writeInches(inches: number): string {
  const whole = Math.floor(inches);
  const parts = PARTS.findLast((count) => Number.isInteger(inches * count)) ?? 1;
  if (parts === 1) return `${whole}″`;
  return `${whole || ""} ${(inches - whole) * parts}/${parts}`.trim();
}

/** Inches, in the finest fractions whose labels have room. Its limits are the `min` and `max` options. */
export class RulerScale extends Scale<{ min: number; max: number }> {
  static override id = "ruler";
  static override defaults = { min: 0, max: 1, ticks: { callback: writeInches } };

  override buildTicks(): ScaleTick[] {
    const { min, max } = this.options;
    const pitch = this.ctx.measureText(`${Math.floor(max)} 15/16`).width + GAP;
    const least = ((max - min) * pitch) / Math.max(pitch, this.width);
    // A power of two, so that it halves an inch again and again, or doubles it on a long ruler.
    const step = Math.max(1 / PARTS[0], 2 ** Math.ceil(Math.log2(least)));
    const length = Math.floor((max - min) / step) + 1;
    return Array.from({ length }, (_, i) => ({ value: min + i * step }));
  }

  override getPixelForValue(value: number): number {
    const { min, max } = this.options;
    return this.getPixelForDecimal((value - min) / (max - min));
  }
}
register(RulerScale);

export default function Ruler() {
  return (
    <AxisFrame height={70} scales={{ x: { type: "ruler", max: 2 } }}>
      <Axis scale="x" orient="bottom" title="Bolt length" grid />
    </AxisFrame>
  );
}
