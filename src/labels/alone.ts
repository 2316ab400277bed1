import { phraseFormat } from "../format/time.js";
import { hasOwnFormat } from "../scales/own.js";
import { commonUnit, DURATIONS } from "../time/intervals.js";
import { DAY } from "../time/zone.js";
import { clockPhrase, datePhrase, isWithinDay } from "./dates.js";
import { toText, type Writing } from "./label.js";
import { numbersAlone } from "./spoken.js";
import { ROOMY, wordingsOf } from "./wordings.js";

/** The significant digits of a number, beyond those that the ends of the domain share. */
const DIGITS = 6;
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

/** One value, with no neighbours to lean on, as a badge shows it. */
export function writeAlone(writing: Writing, value: unknown): string {
  const { scale, format, temporal } = writing;
  const isOurs =
    format == null && !scale.discrete && !scale.extension.format && !hasOwnFormat(scale);
  if (!isOurs) return toText(wordingsOf(writing, ROOMY)[0].write({ values: [value] })[0]);
  return temporal
    ? dateAlone(writing, Number(value))
    : numbersAlone(writing, DIGITS)(value as number);
}
