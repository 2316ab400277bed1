import { phraseFormat } from "../format/time.js";
import { hasOwnFormat } from "../scales/own.js";
import { commonUnit, DURATIONS } from "../time/intervals.js";
import { DAY } from "../time/zone.js";
import { clockPhrase, datePhrase, isWithinDay } from "./dates.js";
import { exactNumbers, shortNumbers } from "./exactNumbers.js";
import { createFormatter } from "./formatter.js";
import { toText, type Writing } from "./label.js";
import { numbersAlone } from "./spoken.js";
import { ROOMY, wordingsOf } from "./wordings.js";

/** The significant digits of a number, beyond those that the ends of the domain share. */
const DIGITS = 6;
/** From this size on a number is abbreviated, as the labels around it are. */
const LONG_NUMBER = 1e9;
/** On an axis of more than this span a date needs no time of day, and on one of less than that no date. */
const SPANS = { dateOnly: 60 * DAY, timeOnly: DAY };

function dateAlone({ scale, locale, calendar }: Writing, instant: number): string {
  const span = scale.max - scale.min;
  const exact = commonUnit([instant], calendar);
  const unit = span > DURATIONS.hour && DURATIONS[exact] < DURATIONS.minute ? "minute" : exact;
  const say = (phrase: string): string => phraseFormat(locale, calendar.zone, phrase)(instant);
  if (span < SPANS.timeOnly && isWithinDay(unit)) return say(clockPhrase(unit));
  return say(datePhrase(span > SPANS.dateOnly || !isWithinDay(unit) ? "day" : unit, "%b"));
}

function numberAlone(writing: Writing, value: number): string {
  if (Math.abs(value) < LONG_NUMBER) return numbersAlone(writing, DIGITS)(value);
  return shortNumbers(writing, { values: [value] })(value);
}

/** One value, with no neighbours to lean on, as a badge shows it. */
export function writeAlone(writing: Writing, value: unknown): string {
  const { scale, format, temporal } = writing;
  if (scale.discrete)
    return toText(createFormatter(writing, { values: scale.domain }, exactNumbers)(value, 0));
  const isOurs = format == null && !scale.extension.format && !hasOwnFormat(scale);
  if (!isOurs) return toText(wordingsOf(writing, ROOMY)[0].write({ values: [value] })[0]);
  return temporal ? dateAlone(writing, Number(value)) : numberAlone(writing, value as number);
}
