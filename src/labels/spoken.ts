import type { NumberFormat } from "../format/number.js";
import { phraseFormat } from "../format/time.js";
import { commonUnit, DURATIONS, type Unit } from "../time/intervals.js";
import { datePhrase, isWithinDay, repeatedHourNotes } from "./dates.js";
import { exactNumbers, showsYears } from "./exactNumbers.js";
import { createFormatter } from "./formatter.js";
import type { Formatter, Writing } from "./label.js";

/** The significant digits of a number, beyond those that the ends of the domain share. */
const DIGITS = 4;
const DIGITS_OF_LONE_VALUE = 12;
const MOST_DIGITS = 17;
/** Outside these sizes, a number is said with an exponent. */
const PLAIN_SIZES = { least: 1e-6, most: 1e21 };

/** The unit that the ends of a time axis are said down to. */
function spokenUnit({ scale: { min, max }, calendar }: Writing): Unit {
  const span = max - min;
  const unit = span >= DURATIONS.week ? "day" : commonUnit([min, max], calendar);
  if (!isWithinDay(unit)) return "day";
  return span > DURATIONS.hour && DURATIONS[unit] < DURATIONS.minute ? "minute" : unit;
}

function spokenDates(writing: Writing, values: readonly unknown[]): Formatter {
  const {
    locale,
    calendar: { zone },
  } = writing;
  const unit = spokenUnit(writing);
  const write = phraseFormat(locale, zone, datePhrase(unit, "%B"));
  const instants = values.map(Number);
  const notes = unit === "day" ? [] : repeatedHourNotes(instants, zone);
  return (value) =>
    `${write(Number(value))} ${notes[instants.indexOf(Number(value))] ?? ""}`.trimEnd();
}

/** Numbers with `ownDigits` significant digits beyond those that the ends of the domain share. */
export function numbersAlone(writing: Writing, ownDigits: number): NumberFormat {
  const {
    scale: { min, max },
    locale,
  } = writing;
  const shared = Math.max(0, Math.ceil(Math.log10(Math.max(-min, max) / (max - min)) || 0));
  const digits = Math.min(MOST_DIGITS, ownDigits + shared);
  const grouping = showsYears(writing) ? "" : ",";

  function specifierFor(size: number): string {
    if (size >= PLAIN_SIZES.most || (size && size < PLAIN_SIZES.least)) return `.${ownDigits}~e`;
    if (size >= 10 ** digits) return `${grouping}d`;
    return `${grouping}.${min === max ? DIGITS_OF_LONE_VALUE : digits}~r`;
  }
  return (value) => locale.number(specifierFor(Math.abs(value)))(value);
}

/** Writes values so that each stands alone: a tick's label may lean on its neighbours, or round too much. */
export function spokenFormatter(writing: Writing, values: readonly unknown[]): Formatter {
  const { scale, format, temporal } = writing;
  if (scale.type === "time" && typeof format !== "function") return spokenDates(writing, values);
  const isPlainNumber = !scale.discrete && !temporal && format == null && !scale.extension.format;
  return isPlainNumber
    ? (numbersAlone(writing, DIGITS) as Formatter)
    : createFormatter(writing, { values: [...values] }, exactNumbers);
}
