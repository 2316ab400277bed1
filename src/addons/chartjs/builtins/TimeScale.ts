import { AxisError } from "../../../base/errors.js";
import { parseTime } from "../../../base/formats/parse.js";
import { phraseFormat } from "../../../base/formats/time.js";
import {
  changesOf,
  contextLabels,
  dateLabels,
  datePhrase,
  type Dating,
} from "../../../base/labels/dates.js";
import type { Label } from "../../../base/labels/label.js";
import { clamp, toFinite } from "../../../base/numbers.js";
import { commonUnit, DURATIONS, startsUnit, type Step } from "../../../base/time/intervals.js";
import { DAY, toWall } from "../../../base/time/zone.js";
import { resolveLocale } from "../../../features/locales/feature.js";
import { plainLabel } from "../base/mergeOptions.js";
import {
  recordBuiltTicks,
  Scale,
  type ResolvedOptions,
  type ScaleDefaults,
} from "../base/Scale.js";
import type { ScaleTick, TickLabel } from "../chart/chart.js";
import { parsedProp, visitValues } from "../chart/datasets.js";
import {
  createDateAdapter,
  QUARTER_MONTHS,
  type DateAdapter,
  type TimeUnit,
} from "./dateAdapter.js";
import {
  barInstants,
  distinctInOrder,
  MAJOR_UNITS,
  ownsLabels,
  stepInstants,
  timeContext,
  timeStep,
  unitOfStep,
  widenToSteps,
} from "./timeTicks.js";

/**
 * The labels that a time scale wrote, kept to detect whether a subclass or a hook has changed them.
 */
interface Written {
  texts: Map<ScaleTick, string>;
  /** The unit that they name, if the options set one. */
  unit: TimeUnit | undefined;
}

const written = new WeakMap<Scale, Written>();

/** Whether the labels are still those that `labelByCalendar` gave. */
export function hasCalendarLabels(scale: Scale): boolean {
  const texts = written.get(scale)?.texts;
  return !!texts && scale.getTicks().every((tick) => texts.get(tick) === `${tick.label}`);
}

/** The unit that the options make the labels name, which an axis could not infer from the ticks. */
export const labelledUnit = (scale: Scale): TimeUnit | undefined => written.get(scale)?.unit;

/** "Q1", with the year in a second line on the first and wherever it changes. */
function quarterLabels(dating: Dating, instants: number[]): Label[] {
  const { zone } = dating.calendar;
  const year = phraseFormat(dating.locale, zone, datePhrase("year", "%b"));
  return changesOf(instants, zone, "year").map((change, i) => {
    const quarter = `Q${Math.floor(toWall(zone, instants[i]).getUTCMonth() / QUARTER_MONTHS) + 1}`;
    return change === "year" ? [quarter, year(instants[i])] : quarter;
  });
}

function labelsFor(dating: Dating, instants: number[], unit: TimeUnit | undefined): Label[] {
  if (!instants.length) return [];
  if (!unit) return contextLabels(dating, instants);
  if (unit === "quarter") return quarterLabels(dating, instants);
  return dateLabels(dating, instants, { units: instants.map(() => unit), opening: "year" });
}

/** Labels ticks down to `unit`, or else to the coarsest unit that all of them start. */
function labelByCalendar(scale: Scale, ticks: ScaleTick[], unit?: TimeUnit): void {
  const instants = ticks.map(({ value }) => Number(value));
  labelsFor(timeContext(scale), instants, unit).forEach((label, i) => (ticks[i].label = label));
  written.set(scale, { unit, texts: new Map(ticks.map((tick) => [tick, `${tick.label}`])) });
}

/**
 * The room that `offset` adds at each end, as shares of the span from `min` to `max`. `factor`
 * shrinks the span to make that room.
 */
export interface Offsets {
  start: number;
  end: number;
  factor: number;
}

/** The largest offset at an end: with one or two instants, and with more. */
const [MOST_FOR_FEW, MOST_FOR_MANY] = [0.5, 0.25];

/** Half of the first gap between instants and half of the last, given their shares of the span. */
function offsetsAround(shares: number[]): Offsets {
  const { length } = shares;
  const wanted =
    length === 1
      ? [1 - shares[0], shares[0]]
      : [(shares[1] - shares[0]) / 2, (shares[length - 1] - shares[length - 2]) / 2];
  const most = length > 2 ? MOST_FOR_MANY : MOST_FOR_FEW;
  const [start, end] = wanted.map((share) => clamp(toFinite(share), 0, most));
  return { start, end, factor: 1 / (start + 1 + end) };
}

/**
 * Dates beyond this are gaps. It is well short of the last valid date, since ticks step past the
 * limits.
 */
const LATEST_TIME = 4e15;

/** Whether ticks step through the calendar, and do not come from the data or from a subclass. */
function usesCalendar(scale: TimeScale): boolean {
  const { source } = scale.options.ticks;
  return (
    source !== "data" && source !== "labels" && scale._generate === TimeScale.prototype._generate
  );
}

/** Dates, in the axis's zone and locale. Values are epoch milliseconds. Its key is "time". */
export class TimeScale<Options extends object = object> extends Scale<Options> {
  static override id = "time";
  static override defaults: ScaleDefaults = {
    bounds: "data",
    time: {},
    ticks: { source: "auto", maxRotation: 0 },
  };

  /** The unit that the ticks step in. `buildTicks` sets it. */
  _unit: TimeUnit = "day";
  /** @internal */
  _offsets: Offsets = { start: 0, end: 0, factor: 1 };
  /** @internal */
  declare _adapter: DateAdapter;
  #step: Step | undefined;

