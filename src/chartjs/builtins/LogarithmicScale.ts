import { power } from "../../ticks/powers.js";
import { isExtended } from "../base/extend.js";
import { Scale } from "../base/Scale.js";
import type { ScaleDefaults } from "../base/scaleOptions.js";
import type { ScaleTick, TickLabel } from "../chart/scaleTick.js";
import { hasLadder, logLadder } from "./logLadder.js";
import {
  decadeBelow,
  exponentOf,
  isPowerOfTen,
  roundLimit,
  significandOf,
  TRUSTED_DIGITS,
  usualLogValues,
  wholeMultiples,
} from "./logTicks.js";
import { parseFinite, writeValue } from "./numberLabels.js";
import { offerTicks } from "./offerTicks.js";

/** Moves each limit that the user has not set out to a round value. */
function roundLimits(scale: Scale): void {
  const { minDefined, maxDefined } = scale.getUserBounds();
  const span = scale.max - scale.min;
  if (!minDefined) scale.min = roundLimit(scale.min, span, Math.floor);
  if (!maxDefined) scale.max = roundLimit(scale.max, span, Math.ceil);
}

/** Chart.js's own ticks, and the limits that go with them. */
function climbLadder(scale: LogarithmicScale): ScaleTick[] {
  const { bounds, reverse } = scale.options;
  const ticks = logLadder(scale, scale.getUserBounds());
  if (bounds === "ticks") [scale.min, scale.max] = [ticks[0].value, ticks[ticks.length - 1].value];
  [scale.start, scale.end] = reverse ? [scale.max, scale.min] : [scale.min, scale.max];
  return reverse ? ticks.reverse() : ticks;
}

/** Whether this is a subclass with a `buildTicks` of its own, whose author has seen the ticks of today's Chart.js. */
export const buildsLogTicks = (scale: Scale): boolean =>
  scale instanceof LogarithmicScale &&
  scale.buildTicks !== LogarithmicScale.prototype.buildTicks &&
  !isExtended(scale);

function writeLogTick(this: Scale, value: number): string {
  return writeValue(this, value);
}

/** Positive numbers, spaced by their logarithm. Its key is "logarithmic". */
export class LogarithmicScale<Options extends object = object> extends Scale<Options> {
  static override id = "logarithmic";
  static override defaults: ScaleDefaults = {
    ticks: { callback: writeLogTick, major: { enabled: true } },
  };

  /** Whether the data hold a zero, which is drawn at the start of the scale. */
  _zero = false;
  /** The common logarithm of `min`, and the decades from there to `max`. */
  _startValue = 0;
  _valueRange = 0;
  /** The limits in the order of the ticks, so swapped by `reverse`. `buildTicks` sets them. */
  declare start: number;
  declare end: number;

  override parse(raw: unknown, index?: number): number | null;
  override parse(raw: unknown): number | null {
    const value = parseFinite(this, raw);
    this._zero ||= value === 0;
    return value !== null && value > 0 ? value : null;
  }

  override determineDataLimits(): void {
    const { min, max } = this.getMinMax(true);
    [this.min, this.max] = [min, max];
    const needsZero = (this._zero || this.options.beginAtZero) && !this.getUserBounds().minDefined;
    // Zero needs a place of its own, below the least value.
    if (needsZero && min < max) this.min = decadeBelow(min);
    this.handleTickRangeOptions();
  }

  /** Makes the limits positive and distinct. */
  handleTickRangeOptions(): void {
    const { minDefined, maxDefined } = this.getUserBounds();
    let [min, max] = [this.min, this.max].sort((a, b) => a - b);
    if (!(max > 0 && isFinite(min))) [min, max] = [1, 10];
    if (!(min > 0)) min = power(10, exponentOf(max) - 1);
    const single = min === max;
    if (single && !maxDefined) max = power(10, exponentOf(max) + 1);
    if (!minDefined && single) min = power(10, exponentOf(min) - 1) || min;
    [this.min, this.max] = [min, Math.min(max, Number.MAX_VALUE)];
  }

  override buildTicks(forOverrides: never): ScaleTick[] | number[] | void;
  override buildTicks<Built extends ScaleTick[] = ScaleTick[]>(): NoInfer<Built>;
  override buildTicks(): ScaleTick[] {
    if (buildsLogTicks(this) && hasLadder(this)) return offerTicks(this, climbLadder(this));
    const { bounds, reverse, ticks, afterBuildTicks } = this.options;
    const spreads = this.max > this.min && this.min > 0;
    if (spreads && bounds === "ticks") roundLimits(this);
    const { min, max } = this;
    [this.start, this.end] = reverse ? [max, min] : [min, max];
    const toTick = (value: number): ScaleTick => ({
      value,
      major: isPowerOfTen(value),
      significand: significandOf(value, min),
    });
    if (!spreads) return offerTicks(this, min > 0 ? [toTick(min)] : []);
    const usual = usualLogValues(this);
    // Code written for Chart.js picks its ticks from every whole multiple, so it has to be shown them all.
    const mayPick =
      ticks.callback !== writeLogTick ||
      !!afterBuildTicks ||
      this.buildTicks !== LogarithmicScale.prototype.buildTicks;
    const spare = mayPick ? wholeMultiples(min, max).filter((value) => !usual.includes(value)) : [];
    this.chart.host.spareValues = spare;
    const values = [...usual, ...spare].sort((a, b) => (reverse ? b - a : a - b));
    return offerTicks(this, values.map(toTick));
  }

  override configure(): void {
    super.configure();
    this._startValue = Math.log10(this.min);
    this._valueRange = Math.log10(this.max) - this._startValue;
  }

  override getLabelForValue(value: number, forOverrides: never): TickLabel;
  override getLabelForValue<Label extends string = string>(value: number): NoInfer<Label>;
  override getLabelForValue(value: number): TickLabel {
    return writeValue(this, value);
  }

  override getPixelForValue(value: number | null, index?: number): number;
  override getPixelForValue(value: number | null): number {
    if (value === null || !(value >= 0)) return NaN;
    return this.getPixelForDecimal(
      this._valueRange === 0
        ? 0.5
        : (Math.log10(value || this.min) - this._startValue) / this._valueRange,
    );
  }

  override getValueForPixel(pixel: number): number {
    const exponent = this._startValue + this._valueRange * this.getDecimalForPixel(pixel);
    // Rounded, so that an end inverts to its limit.
    return +(10 ** exponent).toPrecision(TRUSTED_DIGITS);
  }
}
