import { significand } from "../formats/number.js";
import { isDate } from "../objects.js";
import type { TickValues } from "../scales/extension.js";
import { toValue } from "../scales/read.js";
import { logBase, power } from "../ticks/powers.js";
import { startOf, type Unit } from "../time/intervals.js";
import { sameClockTime } from "./dates.js";
import { instantOf } from "./formatter.js";
import { hasDigit, type Formatter, type Writing } from "./label.js";

// Finds out whether labels in the user's format are true. With the format "d", the tick at 1.5
// would read "2", so we say that the label does not state its value. A format may be any function,
// so all we can do is ask it about nearby values, and see which of them it writes alike.

/** A tick that the user listed may be rounded by their format, by up to this share of the axis. */
const CHOSEN_SLACK = 0.02;

/** The periods after which a date format may repeat itself, as "%H:%M" does after a day. */
const PERIODS: Unit[] = ["minute", "hour", "day", "week", "month", "year"];

const isInitial = (text: string): boolean => /^\p{L}$/u.test(text);

/**
 * Asks a format about a value that may be no tick. A function that looks its labels up may throw on
 * such a value, and then there is no text.
 */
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

/**
 * The number that a reader takes a label for, which is the roundest one that is written alike. If
 * 1.46, 1.5 and 1.54 all read "1.5", that is 1.5.
 */
function numberStated(value: number, label: string, isAlike: (other: number) => boolean): number {
  const spellsValue = label.replace(/e[-+]?\d+|\D/gi, "").includes(significand(value)[0]);
  // A word such as "Low" names a range, and so is true of every value in it.
  if (spellsValue || !hasDigit(label)) return value;
  let stated = value;
  while (stated) {
    const rounder = rounderThan(stated).find(isAlike);
    if (rounder === undefined || rounder === stated) break;
    stated = rounder;
  }
  return stated;
}

/** For each tick, whether its label states its value: "2" does not state 1.5, nor "2020" a July. */
export function statesEach(
  writing: Writing,
  write: Formatter,
  { values, weekdays, chosen }: TickValues,
): boolean[] {
  const { scale, format, temporal } = writing;
  // These ticks are round in their own terms, as 1024 is in base 2, so digits cannot judge them.
  const isTrusted =
    scale.discrete ||
    weekdays ||
    logBase(scale) !== 10 ||
    !!(scale.extension.ticks && scale.extension.format);
  return values.map((value, i) => {
    const isChosen = chosen?.has(value);
    // For a listed tick, "Jul" is true of any day in July, and a function says what its author
    // meant.
    if (isTrusted || (isChosen && (temporal || typeof format === "function"))) return true;
    const label = `${write(value, i)}`;
    const isAlike = (other: unknown): boolean => probe(write, other, i) === label;
    // An initial cannot be tested, because June's "J" is also July's.
    if (!label || isInitial(label)) return true;
    // A date is stated if its label starts there, and so differs from that of a millisecond before.
    if (temporal) return !isAlike(toValue(scale, Number(value) - 1));
    const stated = numberStated(value as number, label, isAlike);
    if (stated === value) return true;
    if (isChosen)
      return (
        Math.abs(scale.position(stated) - scale.position(value)) <= CHOSEN_SLACK * scale.length
      );
    // A function such as `(_, i) => names[i]` goes by the index, and says nothing about the value.
    return (
      typeof format === "function" &&
      values.length > 1 &&
      values.every(isAlike) &&
      `${write(value, i + 1)}` !== label
    );
  });
}

/**
 * The period after which a date format repeats, if ticks are that far apart or more. The labels
 * then misstate the step: "00:00" and "12:00" seem 12 hours apart where they are 36.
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
    if (!(earlier >= from) || earlier === sameClockTime(to, calendar.zone)) return false;
    const label = textAt(to);
    return !!label && label === textAt(earlier) && label !== textAt(earlier + (to - earlier) / 2);
  }

  return PERIODS.find((period) => values.some((value, i) => recurs(period, value, i)));
}

/** Initials may repeat by chance, as those of June and July do, in up to this share of labels. */
const CHANCE_SHARE = 0.4;

/** Whether a label is the same as the one before it, and not by chance. */
export function hasRepeats(texts: readonly string[]): boolean {
  const repeated = texts.filter((text, i) => text && text === texts[i - 1]);
  return repeated.length > CHANCE_SHARE * texts.length || repeated.some((text) => !isInitial(text));
}
