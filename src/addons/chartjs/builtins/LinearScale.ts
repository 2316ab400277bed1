import { range } from "d3-array";
import { MAX_TICKS } from "../../../base/errors.js";
import { clamp, toFinite } from "../../../base/numbers.js";
import { power } from "../../../base/ticks/powers.js";
import { isExtended, recordBuiltTicks, Scale, type ScaleDefaults } from "../base/Scale.js";
import type { ScaleTick, TickLabel } from "../chart/chart.js";
import type { Limits } from "../chart/datasets.js";
import { parseFinite, writeNumber, writeTick } from "./numberLabels.js";

/** The most ticks when the step is chosen for the user, and when the user chooses it. */
const [USUAL_TICKS, STEPPED_TICKS] = [11, 1000];
/** The least pixels between ticks, along a horizontal and a vertical axis. */
const PITCH = [40, 18];
/**
 * The pixels that a label takes along the axis: per character if horizontal, and in all if
 * vertical.
 */
const LABEL_LENGTH = [11, 14];

/** The largest power of ten that a double holds. */
const LARGEST_EXPONENT = 308;
/**
 * The spans that floating point can divide into steps: between these sizes, and at least this share
 * of the limits.
 */
const [LEAST_SPAN, GREATEST_SPAN, LEAST_SPAN_SHARE] = [1e-300, 1e307, 1e-13];
/** The digits of a span that are trusted, and the most decimals that `toFixed` allows. */
const [SPAN_DIGITS, MOST_DECIMALS] = [12, 100];

/** Tick values in ascending order, and the limits that go with them. */
export interface LinearTicks extends Limits {
  values: number[];
}

/** Removes the error that binary fractions leave in a multiple of a decimal step. */
const tidy = (value: number): number => +value.toPrecision(15) + 0;
const stepsBelow = (value: number, step: number): number => Math.floor(tidy(value / step));
const stepsAbove = (value: number, step: number): number => Math.ceil(tidy(value / step));

/**
 * The smallest step of 1, 2, 5, 10, … times `unit` that covers the limits in `spaces` steps. With
 * `whole`, it is never a fraction of `unit`.
 */
function roundStep({ min, max }: Limits, spaces: number, unit: number, whole: boolean): number {
  // Limits on both sides of zero need two steps, however long a step is.
  const allowed = Math.max(spaces, min < 0 && max > 0 ? 2 : 1);
  const least = Math.floor(Math.log10((max - min) / allowed / unit));
  for (
    let exponent = whole ? Math.max(0, least) : least;
    exponent <= LARGEST_EXPONENT;
    exponent++
  ) {
    for (const multiple of [1, 2, 5]) {
      const step = tidy(power(10, exponent, multiple) * unit);
      if (stepsAbove(max, step) - stepsBelow(min, step) <= allowed) return step;
    }
  }
  return NaN;
}

/** The limits with the room that `grace` adds. */
function withGrace(scale: Scale): Limits {
  const { min, max } = scale;
  const { grace, beginAtZero } = scale.options;
  const { minDefined, maxDefined } = scale.getUserBounds();
  const isShare = `${grace}`.endsWith("%");
  const room = (isShare ? (parseFloat(`${grace}`) / 100) * ((max - min) / 2) : Number(grace)) || 0;
  return {
    min: minDefined || (beginAtZero && !min) ? min : min - room,
    max: maxDefined || (beginAtZero && !max) ? max : max + room,
  };
}

const stepSizeOf = ({ options }: Scale): number => Math.max(0, Number(options.ticks.stepSize)) || 0;

const ticksThatFit = (scale: Scale): number =>
  Math.ceil(scale.isHorizontal() ? scale.width / PITCH[0] : scale.height / PITCH[1]);

/** The most ticks to build, where `fitting` tells how many there is room for. */
function tickLimit(scale: Scale, fitting: () => number): number {
  const allowed = toFinite(scale.options.ticks.maxTicksLimit);
  const stepSize = stepSizeOf(scale);
  if (!stepSize) return Math.min(allowed || USUAL_TICKS, fitting());
  const { min, max } = withGrace(scale);
  const stepped = stepsAbove(max, stepSize) - stepsBelow(min, stepSize) + 1;
  return Math.min(allowed || Infinity, STEPPED_TICKS, stepped || Infinity);
}

