import { range } from "d3-array";
import { scaleLog } from "d3-scale";
import { clamp, toFinite } from "../../../base/numbers.js";
import { readScale, type ScaleInfo } from "../../../base/scales/read.js";
import type { AnyScale } from "../../../base/scales/types.js";
import {
  exponents,
  logPatterns,
  patternValues,
  power,
  spansPowers,
} from "../../../base/ticks/powers.js";
import { scaleTicks } from "../../../base/ticks/source.js";
import { isExtended, recordBuiltTicks, Scale, type ScaleDefaults } from "../base/Scale.js";
import type { ScaleTick, TickLabel } from "../chart/chart.js";
import type { Limits, UserBounds } from "../chart/datasets.js";
import { parseFinite, writeValue } from "./numberLabels.js";

/** The pixels between ticks that read well, along a horizontal and a vertical axis. */
const PITCH = [70, 32];

/** Beyond this ratio of the limits, no axis has room for ticks within a decade. */
const WIDEST_SUBDIVIDED = 1e24;

/** The fewest and the most ticks to ask for, and how many times as many may come back. */
const [FEWEST_TICKS, MOST_TICKS, OVERSHOOT] = [2, 50, 1.4];

/** Rounding to this many digits removes the error of a division or a logarithm. */
const TRUSTED_DIGITS = 14;

const exponentOf = (value: number): number => +value.toExponential().split("e")[1];

export const isPowerOfTen = (value: number): boolean => value.toExponential().startsWith("1e");

/** Rounds to one significant digit, or to more where the limits are closer than that. */
function roundLimit(value: number, span: number, round: (value: number) => number): number {
  const exponent = Math.min(exponentOf(value), exponentOf(span));
  const rounded = power(
    10,
    exponent,
    round(+(value / power(10, exponent)).toPrecision(TRUSTED_DIGITS)),
  );
  return rounded > 0 && rounded < Infinity ? rounded : value;
}

/**
 * The leading digits as Chart.js counts them: 200 has 2. Past the first decade, 100 has 10, because
 * it ends the decade before.
 */
function significandOf(value: number, min: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return +digits < 2 && +exponent > exponentOf(min) ? +`${digits}e1` : +digits;
}

/** 1 to 9 times each power of ten, within the limits. */
function wholeMultiples(min: number, max: number): number[] {
  if (max / min > WIDEST_SUBDIVIDED) return [];
  return exponents(10, min, max)
    .flatMap((exponent) => range(1, 10).map((multiple) => power(10, exponent, multiple)))
    .filter((value) => value >= min && value <= max);
}

/** The values of the densest pattern that makes no more than about `count` ticks. */
function logValues(info: ScaleInfo, count: number): number[] {
  const { min, max } = info;
  let values: number[] = [];
  for (const pattern of logPatterns(info)) {
    values = patternValues(10, pattern, min, max).filter((value) => value >= min && value <= max);
    if (values.length <= OVERSHOOT * count + 1) break;
  }
  return values;
}

/** The values that suit the scale's length. */
function usualLogValues(scale: Scale): number[] {
  const { min, max } = scale;
  const room = scale.isHorizontal() ? scale.width / PITCH[0] : scale.height / PITCH[1];
  const limit = toFinite(scale.options.ticks.maxTicksLimit, Infinity);
  const count = Math.min(clamp(room, FEWEST_TICKS, MOST_TICKS), (limit - 1) / OVERSHOOT);
  const info = readScale(scaleLog([min, max], [0, 1]) as unknown as AnyScale);
  const round = spansPowers(info)
    ? logValues(info, count)
    : (scaleTicks(info, count).values as number[]);
  return round.length > 1 ? round : [min, max];
}

/** The greatest power of ten that is less than a value, if a double can hold it. */
const decadeBelow = (value: number): number =>
  power(10, exponentOf(value) - (isPowerOfTen(value) ? 1 : 0)) || value;

/** The first step divides the span into at least this many parts. */
const LEAST_STEPS = 10;
/** Limits that are closer than this share of their size leave too few digits to step between. */
const LEAST_SPAN_SHARE = 1e-9;

