import { hasOwnFormat } from "../scales/own.js";
import type { ScaleInfo } from "../scales/read.js";
import { commonUnit, DURATIONS, type Unit } from "../time/intervals.js";
import { DAY } from "../time/zone.js";
import { isWithinDay } from "./dates.js";
import { shortNumbers } from "./exactNumbers.js";
import { toLabel, toText, type Writing } from "./label.js";
import { hasFormat, toDigits, valueWriter, type DateDetail, type NumberDetail } from "./value.js";

// The detail that an axis's own span calls for: in its description, and in a badge.

/** The significant digits of a number, beyond those that the ends of the domain share. */
const DIGITS = { spoken: 4, badge: 6 };
const DIGITS_OF_LONE_VALUE = 12;
/** From this size on a badge abbreviates a number, as the labels around it do. */
const LONG_NUMBER = 1e9;
/** On an axis of at least this span, a date needs no time of day. */
const DATE_ONLY_SPANS = { spoken: 7 * DAY, badge: 60 * DAY };
/** The form of a badge's time, and the span of an axis below which it needs no date at all. */
const BADGE_DATES = {
  whole: { form: undefined, clockSpan: DAY },
  brief: { form: "yearless", clockSpan: 3 * DAY },
} as const;

/** The ends of a band that runs on without limit, below and above. */
export const OPEN_ENDS = ["−∞", "∞"];

function numberDetail({ min, max }: ScaleInfo, value: number, digits: number): NumberDetail {
  if (min === max) return toDigits(value, DIGITS_OF_LONE_VALUE);
  const shared = Math.max(0, Math.ceil(Math.log10(Math.max(-min, max) / (max - min)) || 0));
  return toDigits(value, digits + shared);
}

/** The unit that states the instants: a day at the coarsest, and on more than an hour a minute at the finest. */
function unitFor({ scale, calendar }: Writing, instants: number[], dateOnlySpan: number): Unit {
  const span = scale.max - scale.min;
  const unit = span >= dateOnlySpan ? "day" : commonUnit(instants, calendar);
  if (!isWithinDay(unit)) return "day";
  return span > DURATIONS.hour && DURATIONS[unit] < DURATIONS.minute ? "minute" : unit;
}

/** Values as a screen reader says them. */
export function sayValues(writing: Writing, values: readonly unknown[]): string[] {
  if (!values.length) return [];
  const { scale, format } = writing;
  // A specifier for ticks may say no more than "Jan".
  const isTerse = scale.type === "time" && typeof format !== "function";
  return values.map(
    valueWriter(isTerse ? { ...writing, format: undefined } : writing, values, {
      number: (value) => numberDetail(scale, value, DIGITS.spoken),
      date: () => ({
        unit: unitFor(writing, [scale.min, scale.max], DATE_ONLY_SPANS.spoken),
        form: "long",
      }),
    }),
  );
}

/** One value as a badge shows it. A `brief` time leaves its year, or on a short axis its day, to the labels. */
export function writeAlone(writing: Writing, value: unknown, brief?: boolean): string {
  const { scale, temporal } = writing;
  if (value === Infinity || value === -Infinity) return OPEN_ENDS[+(value > 0)];
  if (!hasFormat(writing)) {
    if (hasOwnFormat(scale)) return toText(toLabel(scale.source.tickFormat?.(1)(value, 0)));
    if (!temporal && Math.abs(value as number) >= LONG_NUMBER)
      return shortNumbers(writing, { values: [value] })(value as number);
  }
  const { clockSpan, form } = brief ? BADGE_DATES.brief : BADGE_DATES.whole;
  const date = (instant: number): DateDetail => ({
    unit: unitFor(writing, [instant], DATE_ONLY_SPANS.badge),
    form: scale.max - scale.min < clockSpan ? "clock" : form,
  });
  const number = (each: number): NumberDetail => numberDetail(scale, each, DIGITS.badge);
  return valueWriter(writing, scale.discrete ? scale.domain : [value], { number, date })(value, 0);
}
