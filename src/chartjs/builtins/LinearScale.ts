import { isExtended } from "../base/extend.js";
import { Scale } from "../base/Scale.js";
import type { ScaleDefaults } from "../base/scaleOptions.js";
import type { ScaleTick, TickLabel } from "../chart/scaleTick.js";
import { linearTicks, tickLimit, ticksThatFit } from "./linearTicks.js";
import { parseFinite, writeNumber, writeTick } from "./numberLabels.js";
import { offerTicks } from "./offerTicks.js";

/** Equal limits move apart by a twentieth of their value. */
const SPREAD_DIVISOR = 20;

/** Chart.js 2 leaves the user's bounds until a class has found the limits of the data, which are null if there are none. */
function applyBounds(scale: Scale): void {
  const { min, max, minDefined, maxDefined } = scale.getUserBounds();
  scale.min = minDefined ? min : Math.min(min, scale.min ?? 0);
  scale.max = maxDefined ? max : Math.max(max, scale.max ?? 1);
}

/** Numbers, evenly spaced. Its key is "linear". */
export class LinearScale<Options extends object = object> extends Scale<Options> {
  static override id = "linear";
  static override defaults: ScaleDefaults = { ticks: { callback: writeTick } };

  /** The value at the start of the scale, and the span to its end, with any `offset`. */
  _startValue = 0;
  _valueRange = 0;
  declare _endValue: number;
  /** The limits in the order of the ticks, so swapped by `reverse`. `buildTicks` sets them. */
  declare start: number;
  declare end: number;

  override parse(raw: unknown, index?: number): number | null;
  override parse(raw: unknown): number | null {
    return parseFinite(this, raw);
  }

  override determineDataLimits(): void {
    const { min, max } = this.getMinMax(true);
    this.min = isFinite(min) ? min : 0;
    this.max = isFinite(max) ? max : 1;
    this.handleTickRangeOptions();
  }

  /** Applies `beginAtZero`, and opens up limits that are equal. */
  handleTickRangeOptions(): void {
    const { beginAtZero } = this.options;
    const { minDefined, maxDefined } = this.getUserBounds();
    if (isExtended(this)) applyBounds(this);
    if (this.min > this.max) [this.min, this.max] = [this.max, this.min];
    if (beginAtZero && !minDefined) this.min = Math.min(this.min, 0);
    if (beginAtZero && !maxDefined) this.max = Math.max(this.max, 0);
    if (this.min !== this.max) return;
    const room = Math.abs(this.max) / SPREAD_DIVISOR || 1;
    if (!maxDefined) this.max += room;
    if (!minDefined && (!beginAtZero || maxDefined)) this.min -= room;
  }

  /** The most ticks that there is room for. */
  computeTickLimit(): number {
    return ticksThatFit(this);
  }

  /** The most ticks to build: what `ticks.stepSize` makes, or else `computeTickLimit`, within `ticks.maxTicksLimit`. */
  getTickLimit(): number {
    return tickLimit(this, () => this.computeTickLimit());
  }

  override buildTicks(forOverrides: never): ScaleTick[] | number[] | void;
  override buildTicks<Built extends ScaleTick[] = ScaleTick[]>(): NoInfer<Built>;
  override buildTicks(): ScaleTick[] {
    const { min, max, values } = linearTicks(this, this.getTickLimit());
    [this.min, this.max] = [min, max];
    [this.start, this.end] = this.options.reverse ? [max, min] : [min, max];
    const ticks = (this.options.reverse ? values.reverse() : values).map((value) => ({ value }));
    return offerTicks(this, ticks);
  }

  override configure(): void {
    super.configure();
    const span = this.max - this.min;
    const room = this.options.offset ? span / Math.max(1, this.ticks.length - 1) : 0;
    this._startValue = this.min - room / 2;
    this._endValue = this.max + room / 2;
    this._valueRange = span + room;
  }

  override getLabelForValue(value: number, forOverrides: never): TickLabel;
  override getLabelForValue<Label extends string = string>(value: number): NoInfer<Label>;
  override getLabelForValue(value: number): TickLabel {
    return writeNumber(this, value, {});
  }

  override getPixelForValue(value: number | null, index?: number): number;
  override getPixelForValue(value: number | null): number {
    if (value === null) return NaN;
    const share = this._valueRange ? (value - this._startValue) / this._valueRange : 0.5;
    return this.getPixelForDecimal(share);
  }

  override getValueForPixel(pixel: number): number {
    return this._startValue + this._valueRange * this.getDecimalForPixel(pixel);
  }
}