  override init(options: ResolvedOptions & Options): void {
    super.init(options);
    this._adapter ??= createDateAdapter(this);
    const parser = options.time?.parser;
    if (parser && typeof parser !== "function")
      throw new AxisError(
        "time.parser",
        parser,
        "There is no date adapter to read a format: pass a function that returns a Date, or leave it out for ISO 8601 text.",
      );
  }

  override parse(raw: unknown, index?: number): number | null;
  override parse(raw: unknown): number | null {
    const parser = this.options.time?.parser;
    const time = parseTime(
      typeof parser === "function" && raw != null ? parser(raw) : raw,
      this.chart.host.zone,
      parsedProp(this),
      typeof raw === "string" ? resolveLocale(this.chart.host.locale) : undefined,
    );
    return Math.abs(time) <= LATEST_TIME ? time : null;
  }

  /** The distinct instants of the data, in order. */
  getDataTimestamps(): number[] {
    const instants: number[] = [];
    visitValues(this, false, (instant) => instants.push(instant));
    return distinctInOrder(instants);
  }

  /** The distinct instants of the labels, in order. */
  getLabelTimestamps(): number[] {
    return distinctInOrder(this.getLabels().flatMap((label, i) => this.parse(label, i) ?? []));
  }

  override determineDataLimits(): void {
    const { minDefined, maxDefined } = this.getUserBounds();
    const labels = ownsLabels(this) ? this.getLabelTimestamps() : [];
    const data = this.getMinMax(false);
    const min = minDefined ? data.min : Math.min(data.min, labels[0] ?? Infinity);
    const max = maxDefined ? data.max : Math.max(data.max, labels.at(-1) ?? -Infinity);
    [this.min, this.max] = min > max && isFinite(min) ? [max, min] : [min, max];
    if (min === max)
      [this.min, this.max] = [minDefined ? min : min - DAY, maxDefined ? max : max + DAY];
  }

  override buildTicks(forOverrides: never): ScaleTick[] | number[] | void;
  override buildTicks<Built extends ScaleTick[] = ScaleTick[]>(): NoInfer<Built>;
  override buildTicks(): ScaleTick[] {
    const { bounds, offset, reverse, ticks } = this.options;
    const { calendar } = timeContext(this);
    const step = (this.#step = timeStep(this, calendar));
    this._unit = unitOfStep(this, step);
    const byCalendar = usesCalendar(this);
    if (bounds === "ticks" && byCalendar) widenToSteps(this, step, calendar);
    const { min, max } = this;
    const given = ticks.source === "labels" ? this.getLabelTimestamps() : this._generate();
    const inside = given.filter((instant) => instant >= min && instant <= max);
    const instants = inside.length ? inside : [...new Set([min, max])];
    this.initOffsets(offset && byCalendar ? barInstants(this, step, instants) : given);
    const major = ticks.major.enabled ? MAJOR_UNITS[step[0]] : undefined;
    const toTick = (value: number): ScaleTick => ({
      value,
      major: !!major && startsUnit(major, value, calendar),
    });
    return recordBuiltTicks(this, (reverse ? instants.reverse() : instants).map(toTick));
  }

  /** @internal The instants to put ticks at, unless those are the labels. */
  _generate(): number[] {
    if (this.options.ticks.source === "data") return this.getDataTimestamps();
    const { calendar } = timeContext(this);
    return stepInstants(this, this.#step ?? timeStep(this, calendar), this.min, this.max, calendar);
  }

  /** @internal The unit that labels name, unless the ticks tell it. */
  _labelUnit(): TimeUnit | undefined {
    return this._unit === "quarter" ? "quarter" : undefined;
  }

  /**
   * With `offset`, adds half of the first gap between `instants` at the start, and half of the last
   * at the end.
   */
  initOffsets(instants: number[] = []): void {
    const spaced = this.options.offset ? instants : [];
    this._offsets = offsetsAround(spaced.map((instant) => this.getDecimalForValue(instant)));
  }

  override generateTickLabels(ticks: ScaleTick[] = this.getTicks()): void {
    if (this.options.ticks.callback === plainLabel) labelByCalendar(this, ticks, this._labelUnit());
    else super.generateTickLabels(ticks);
  }

  override afterAutoSkip(): void {
    const ticks = this.getTicks();
    if (this.options.offsetAfterAutoskip)
      this.initOffsets(distinctInOrder(ticks.map(({ value }) => value)));
    // Label again, since the tick that carried the day or the year may have been skipped.
    if (hasCalendarLabels(this)) labelByCalendar(this, ticks, this._labelUnit());
  }

  override getLabelForValue(value: number, forOverrides: never): TickLabel;
  /** The date in full, with its time unless that is midnight. */
  override getLabelForValue<Label extends string = string>(value: number): NoInfer<Label>;
  override getLabelForValue(value: number): TickLabel {
    const { locale, calendar } = timeContext(this);
    const unit = commonUnit([value], calendar);
    return phraseFormat(
      locale,
      calendar.zone,
      datePhrase(DURATIONS[unit] > DAY ? "day" : unit, "%b"),
    )(value);
  }

  /** An instant's share of the way from `min` to `max`. */
  getDecimalForValue(value: number | null): number {
    const span = this.max - this.min;
    if (value === null || !isFinite(span)) return NaN;
    return span ? (value - this.min) / span : 0.5;
  }

  override getPixelForValue(value: number | null, index?: number): number;
  override getPixelForValue(value: number | null): number {
    const { start, factor } = this._offsets;
    return this.getPixelForDecimal((start + this.getDecimalForValue(value)) * factor);
  }

  override getValueForPixel(pixel: number): number {
    const { start, factor } = this._offsets;
    return this.min + (this.max - this.min) * (this.getDecimalForPixel(pixel) / factor - start);
  }
}