function canDivide({ min, max }: Limits): boolean {
  const span = max - min;
  return span > LEAST_SPAN && span < GREATEST_SPAN && span > LEAST_SPAN_SHARE * Math.abs(max);
}

/** Ticks that divide the limits into equal parts. */
function divide({ min, max }: Limits, parts: number): LinearTicks {
  const decimals = clamp(SPAN_DIGITS - Math.floor(Math.log10(max - min)), 0, MOST_DECIMALS);
  const at = (i: number): number => +(min + ((max - min) * i) / parts).toFixed(decimals) + 0;
  return { min, max, values: [...range(parts).map(at), max] };
}

/**
 * A round step that takes at most `spaces` steps, and has no more decimals than `ticks.precision`.
 */
function stepFor(scale: Scale, limits: Limits, spaces: number): number {
  const { precision } = scale.options.ticks;
  const stepSize = stepSizeOf(scale);
  const step = roundStep(limits, spaces, stepSize || 1, !!stepSize);
  if (precision == null) return step;
  const finest = 10 ** -precision;
  return tidy(stepsAbove(step, finest) * finest);
}

/**
 * Moves each limit that the user has not set out to a multiple of the step, if `bounds` says so.
 */
function widen(scale: Scale, limits: Limits, step: number): Limits {
  if (scale.options.bounds !== "ticks") return limits;
  const { minDefined, maxDefined } = scale.getUserBounds();
  return {
    min: minDefined ? limits.min : tidy(stepsBelow(limits.min, step) * step),
    max: maxDefined ? limits.max : tidy(stepsAbove(limits.max, step) * step),
  };
}

/**
 * Adds the user's `min` and `max` as ticks, dropping a round value whose label would touch theirs.
 */
function withBounds(scale: Scale, { min, max }: Limits, round: number[]): number[] {
  if (scale.options.ticks.includeBounds === false) return round;
  const { minDefined, maxDefined } = scale.getUserBounds();
  const ends = [...(minDefined ? [min] : []), ...(maxDefined ? [max] : [])];
  const horizontal = scale.isHorizontal();
  const length = horizontal ? scale.width : scale.height;
  const clears = (value: number, end: number): boolean => {
    if (round.includes(end)) return value !== end;
    const labelLength = horizontal ? LABEL_LENGTH[0] * `${end}`.length : LABEL_LENGTH[1];
    return (Math.abs(value - end) / (max - min)) * length >= labelLength;
  };
  // As in Chart.js, a bound displaces only its nearest value. After a zoom, a bound has far more
  // digits than its label shows, so the estimate of its width could remove several.
  const displaces = (end: number, value: number): boolean =>
    value === (end === min ? round[0] : round.at(-1)) && !clears(value, end);
  const between = round.filter((value) => !ends.some((end) => displaces(end, value)));
  return [...ends, ...between].sort((a, b) => a - b);
}

/** At most `limit` ticks for a linear scale. */
function linearTicks(scale: Scale, limit: number): LinearTicks {
  const data = withGrace(scale);
  const endsOnly = { ...data, values: [...new Set([data.min, data.max])] };
  if (!canDivide(data)) return endsOnly;

  const spaces = clamp(limit || 0, 2, MAX_TICKS) - 1;
  const { minDefined, maxDefined } = scale.getUserBounds();
  const parts = +((data.max - data.min) / stepSizeOf(scale)).toPrecision(SPAN_DIGITS);
  if (minDefined && maxDefined && Number.isInteger(parts) && parts <= spaces)
    return divide(data, parts);

  const step = stepFor(scale, data, spaces);
  if (!isFinite(step)) return endsOnly;
  const limits = widen(scale, data, step);
  const count = Math.floor(toFinite(scale.options.ticks.count));
  if (count >= 2) return divide(limits, Math.min(count, MAX_TICKS) - 1);

  const multiples = range(stepsAbove(limits.min, step), stepsBelow(limits.max, step) + 1);
  const round = multiples.map((multiple) => tidy(multiple * step));
  return { ...limits, values: withBounds(scale, limits, round) };
}

/** Equal limits move apart by a twentieth of their value. */
const SPREAD_DIVISOR = 20;

/**
 * Applies the user's bounds for a Chart.js 2 class, which sets only the limits of the data, and
 * null if there are none.
 */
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

  /**
   * The most ticks to build: what `ticks.stepSize` makes, or else `computeTickLimit`, within
   * `ticks.maxTicksLimit`.
   */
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
    return recordBuiltTicks(this, ticks);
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
