import { parseTime } from "../../format/parse.js";
import { phraseFormat } from "../../format/time.js";
import { datePhrase } from "../../labels/dates.js";
import { AxisError } from "../../shared/errors.js";
import { commonUnit, DURATIONS, startsUnit, type Unit } from "../../time/intervals.js";
import { DAY } from "../../time/zone.js";
import { plainLabel } from "../base/mergeOptions.js";
import { Scale } from "../base/Scale.js";
import type { ResolvedOptions, ScaleDefaults } from "../base/scaleOptions.js";
import type { ScaleTick, TickLabel } from "../chart/scaleTick.js";
import { visitValues } from "../data/dataLimits.js";
import { parsedProp } from "../data/datasets.js";
import { hasCalendarLabels, labelByCalendar } from "./calendarLabels.js";
import { offerTicks } from "./offerTicks.js";
import { namedStep, stepInstants, timeContext, timeStep, widenToSteps } from "./timeTicks.js";

/** Calendar arithmetic needs room beyond the limits, within the dates that exist. */
const LATEST_TIME = 4e15;

/** A tick is major if it starts this unit. */
const MAJOR_UNITS: Record<Unit, Unit | undefined> = {
  millisecond: "second",
  second: "minute",
  minute: "hour",
  hour: "day",
  day: "month",
  week: "month",
  month: "year",
  year: undefined,
};

const looksLikeTime = (label: unknown): boolean =>
  typeof label === "string" ? /^\s*\d|\d{4}/.test(label) : label != null;

/** Beside a vertical time scale, or dates in the points, the labels may well be the other scale's names. */
function ownsLabels(scale: Scale): boolean {
  if (scale.options.labels) return true;
  const labels = scale.isHorizontal() ? scale.getLabels() : (scale.chart.data.yLabels ?? []);
  return labels.some(looksLikeTime);
}

/** The instants that `ticks.source` names, unless ticks come from the calendar. */
function sourceInstants(scale: TimeScale): number[] | undefined {
  const { source } = scale.options.ticks;
  if (source === "data") return scale.getDataTimestamps();
  return source === "labels" ? scale.getLabelTimestamps() : undefined;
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
  _unit: Unit | "quarter" = "day";
  /** What `offset` adds at each end, as a share of the span from `min` to `max`. */
  #room = 0;

  override init(options: ResolvedOptions & Options): void {
    super.init(options);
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
    );
    return Math.abs(time) <= LATEST_TIME ? time : null;
  }

  /** The distinct instants of the data, in order. */
  getDataTimestamps(): number[] {
    const instants = new Set<number>();
    visitValues(this, false, (instant) => instants.add(instant));
    return [...instants].sort((a, b) => a - b);
  }

  /** The distinct instants of the labels, in order. */
  getLabelTimestamps(): number[] {
    return [...new Set(this.getLabels().flatMap((label, i) => this.parse(label, i) ?? []))].sort(
      (a, b) => a - b,
    );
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
    const { bounds, offset, reverse, ticks, time } = this.options;
    const { calendar } = timeContext(this);
    const step = timeStep(this, calendar);
    this._unit = (namedStep(this) && time?.unit) ?? step[0];
    const given = sourceInstants(this);
    if (bounds === "ticks" && !given) widenToSteps(this, step, calendar);
    const { min, max } = this;
    const inside =
      given?.filter((instant) => instant >= min && instant <= max) ??
      stepInstants(this, step, min, max, calendar);
    const instants = inside.length ? inside : [...new Set([min, max])];
    if (offset) {
      // Bars stand at the data, which may lie further apart than the ticks.
      const points = this.getDataTimestamps().length;
      this.#room = 0.5 / Math.max(1, (points > 1 ? points : instants.length) - 1);
    }
    const major = ticks.major.enabled ? MAJOR_UNITS[step[0]] : undefined;
    const toTick = (value: number): ScaleTick => ({
      value,
      major: !!major && startsUnit(major, value, calendar),
    });
    return offerTicks(this, (reverse ? instants.reverse() : instants).map(toTick));
  }

  override generateTickLabels(ticks: ScaleTick[] = this.getTicks()): void {
    if (this.options.ticks.callback === plainLabel) labelByCalendar(this, ticks);
    else super.generateTickLabels(ticks);
  }

  override afterAutoSkip(): void {
    // A tick that named its day or year may be gone.
    if (hasCalendarLabels(this)) labelByCalendar(this, this.getTicks());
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
    return this.getPixelForDecimal(
      (this.#room + this.getDecimalForValue(value)) / (1 + 2 * this.#room),
    );
  }

  override getValueForPixel(pixel: number): number {
    return (
      this.min +
      (this.max - this.min) * ((1 + 2 * this.#room) * this.getDecimalForPixel(pixel) - this.#room)
    );
  }
}
