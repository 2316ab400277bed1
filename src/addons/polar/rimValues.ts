import { least, range } from "d3-array";
import { hasFormat } from "../../base/labels/value.js";
import type { Wording } from "../../base/labels/wordings.js";
import { gapsOf, lowMedian } from "../../base/numbers.js";
import type { TickValues } from "../../base/scales/extension.js";
import { isCountable, type ScaleInfo } from "../../base/scales/read.js";
import { roundTicksOf, SURPLUS, type RoundTicks } from "../../base/ticks/ladder.js";
import { inDomainOrder, type TickSource } from "../../base/ticks/source.js";
import { durationOf, type Step } from "../../base/time/intervals.js";
import type { ValueCandidate } from "../../features/fit/candidates.js";
import type { TickChoice, TickChoices } from "../../features/fit/choices.js";
import { chooseTicks } from "../../features/fit/continuous.js";
import type { Rules } from "../../features/fit/judge.js";
import { partsOfPi, writePiFraction } from "../units/formatPi.js";
import { FULL_TURN, SAME_ANGLE } from "./dial.js";
import {
  anyTouch,
  atLargest,
  draftOnRim,
  roundTheRim,
  setOnRim,
  type Rim,
  type RimCandidate,
  type RimLabelling,
} from "./rim.js";

// Chooses the ticks of a continuous angle axis. They should divide the dial evenly: 0 to 360 steps
// by 30 or 45, where a straight axis would step by 50. The "seam" is where the end of a full turn
// meets its start.

const DEGREES = [1, 2, 5, 10, 15, 30, 45, 90, 180];
const HOURS = [1, 2, 3, 6, 12];

/** The steps that people expect of a domain that spans a clock or a compass. */
const STEPS_BY_SPAN: Record<number, number[] | undefined> = {
  12: HOURS,
  24: HOURS,
  60: [1, 5, 10, 15, 30],
  90: DEGREES,
  180: DEGREES,
  270: DEGREES,
  360: DEGREES,
};

/** A step that divides the span is preferred if it is within this factor of the ideal step. */
const FARTHEST = 2;
const ROUNDING = 1e-9;
/** Radians step by π, π/2, π/4, π/6 or π/12. */
const PARTS_OF_PI = [1, 2, 4, 6, 12];
/** A domain may miss a multiple of π by this share, as one that ends at 6.28 does. */
const PI_SLACK = 1e-3;
/** The last tick is dropped if its gap to the first is less than this share of the usual gap. */
const SLIVER = 0.5;

function decimalSteps(wanted: number): number[] {
  const power = 10 ** Math.floor(Math.log10(wanted));
  return [0.5, 1, 2, 2.5, 5, 10, 20]
    .map((multiple) => multiple * power)
    .filter((step) => step !== 2.5 * power || Number.isInteger(step));
}

const isMultiple = (value: number, step: number): boolean =>
  Math.abs(value / step - Math.round(value / step)) < ROUNDING;

/** Recognises a domain of radians, and gives its ends in halves of π: [0, 4] for 0 to 2π. */
function halvesOfPi({ scale, temporal }: TickSource): number[] | undefined {
  const ends = [scale.min, scale.max].map((end) => (2 * end) / Math.PI);
  const halves = ends.map(Math.round);
  const isNear = ends.every((end, i) => Math.abs(end - halves[i]) <= PI_SLACK * Math.abs(end));
  const span = halves[1] - halves[0];
  const isTurn = span >= 1 && span <= 4 && Math.abs(halves[0]) <= 4;
  return isNear && isTurn && !temporal && scale.type === "linear" ? halves : undefined;
}

/**
 * Ticks at even parts of π. No decimal label states them exactly, so they are marked as `chosen`,
 * like the user's own values, whose labels may be rounded.
 */
function radianTicks(scale: ScaleInfo, [first, last]: number[], count: number): TickValues {
  const stepsOf = (parts: number): number => ((last - first) * parts) / 2;
  const dividing = PARTS_OF_PI.filter((parts) => parts > 1 || !(first % 2 || last % 2));
  const parts = least(dividing, (each) => Math.abs(Math.log(stepsOf(each) / count))) ?? 2;
  const numbers = range(stepsOf(parts) + 1).map(
    (i) => (((first * parts) / 2 + i) / parts) * Math.PI,
  );
  return { values: inDomainOrder(scale, numbers), chosen: new Set(numbers) };
}

/**
 * Round values whose step divides the dial, so that it is even across the seam of a full turn and
 * meets both ends of an arc. `span` is what the whole dial stands for.
 */
export function dialTicks(
  source: TickSource,
  span = source.scale.max - source.scale.min,
): RoundTicks {
  const { scale, temporal } = source;
  const { min, max } = scale;
  const halves = halvesOfPi(source);
  if (halves) return (most) => radianTicks(scale, halves, most / SURPLUS);
  const usual = roundTicksOf(source, { counted: true });
  const isEvenScale = scale.type === "linear" || scale.discrete;
  if (temporal || !isEvenScale || scale.extension.ticks || !isCountable(scale)) return usual;
  return (most) => {
    const wanted = (SURPLUS * span) / most;
    const factorOff = (step: number): number => Math.max(step / wanted, wanted / step);
    const dividing = (STEPS_BY_SPAN[span] ?? decimalSteps(wanted)).filter(
      (step) => isMultiple(span, step) && isMultiple(min, step) && factorOff(step) <= FARTHEST,
    );
    const step = least(dividing, factorOff);
    if (!step) return usual(most);
    const first = Math.round(min / step);
    const numbers = range(Math.floor((max - min) / step + ROUNDING) + 1).map(
      (i) => +((first + i) * step).toPrecision(15),
    );
    return { values: inDomainOrder(scale, numbers), count: span / step };
  };
}

