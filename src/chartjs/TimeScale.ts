import { parseTime } from "../format/parse.js";
import { phraseFormat } from "../format/time.js";
import { contextLabels, datePhrase } from "../ticks/dates.js";
import { boundaries, commonUnit, durationOf, DURATIONS, startsUnit, type Unit } from "../time/intervals.js";
import { DAY } from "../time/zone.js";
import { visitValues } from "./limits.js";
import { plainLabel } from "./options.js";
import { Scale } from "./Scale.js";
import { timeContext, timeStep } from "./timeTicks.js";
import type { ScaleOptions, ScaleTick } from "./types.js";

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
  scale instanceof TimeScale && scale.getTicks().every((tick) => calendarLabels.has(tick) && calendarLabels.get(tick) === `${tick.label}`);

function labelByCalendar(scale: Scale, ticks: ScaleTick[]): void {
  const instants = ticks.map(({ value }) => Number(value));
  if (!instants.length) return;
  contextLabels(timeContext(scale), instants, { values: instants }).forEach((label, i) => {
    ticks[i].label = label;
    calendarLabels.set(ticks[i], `${label}`);
  });
}

/** Dates, in the axis's zone and locale. Values are epoch milliseconds. Its key is "time". */
export class TimeScale<Options extends object = object> extends Scale<Options> {
  static override id = "time";
  static override defaults: ScaleOptions = { bounds: "data", time: {}, ticks: { source: "auto", maxRotation: 0 } };

  /** The milliseconds that `offset` adds at each end. */
  #room = 0;

  override parse(raw: unknown, index?: number): number | null;
  override parse(raw: unknown): number | null {
    const parser = this.options.time?.parser;
    const time = parseTime(typeof parser === "function" && raw != null ? parser(raw) : raw, this.chart.host.zone, "data");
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
    return [...new Set(this.getLabels().flatMap((label, i) => this.parse(label, i) ?? []))].sort((a, b) => a - b);
  }

  override determineDataLimits(): void {
    const { minDefined, maxDefined } = this.getUserBounds();
    // Beside a vertical time scale, or dates in the points, the labels may well be the other scale's names.
    const ownsLabels =
      this.options.labels || (this.isHorizontal() ? this.getLabels() : (this.chart.data.yLabels ?? [])).some(looksLikeTime);
    const labels = ownsLabels ? this.getLabelTimestamps() : [];
    const data = this.getMinMax(false);
    const min = minDefined ? data.min : Math.min(data.min, labels[0] ?? Infinity);
    const max = maxDefined ? data.max : Math.max(data.max, labels.at(-1) ?? -Infinity);
    [this.min, this.max] = min > max && isFinite(min) ? [max, min] : [min, max];
    if (min === max) [this.min, this.max] = [minDefined ? min : min - DAY, maxDefined ? max : max + DAY];
  }

  override buildTicks(): ScaleTick[] {
    const { bounds, offset, reverse, ticks } = this.options;
    const { calendar } = timeContext(this);
    const step = timeStep(this, calendar);
    const given = ticks.source === "data" ? this.getDataTimestamps() : ticks.source === "labels" ? this.getLabelTimestamps() : undefined;
    if (bounds === "ticks" && !given) {
      const { minDefined, maxDefined } = this.getUserBounds();
      const around = boundaries(step, this.min - 1.1 * durationOf(step), this.max + 1.1 * durationOf(step), calendar);
      if (!minDefined) this.min = around.findLast((instant) => instant <= this.min) ?? this.min;
      if (!maxDefined) this.max = around.find((instant) => instant >= this.max) ?? this.max;
    }
    const { min, max } = this;
    const inside = given?.filter((instant) => instant >= min && instant <= max) ?? boundaries(step, min, max, calendar);
    const instants = inside.length ? inside : [...new Set([min, max])];
    if (offset) {
      // Bars stand at the data, which may lie further apart than the ticks.
      const points = this.getDataTimestamps().length;
      this.#room = (max - min) / Math.max(1, (points > 1 ? points : instants.length) - 1) / 2;
    }
    const major = ticks.major.enabled ? MAJOR_UNITS[step[0]] : undefined;
    return (reverse ? instants.reverse() : instants).map((value) => ({ value, major: !!major && startsUnit(major, value, calendar) }));
  }

  override generateTickLabels(ticks: ScaleTick[] = this.getTicks()): void {
    if (this.options.ticks.callback === plainLabel) labelByCalendar(this, ticks);
    else super.generateTickLabels(ticks);
  }

  override afterAutoSkip(): void {
    // A tick that named its day or year may be gone.
    if (hasCalendarLabels(this)) labelByCalendar(this, this.getTicks());
  }

  /** The date in full, with its time unless that is midnight. */
  override getLabelForValue(value: number): string {
    const { locale, calendar } = timeContext(this);
    const unit = commonUnit([value], calendar);
    return phraseFormat(locale, calendar.zone, datePhrase(DURATIONS[unit] > DAY ? "day" : unit, "%b"))(value);
  }

  override getPixelForValue(value: number | null, index?: number): number;
  override getPixelForValue(value: number | null): number {
    const span = this.max - this.min + 2 * this.#room;
    return value === null || !isFinite(span) ? NaN : this.getPixelForDecimal(span ? (value - this.min + this.#room) / span : 0.5);
  }

  override getValueForPixel(pixel: number): number {
    return this.min - this.#room + (this.max - this.min + 2 * this.#room) * this.getDecimalForPixel(pixel);
  }
}

const looksLikeTime = (label: unknown): boolean => (typeof label === "string" ? /^\s*\d|\d{4}/.test(label) : label != null);
