import { parseTime } from "../format/parse.js";
import { phraseFormat } from "../format/time.js";
import { contextLabels, datePhrase } from "../labels/dates.js";
import { AxisError } from "../shared/errors.js";
import { commonUnit, durationOf, DURATIONS, startsUnit, type Unit } from "../time/intervals.js";
import { DAY } from "../time/zone.js";
import { parsedProp } from "./data.js";
import { visitValues } from "./limits.js";
import { offerTicks } from "./older.js";
import { plainLabel } from "./options.js";
import { Scale } from "./Scale.js";
import { namedStep, stepInstants, timeContext, timeStep } from "./timeTicks.js";
import type { ResolvedOptions, ScaleDefaults, ScaleTick, TickLabel } from "./types.js";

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

/** The labels that the calendar gave, to tell them from those that a subclass or a hook has changed. */
const calendarLabels = new WeakMap<ScaleTick, unknown>();

export const hasCalendarLabels = (scale: Scale): boolean =>
  scale instanceof TimeScale &&
  scale
    .getTicks()
    .every((tick) => calendarLabels.has(tick) && calendarLabels.get(tick) === `${tick.label}`);

function labelByCalendar(scale: Scale, ticks: ScaleTick[]): void {
  const instants = ticks.map(({ value }) => Number(value));
  if (!instants.length) return;
  contextLabels(timeContext(scale), instants).forEach((label, i) => {
    ticks[i].label = label;
    calendarLabels.set(ticks[i], `${label}`);
  });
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
    // Beside a vertical time scale, or dates in the points, the labels may well be the other scale's names.
    const ownsLabels =
      this.options.labels ||
      (this.isHorizontal() ? this.getLabels() : (this.chart.data.yLabels ?? [])).some(
        looksLikeTime,
      );
    const labels = ownsLabels ? this.getLabelTimestamps() : [];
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
    const given =
      ticks.source === "data"
        ? this.getDataTimestamps()
        : ticks.source === "labels"
          ? this.getLabelTimestamps()
          : undefined;
    if (bounds === "ticks" && !given) {
      const { minDefined, maxDefined } = this.getUserBounds();
      const around = stepInstants(
        this,
        step,
        this.min - 1.1 * durationOf(step),
        this.max + 1.1 * durationOf(step),
        calendar,
      );
      if (!minDefined) this.min = around.findLast((instant) => instant <= this.min) ?? this.min;
      if (!maxDefined) this.max = around.find((instant) => instant >= this.max) ?? this.max;
    }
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
    return value === null || !isFinite(span) ? NaN : span ? (value - this.min) / span : 0.5;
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

const looksLikeTime = (label: unknown): boolean =>
  typeof label === "string" ? /^\s*\d|\d{4}/.test(label) : label != null;
