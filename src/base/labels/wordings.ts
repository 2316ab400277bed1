import { isIntlNumberFormat } from "../formats/intl.js";
import { phraseFormat } from "../formats/time.js";
import { largest } from "../numbers.js";
import type { TickValues } from "../scales/extension.js";
import { hasOwnFormat } from "../scales/overrides.js";
import { DURATIONS, startOf, startsUnit, UNITS, type Unit } from "../time/intervals.js";
import { DAY } from "../time/zone.js";
import { probe, skippedPeriod, statesEach } from "./checkTruth.js";
import { dateLabels, repeatedHourNotes, sameClockTime, type Change } from "./dates.js";
import { createFormatter, instantOf } from "./formatter.js";
import { toLabel, toText, type Formatter, type Label, type Writing } from "./label.js";
import { exactNumbers, shortNumbers, showsYears } from "./numbers.js";

// A wording is one way to write a whole row of ticks, such as numbers in full or abbreviated, or
// dates on two lines or one. This file lists an axis's wordings, the best first, and `fit` takes
// the first that has room.

/** One way to write a row of ticks. */
export interface Wording {
  write(ticks: TickValues): Label[];
  /**
   * For each tick, whether its label is true of it (see checkTruth.ts). Only a user's format needs this.
   */
  states?(ticks: TickValues): boolean[];
  /** Whether the labels together misstate the step between them. */
  misleads?(ticks: TickValues): boolean;
  /** Whether a second line is context, such as the year, which goes further from the axis. */
  tiered?: boolean;
}

/** What the choice of wordings depends on, besides the values. */
export interface WordingLimits {
  twoLines: boolean;
  /** Whether long numbers may be abbreviated. */
  abbreviate: boolean;
  /** Whether labels as long as these would leave room for too few of them. */
  isScarce(labels: string[]): boolean;
}

/** The limits to use where room is no concern. */
export const ROOMY: WordingLimits = { twoLines: true, abbreviate: false, isScarce: () => false };

/**
 * A number with more characters than this is abbreviated. One with at least half as many is
 * abbreviated if room is scarce, and a shorter one only if nothing else fits.
 */
const LONG_NUMBER = 14;
/** An abbreviation is chosen only if it is at most this share of the length. */
const WORTHWHILE_SHARE = 0.7;
/** A part of a date that moves it by less than this many pixels is not worth writing. */
const INVISIBLE = 0.5;

const longest = (labels: Label[]): number => largest(labels, ({ length }) => length);

const formatted = (writing: Writing, ticks: TickValues, numbers = exactNumbers): Label[] =>
  ticks.values.map(createFormatter(writing, ticks, numbers));

/** Numbers in full unless they are long, and then abbreviated wherever that is no longer. */
function numberWordings(writing: Writing, { abbreviate, isScarce }: WordingLimits): Wording[] {
  const full = (ticks: TickValues): Label[] => formatted(writing, ticks);
  if (!abbreviate || showsYears(writing)) return [{ write: full }];

  function shortened(ticks: TickValues, labels: Label[], share: number): Label[] {
    const short = formatted(writing, ticks, shortNumbers);
    return longest(short) <= share * longest(labels) ? short : labels;
  }

  function shortIfLong(ticks: TickValues): Label[] {
    const labels = full(ticks);
    const length = longest(labels);
    const isLong =
      length > LONG_NUMBER || (length >= LONG_NUMBER / 2 && isScarce(labels as string[]));
    return isLong ? shortened(ticks, labels, WORTHWHILE_SHARE) : labels;
  }

  return [{ write: shortIfLong }, { write: (ticks) => shortened(ticks, full(ticks), 1) }];
}

/**
 * The coarsest unit, up to `coarsest`, that a date has to be written down to. An axis of months
 * that ends on 14 March at 00:05 needs "day" there: the five minutes are too little to see.
 */
function unitStating({ scale, calendar }: Writing, instant: number, coarsest: Unit): Unit {
  const rank = UNITS.indexOf(coarsest);
  const isClose = (unit: Unit): boolean =>
    Math.abs(scale.position(startOf(unit, instant, calendar)) - scale.position(instant)) <
    INVISIBLE;
  const mayRound = (unit: Unit, i: number): boolean =>
    i < rank && DURATIONS[unit] <= DAY && scale.min < scale.max;
  const states = (unit: Unit, i: number): boolean =>
    i <= rank && (startsUnit(unit, instant, calendar) || (mayRound(unit, i) && isClose(unit)));
  return UNITS.findLast(states) ?? "millisecond";
}

/**
 * The unit that each date is written down to: the step's, or a finer one where it stands off the
 * step.
 */
function unitsOf(
  writing: Writing,
  instants: number[],
  { values, unit, chosen }: TickValues,
): Unit[] {
  if (unit)
    return instants.map((instant, i) =>
      chosen?.has(values[i]) ? unitStating(writing, instant, unit) : unit,
    );
  const needed = instants.map((instant) => unitStating(writing, instant, "year"));
  const finest = UNITS.find((each) => needed.includes(each)) ?? "year";
  return instants.map(() => finest);
}