/** The exponent of the first step. */
function firstExponent({ min, max }: Limits): number {
  const stepsAt = (exponent: number): number => {
    const step = power(10, exponent);
    return Math.ceil(max / step) - Math.floor(min / step);
  };
  let exponent = exponentOf(max - min);
  if (stepsAt(exponent) > LEAST_STEPS) exponent++;
  while (stepsAt(exponent) < LEAST_STEPS) exponent--;
  return Math.min(exponent, exponentOf(min));
}

const canStepBetween = ({ min, max }: Limits): boolean =>
  min > 0 &&
  max - min > LEAST_SPAN_SHARE * max &&
  max / min <= WIDEST_SUBDIVIDED &&
  isFinite(10 * max);

/**
 * The leading digits of the next tick. They run 1 to 10, then 15, and then from 2 again with a step
 * ten times as long: … 8, 9, 10, 15, 20, 30 …
 */
function nextDigits(
  significand: number,
  exponent: number,
): [significand: number, exponent: number] {
  if (significand < 10) return [significand + 1, exponent];
  return significand === 10 ? [15, exponent] : [2, exponent + 1];
}

/**
 * The ticks that Chart.js 4 builds, ascending. They run from the round value at or below `min` to
 * the one at or above `max`, or between the user's bounds.
 */
function chartJsTicks(limits: Limits, { minDefined, maxDefined }: UserBounds): ScaleTick[] {
  const { min, max } = limits;
  const trusted = (value: number): number => +value.toPrecision(TRUSTED_DIGITS);
  let exponent = firstExponent(limits);
  const step = power(10, exponent);
  // In a narrow span such as 120 to 130, the steps count from the round value below `min`.
  const steps = Math.floor(trusted(min / step));
  let significand = steps % 10;
  const origin = (steps - significand) * step;

  const currentValue = (): number => trusted(origin + power(10, exponent, significand));
  const tickAt = (value: number): ScaleTick => ({ value, major: isPowerOfTen(value), significand });
  const ticks: ScaleTick[] = [];
  let value = minDefined ? min : currentValue();
  while (value < max) {
    ticks.push(tickAt(value));
    [significand, exponent] = nextDigits(significand, exponent);
    value = currentValue();
  }
  return [...ticks, tickAt(maxDefined ? max : value)];
}

/** Moves each limit that the user has not set out to a round value. */
function roundLimits(scale: Scale): void {
  const { minDefined, maxDefined } = scale.getUserBounds();
  const span = scale.max - scale.min;
  if (!minDefined) scale.min = roundLimit(scale.min, span, Math.floor);
  if (!maxDefined) scale.max = roundLimit(scale.max, span, Math.ceil);
}

/** Builds Chart.js 4's ticks, and sets the limits that go with them. */
function buildChartJsTicks(scale: LogarithmicScale): ScaleTick[] {
  const { bounds, reverse } = scale.options;
  const ticks = chartJsTicks(scale, scale.getUserBounds());
  if (bounds === "ticks") [scale.min, scale.max] = [ticks[0].value, ticks[ticks.length - 1].value];
  [scale.start, scale.end] = reverse ? [scale.max, scale.min] : [scale.min, scale.max];
  return reverse ? ticks.reverse() : ticks;
}

/**
 * Whether this is a subclass with its own `buildTicks`. Such code filters the ticks of Chart.js 4,
 * so `super.buildTicks()` has to give exactly those.
 */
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
    if (buildsLogTicks(this) && canStepBetween(this))
      return recordBuiltTicks(this, buildChartJsTicks(this));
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
    if (!spreads) return recordBuiltTicks(this, min > 0 ? [toTick(min)] : []);
    const usual = usualLogValues(this);
    // A callback written for Chart.js picks from 1 to 9 times each power of ten, so it is given
    // them all. `dropSpareTicks` removes the extra ones if it picks none out.
    const mayPick =
      ticks.callback !== writeLogTick ||
      !!afterBuildTicks ||
      this.buildTicks !== LogarithmicScale.prototype.buildTicks;
    const spare = mayPick ? wholeMultiples(min, max).filter((value) => !usual.includes(value)) : [];
    this.chart.host.spareValues = spare;
    const values = [...usual, ...spare].sort((a, b) => (reverse ? b - a : a - b));
    return recordBuiltTicks(this, values.map(toTick));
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
