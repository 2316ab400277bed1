import { Scale, type ScaleTick } from "axiskit";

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
    const pitch = this.ctx.measureText("8 15/16").width + GAP;
    const parts = PARTS.find((count) => (max - min) * count * pitch <= this.width) ?? 1;
    const length = Math.floor((max - min) * parts) + 1;
    return Array.from({ length }, (_, i) => ({ value: min + i / parts }));
  }

  override getPixelForValue(value: number): number {
    const { min, max } = this.options;
    return this.getPixelForDecimal((value - min) / (max - min));
  }
}