/** Dates with their context on a second line, and then on one line with less and less of it. */
function dateWordings(writing: Writing, { twoLines }: WordingLimits): Wording[] {
  const styled = (opening: Change, inline: boolean): Wording => ({
    tiered: !inline,
    write(ticks) {
      const instants = ticks.values.map((value) => instantOf(writing, value));
      if (instants.some(isNaN)) return formatted(writing, ticks);
      const units = unitsOf(writing, instants, ticks);
      const style = { units, weekdays: ticks.weekdays, opening, inline };
      if (!ticks.opensLate) return dateLabels(writing, instants, style);
      const [first] = dateLabels(writing, instants, { ...style, opening: undefined });
      return [
        first,
        ...dateLabels(writing, instants.slice(1), { ...style, units: units.slice(1) }),
      ];
    },
  });
  const oneLine = [styled("year", true), styled("day", true), styled(undefined, true)];
  return twoLines ? [styled("year", false), ...oneLine] : oneLine;
}

/**
 * What to add to the labels of a format that repeats after each period. The format "%b" repeats
 * every year, so ticks 18 months apart also get their year.
 */
const CONTEXT_PHRASES: Partial<Record<Unit, string>> = {
  minute: "%-I:%M %p",
  hour: "%-I %p",
  month: "%b %-Y",
  year: "%-Y",
};

/**
 * The user's format. For dates a second wording follows, which adds the day or the year if the
 * labels would misstate the step without it.
 */
function formatWordings(writing: Writing, { twoLines }: WordingLimits): Wording[] {
  const {
    locale,
    calendar: { zone },
  } = writing;
  const formatter = (ticks: TickValues): Formatter => createFormatter(writing, ticks, exactNumbers);
  const states = (ticks: TickValues): boolean[] => statesEach(writing, formatter(ticks), ticks);
  if (!writing.temporal) return [{ write: (ticks) => formatted(writing, ticks), states }];

  function written(ticks: TickValues, context?: string): Label[] {
    const write = formatter(ticks);
    const instants = ticks.values.map((value) => instantOf(writing, value));
    const notes = repeatedHourNotes(instants, zone);
    return ticks.values.map((value, i) => {
      const label = write(value, i);
      const isAmbiguous =
        notes[i] &&
        `${label}` === probe(write, new Date(sameClockTime(instants[i], zone) ?? NaN), i);
      const added = [
        context && phraseFormat(locale, zone, context)(instants[i]),
        isAmbiguous && notes[i],
      ]
        .filter(Boolean)
        .join(" ");
      if (!added) return label;
      return twoLines ? [label, added].flat() : `${toText(label)} ${added}`;
    });
  }

  const skipped = (ticks: TickValues): Unit | undefined =>
    skippedPeriod(writing, formatter(ticks), ticks);
  function withContext(ticks: TickValues): Label[] {
    const period = skipped(ticks);
    return written(ticks, period && (CONTEXT_PHRASES[period] ?? "%b %-d"));
  }
  // If a function returns several lines, they are the user's, and stay in their order.
  const tiered = typeof writing.format !== "function";
  return [
    { write: (ticks) => written(ticks), states, misleads: (ticks) => !!skipped(ticks), tiered },
    { write: withContext, states, tiered },
  ];
}

/** The ways to write an axis's values, in order of preference. */
export function wordingsOf(writing: Writing, room: WordingLimits): Wording[] {
  const { scale, format, temporal } = writing;
  if (format != null) return formatWordings(writing, room);
  if (hasOwnFormat(scale)) {
    return [
      {
        write: ({ values, count }) =>
          values.map(scale.source.tickFormat?.(count ?? values.length) ?? toLabel),
      },
    ];
  }
  if (temporal) return dateWordings(writing, room);
  return scale.discrete || scale.extension.format
    ? [plainWording(writing)]
    : numberWordings(writing, room);
}

/** Each value by itself, with no context from its neighbours. */
export const plainWording = (writing: Writing): Wording => ({
  write: (ticks) => formatted(writing, ticks),
});

/**
 * The same number format without its limit on digits: ".0%" becomes "%". There is none for a
 * function or for dates.
 */
export function withMoreDigits(writing: Writing): Writing | undefined {
  const { format, temporal } = writing;
  if (isIntlNumberFormat(format)) {
    const { locale, ...options } = format.resolvedOptions();
    const digits = {
      minimumSignificantDigits: 1,
      maximumSignificantDigits: 15,
      roundingPriority: "auto",
      roundingIncrement: 1,
    } as const;
    return { ...writing, format: new Intl.NumberFormat(locale, { ...options, ...digits }) };
  }
  if (temporal || typeof format !== "string") return undefined;
  return { ...writing, format: format.replace(/\.\d+/, "").replace(/d$/, "f") };
}
