import { significand } from "../formats/number.js";
import { isDate } from "../objects.js";
import type { TickValues } from "../scales/extension.js";
import { toValue } from "../scales/read.js";
import { logBase, power } from "../ticks/powers.js";
import { startOf, type Unit } from "../time/intervals.js";
import { twinOf } from "./dates.js";
import { instantOf } from "./formatter.js";
import { hasDigit, type Formatter, type Writing } from "./label.js";

// Whether a label in the user's format states its value. A format can only be probed: it is asked
// about nearby values, to see which of them it writes alike.

/** A value that the user chose may be rounded by their format, by up to this share of the axis. */
const CHOSEN_SLACK = 0.02;

/** The periods after which a date format can come round again. */
const PERIODS: Unit[] = ["minute", "hour", "day", "week", "month", "year"];

const isInitial = (text: string): boolean => /^\p{L}$/u.test(text);

/** A label's text, or nothing if the format has none: a function may look its labels up. */
export function probe(write: Formatter, value: unknown, index: number): string | undefined {
  try {
    return `${write(value, index)}`;
  } catch {
    return undefined;
  }
}

/** The numbers on either side that have one digit less: 1 and 2 for 1.5. */
function rounderThan(value: number): number[] {
  const [digits, exponent] = significand(value);
  const leading = Number(digits.slice(0, -1));
  return [leading, leading + 1].map(
    (multiple) => Math.sign(value) * power(10, exponent + 1, multiple) + 0,
  );
}

/** The number that a reader takes a label for: the roundest that is written alike. */
function numberStated(value: number, label: string, isAlike: (other: number) => boolean): number {
  const spellsValue = label.replace(/e[-+]?\d+|\D/gi, "").includes(significand(value)[0]);
  // A word names a range, and so is true of every value in it.
  if (spellsValue || !hasDigit(label)) return value;
  let stated = value;
  while (stated) {
    const rounder = rounderThan(stated).find(isAlike);
    if (rounder === undefined || rounder === stated) break;
    stated = rounder;
  }
  return stated;
}

/** For each tick, whether its label states its place: "2" does not state 1.5, nor "2020" a July. */
export function statesEach(
  writing: Writing,
  write: Formatter,
  { values, weekdays, chosen }: TickValues,
): boolean[] {
  const { scale, format, temporal } = writing;
  // Powers of another base are as round as ticks get, though their decimal digits are not.
  const isTrusted =
    scale.discrete ||
    weekdays ||
    logBase(scale) !== 10 ||
    !!(scale.extension.ticks && scale.extension.format);
  return values.map((value, i) => {
    const isChosen = chosen?.has(value);
    // A date names the period that it is in, and a function says what its author meant.
    if (isTrusted || (isChosen && (temporal || typeof format === "function"))) return true;
    const label = `${write(value, i)}`;
    const isAlike = (other: unknown): boolean => probe(write, other, i) === label;
    // An initial may be that of the period before as well, as July's is.
    if (!label || isInitial(label)) return true;
    if (temporal) return !isAlike(toValue(scale, Number(value) - 1));
    const stated = numberStated(value as number, label, isAlike);
    if (stated === value) return true;
    if (isChosen)
      return (
        Math.abs(scale.position(stated) - scale.position(value)) <= CHOSEN_SLACK * scale.length
      );
    // A function that gives every value the same label goes by the index.
    return (
      typeof format === "function" &&
      values.length > 1 &&
      values.every(isAlike) &&
      `${write(value, i + 1)}` !== label
    );
  });
}

/**
 * The period of a date format that comes round between two ticks, if it does. Its labels then
 * misstate the step: "00:00" and "12:00" seem 12 hours apart where they are 36.
 */
export function skippedPeriod(
  writing: Writing,
  write: Formatter,
  { values, chosen }: TickValues,
): Unit | undefined {
  const { calendar } = writing;
  const textAt = (instant: number): string | undefined =>
    probe(write, isDate(values[0]) ? new Date(instant) : instant, 0);

  function recurs(period: Unit, value: unknown, i: number): boolean {
    if (!i || chosen?.has(value)) return false;
    const [from, to] = [values[i - 1], value]
      .map((each) => instantOf(writing, each))
      .sort((a, b) => a - b);
    const earlier = startOf(period, to, calendar, -1) + to - startOf(period, to, calendar);
    // The hour that the clocks repeat has a note of its own.
    if (!(earlier >= from) || earlier === twinOf(to, calendar.zone)) return false;
    const label = textAt(to);
    return !!label && label === textAt(earlier) && label !== textAt(earlier + (to - earlier) / 2);
  }

  return PERIODS.find((period) => values.some((value, i) => recurs(period, value, i)));
}

/** Up to this share of labels may repeat by chance if they are initials, as those of months do. */
const CHANCE_SHARE = 0.4;

/** Whether a label is the same as the one before it, and not by chance. */
export function hasRepeats(texts: readonly string[]): boolean {
  const repeated = texts.filter((text, i) => text && text === texts[i - 1]);
  return repeated.length > CHANCE_SHARE * texts.length || repeated.some((text) => !isInitial(text));
}
