import { range } from "d3-array";
import { scaleLog } from "d3-scale";
import { readScale } from "../scales/read.js";
import type { AnyScale } from "../scales/shape.js";
import { clamp, toFinite } from "../shared/numbers.js";
import { exponents, logValues, power, spansPowers } from "../ticks/powers.js";
import { scaleTicks } from "../ticks/source.js";
import { parseFinite, writeAlone } from "./numbers.js";
import { offerTicks } from "./older.js";
import { Scale } from "./Scale.js";
import type { ScaleDefaults, ScaleTick, TickLabel } from "./types.js";

/** The pixels between ticks that read well, along a horizontal and a vertical axis. */
const PITCH = [70, 32];

/** Beyond this ratio of the limits, no axis has room for ticks within a decade. */
const WIDEST_SUBDIVIDED = 1e24;

const exponentOf = (value: number): number => +value.toExponential().split("e")[1];

/** Rounds to one significant digit, or to more where the limits are closer than that. */
function roundLimit(value: number, span: number, round: (value: number) => number): number {
  const exponent = Math.min(exponentOf(value), exponentOf(span));
  const rounded = power(10, exponent, round(+(value / power(10, exponent)).toPrecision(14)));
  return rounded > 0 && rounded < Infinity ? rounded : value;
}

/** The leading digits as Chart.js counts them: past the first decade, a power of ten is the 10 that ends the one before. */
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

function writeLogTick(this: Scale, value: number): string {
  return writeAlone(this, value);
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
    const { minDefined, maxDefined } = this.getUserBounds();
    const limits = this.getMinMax(true);
    let [min, max] = isFinite(limits.min)
      ? [limits.min, limits.max].sort((a, b) => a - b)
      : [1, 10];
    const single = min === max;
    if (single && !maxDefined) max = power(10, exponentOf(max) + 1);
    // Zero needs a place of its own, below the least value.
    if (!minDefined && (single || this._zero || this.options.beginAtZero)) {
      const decade = power(10, exponentOf(min));
      min = (single || decade === min ? decade / 10 : decade) || min;
    }
    [this.min, this.max] = [min, Math.min(max, Number.MAX_VALUE)];
  }

  override buildTicks(forOverrides: never): ScaleTick[] | number[] | void;
  override buildTicks<Built extends ScaleTick[] = ScaleTick[]>(): NoInfer<Built>;
  override buildTicks(): ScaleTick[] {
    const { bounds, reverse, ticks, afterBuildTicks } = this.options;
    const { minDefined, maxDefined } = this.getUserBounds();
    const span = this.max - this.min;
    const spreads = span > 0 && this.min > 0;
    if (spreads && bounds === "ticks" && !minDefined)
      this.min = roundLimit(this.min, span, Math.floor);
    if (spreads && bounds === "ticks" && !maxDefined)
      this.max = roundLimit(this.max, span, Math.ceil);
    const { min, max } = this;
    [this.start, this.end] = reverse ? [max, min] : [min, max];
    const toTick = (value: number): ScaleTick => ({
      value,
      major: value === power(10, exponentOf(value)),
      significand: significandOf(value, min),
    });
    if (!spreads) return offerTicks(this, min > 0 ? [toTick(min)] : []);
    const room = this.isHorizontal() ? this.width / PITCH[0] : this.height / PITCH[1];
    // The ticks for a count may be half as many again.
    const count = Math.min(clamp(room, 2, 50), (toFinite(ticks.maxTicksLimit, Infinity) - 1) / 1.4);
    const scale = readScale(scaleLog([min, max], [0, 1]) as unknown as AnyScale);
    const round = spansPowers(scale)
      ? logValues(scale, count)
      : (scaleTicks(scale, count).values as number[]);
    const usual = round.length > 1 ? round : [min, max];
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
    return writeAlone(this, value);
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
    // Fourteen digits drop the error of the round trip through a logarithm, so that an end inverts to its limit.
    return +(
      10 **
      (this._startValue + this._valueRange * this.getDecimalForPixel(pixel))
    ).toPrecision(14);
  }
}