/**
 * Drops the last tick of a full turn where it lands on the first, as 360° does on 0°. It is also
 * dropped where it is merely close, as 350° is with a step of 50, unless the user fixed the ticks.
 */
function withoutSeam(usual: TickChoices, { position, length }: ScaleInfo): TickChoices {
  function valueAtSeam({ values }: TickValues): number | undefined {
    const pixels = values.map(position);
    const seam = length - pixels[pixels.length - 1] + pixels[0];
    const sliver = usual.fixed ? 0 : SLIVER * lowMedian(gapsOf(pixels));
    const meets = values.length > 1 && seam < Math.max(sliver, length * SAME_ANGLE);
    return meets ? Number(values.at(-1)) : undefined;
  }
  function* withoutLast(choices: Iterable<TickChoice>): Generator<TickChoice> {
    for (const choice of choices) {
      const doubled = valueAtSeam(choice.ticks);
      const without = (ticks: TickValues): TickValues => ({
        ...ticks,
        values: ticks.values.filter((value) => Number(value) !== doubled),
      });
      yield { ...choice, ticks: without(choice.ticks), labelled: without(choice.labelled) };
    }
  }
  return {
    ...usual,
    preferred: (wording) => withoutLast(usual.preferred(wording)),
    fallback: (wording) => withoutLast(usual.fallback(wording)),
  };
}

/** The distance between ticks that reads well, in em. It grows on a large rim, to keep them few. */
const SPACING = 5;
const MOST_IN_A_TURN = 16;
const LEAST_COUNT = 3;
/** The spans after which a clock or a calendar repeats. */
const CYCLE_UNITS: Step[] = [
  ["minute", 1],
  ["hour", 1],
  ["hour", 12],
  ["day", 1],
  ["year", 1],
];
/** A domain may differ from such a span by this share, as January 1 to December 31 does. */
const CYCLE_SLACK = 0.05;
/** If the gap across the seam is less than this share of the usual gap, the last label may go. */
const SQUEEZED_SEAM = 0.75;

/**
 * Whether the dial is one whole day, year or the like. It then stands for any day or year, so its
 * labels should not name one.
 */
function isOneCycle({ dial, scale, writing }: Rim): boolean {
  const isSpan = (step: Step): boolean =>
    Math.abs((scale.max - scale.min) / durationOf(step) - 1) < CYCLE_SLACK;
  return dial.full && writing.temporal && writing.format == null && CYCLE_UNITS.some(isSpan);
}

/**
 * Radians without a format are written as "π/2". A clock or a calendar takes the last of the usual
 * wordings, which does not add the date or the year to its first label.
 */
function rimWordings(rim: Rim, usual: Wording[]): Wording[] {
  const { writing } = rim;
  if (isOneCycle(rim)) return usual.slice(-1);
  if (hasFormat(writing) || !halvesOfPi(writing)) return usual;
  return usual.map((wording) => ({
    ...wording,
    write(ticks) {
      const multiples = ticks.values.map((value) => Number(value) / Math.PI);
      if (!multiples.every(partsOfPi)) return wording.write(ticks);
      return multiples.map((multiple) => writePiFraction(writing.locale, multiple));
    },
  }));
}

/**
 * Places a candidate's labels round the rim. Yields nothing if they touch or leave too small a
 * plot.
 */
export function* valuesOnRim(
  rim: Rim,
  candidate: ValueCandidate,
  rules: Rules,
): Generator<ValueCandidate & RimCandidate> {
  const { ticks, forced, stops } = candidate;
  // Where the step does not divide a full turn, the last label may be all that is in the way.
  const seam = rim.scale.length - stops[stops.length - 1] + stops[0];
  const isSqueezed = rim.dial.full && seam < SQUEEZED_SEAM * lowMedian(gapsOf(stops));
  for (const some of isSqueezed ? [ticks, ticks.slice(0, -1)] : [ticks]) {
    const labels = some.map((tick) => setOnRim(rim, draftOnRim(rim, tick), rim.nominal));
    const placed = atLargest(rim, labels, forced ? rim.least : 0);
    if (forced || (placed.radius >= rim.least && !anyTouch(placed.boxes, rules)))
      yield { ...candidate, ...placed, ticks: some };
  }
}

/** Chooses and labels the ticks of a continuous angle axis. */
export function labelRimValues(rim: Rim): RimLabelling {
  const { dial, scale, writing, nominal, typesetter } = rim;
  const pitch = Math.max(SPACING * typesetter.face.size, (FULL_TURN * nominal) / MOST_IN_A_TURN);
  return chooseTicks<RimCandidate>(rim, writing, {
    most: SURPLUS * Math.max(LEAST_COUNT, scale.length / pitch || 0),
    round: dialTicks(writing),
    wordings: (usual) => rimWordings(rim, usual),
    choices: (usual) => (dial.full ? withoutSeam(usual, scale) : usual),
    rules: (usual, stops) => roundTheRim(rim, usual, stops),
    place: (candidate, rules) => valuesOnRim(rim, candidate, rules),
  });
}
