import { scaleLog } from "d3-scale";
import { createContext } from "../layout/context.js";
import { clamp, toFinite } from "../shared/values.js";
import { power, roundTicks } from "../ticks/round.js";
import { parseFinite, writeAlone } from "./numbers.js";
import { Scale } from "./Scale.js";
import type { ScaleOptions, ScaleTick } from "./types.js";

/** The pixels between ticks that read well, along a horizontal and a vertical axis. */
const PITCH = [70, 32];

const exponentOf = (value: number): number => +value.toExponential().split("e")[1];

/** Rounds to one significant digit, or to more where the limits are closer than that. */
function roundLimit(value: number, span: number, round: (value: number) => number): number {
  const exponent = Math.min(exponentOf(value), exponentOf(span));
  const rounded = power(10, exponent, round(+(value / power(10, exponent)).toPrecision(14)));
  return rounded > 0 && rounded < Infinity ? rounded : value;
}

function writeLogTick(this: Scale, value: number): string {
  return writeAlone(this, value);
}

/** Positive numbers, spaced by their logarithm. Its key is "logarithmic". */
export class LogarithmicScale<Options extends object = object> extends Scale<Options> {
  static override id = "logarithmic";
  static override defaults: ScaleOptions = { ticks: { callback: writeLogTick, major: { enabled: true } } };

  /** Whether the data hold a zero, which is drawn at the start of the scale. */
  _zero = false;

  override parse(raw: unknown, index?: number): number | null;
  override parse(raw: unknown): number | null {
    const value = parseFinite(raw);
    this._zero ||= value === 0;
    return value !== null && value > 0 ? value : null;
  }

  override determineDataLimits(): void {
    const { minDefined, maxDefined } = this.getUserBounds();
    const limits = this.getMinMax(true);
    let [min, max] = isFinite(limits.min) ? [limits.min, limits.max].sort((a, b) => a - b) : [1, 10];
    const single = min === max;
    if (single && !maxDefined) max = power(10, exponentOf(max) + 1);
    // Zero needs a place of its own, below the least value.
    if (!minDefined && (single || this._zero || this.options.beginAtZero)) {
      const decade = power(10, exponentOf(min));
      min = (single || decade === min ? decade / 10 : decade) || min;
    }
    [this.min, this.max] = [min, Math.min(max, Number.MAX_VALUE)];
  }

  override buildTicks(): ScaleTick[] {
    const { bounds, reverse, position, ticks } = this.options;
    const { minDefined, maxDefined } = this.getUserBounds();
    const span = this.max - this.min;
    if (!(span > 0 && this.min > 0)) return this.min > 0 ? [{ value: this.min }] : [];
    if (bounds === "ticks" && !minDefined) this.min = roundLimit(this.min, span, Math.floor);
    if (bounds === "ticks" && !maxDefined) this.max = roundLimit(this.max, span, Math.ceil);
    const room = this.isHorizontal() ? this.width / PITCH[0] : this.height / PITCH[1];
    // The ticks for a count may be half as many again.
    const count = Math.min(clamp(room, 2, 50), (toFinite(ticks.maxTicksLimit, Infinity) - 1) / 1.4);
    const axis = createContext({ scale: scaleLog([this.min, this.max], [0, 1]), orient: position });
    const round = roundTicks(axis, count).values as number[];
    const values = round.length > 1 ? round : [this.min, this.max];
    return (reverse ? values.reverse() : values).map((value) => ({ value, major: value === power(10, exponentOf(value)) }));
  }

  override getLabelForValue(value: number): string {
    return writeAlone(this, value);
  }

  override getPixelForValue(value: number | null, index?: number): number;
  override getPixelForValue(value: number | null): number {
    if (value === null || !(value >= 0)) return NaN;
    const [low, high] = [Math.log(this.min), Math.log(this.max)];
    return this.getPixelForDecimal(low === high ? 0.5 : (Math.log(value || this.min) - low) / (high - low));
  }

  override getValueForPixel(pixel: number): number {
    const share = this.getDecimalForPixel(pixel);
    return this.min ** (1 - share) * this.max ** share;
  }
}
