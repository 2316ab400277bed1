import { least, range } from "d3-array";
import type { AxisText } from "../../axis/marks/mark.js";
import { hasFormat } from "../../base/labels/value.js";
import type { Wording } from "../../base/labels/wordings.js";
import { gapsOf, lowMedian } from "../../base/numbers.js";
import type { TickValues } from "../../base/scales/extension.js";
import { isCountable, type ScaleInfo } from "../../base/scales/read.js";
import { roundTicksOf, type RoundTicks } from "../../base/ticks/round.js";
import { inDomainOrder, type TickSource } from "../../base/ticks/source.js";
import { durationOf, type Step } from "../../base/time/intervals.js";
import type { Fitted, ValueCandidate } from "../../features/fit/candidates.js";
import type { TickChoice, TickChoices } from "../../features/fit/choices.js";
import { chooseTicks } from "../../features/fit/continuous.js";
import type { Rules } from "../../features/fit/judge.js";
import { partsOfPi, writePiFraction } from "../units/piFractions.js";
import { FULL_TURN, SAME_ANGLE } from "./dial.js";
import {
  anyTouch,
  atLargest,
  draftOnRim,
  roundTheRim,
  setOnRim,
  type Rim,
  type RimCandidate,
} from "./rim.js";

const DEGREES = [1, 2, 5, 10, 15, 30, 45, 90, 180];
const HOURS = [1, 2, 3, 6, 12];

/** The steps of spans that people read as a compass or a clock. */
const STEPS_BY_SPAN: Record<number, number[] | undefined> = {
  12: HOURS,
  24: HOURS,
  60: [1, 5, 10, 15, 30],
  90: DEGREES,
  180: DEGREES,
  270: DEGREES,
  360: DEGREES,
};

/** A step that divides the span is taken up to this factor from the wanted one. */
const FARTHEST = 2;
const ROUNDING = 1e-9;
/** Radians are divided into these parts of π. A domain may miss π by this share, as 3.14 does. */
const PARTS_OF_PI = [1, 2, 4, 6, 12];
const PI_SLACK = 1e-3;
/** A gap across the seam is a sliver below this share of the others. */
const SLIVER = 0.5;

function decimalSteps(wanted: number): number[] {
  const power = 10 ** Math.floor(Math.log10(wanted));
  return [0.5, 1, 2, 2.5, 5, 10, 20]
    .map((multiple) => multiple * power)
    .filter((step) => step !== 2.5 * power || Number.isInteger(step));
}

const isMultiple = (value: number, step: number): boolean =>
  Math.abs(value / step - Math.round(value / step)) < ROUNDING;

/** The ends of a domain in halves of π, if it is one of radians. */
export function halvesOfPi({ scale, temporal }: TickSource): number[] | undefined {
  const ends = [scale.min, scale.max].map((end) => (2 * end) / Math.PI);
  const halves = ends.map(Math.round);
  const isNear = ends.every((end, i) => Math.abs(end - halves[i]) <= PI_SLACK * Math.abs(end));
  const span = halves[1] - halves[0];
  const isTurn = span >= 1 && span <= 4 && Math.abs(halves[0]) <= 4;
  return isNear && isTurn && !temporal && scale.type === "linear" ? halves : undefined;
}

/** Even parts of the turn. No format can state them exactly, so they count as the user's own. */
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
  if (halves) return (count) => radianTicks(scale, halves, count);
  const usual = roundTicksOf(source);
  const isEvenScale = scale.type === "linear" || scale.discrete;
  if (temporal || !isEvenScale || scale.extension.ticks || !isCountable(scale)) return usual;
  return (count) => {
    const wanted = span / count;
    const factorOff = (step: number): number => Math.max(step / wanted, wanted / step);
    const dividing = (STEPS_BY_SPAN[span] ?? decimalSteps(wanted)).filter(
      (step) => isMultiple(span, step) && isMultiple(min, step) && factorOff(step) <= FARTHEST,
    );
    const step = least(dividing, factorOff);
    if (!step) return usual(count);
    const first = Math.round(min / step);
    const numbers = range(Math.floor((max - min) / step + ROUNDING) + 1).map(
      (i) => +((first + i) * step).toPrecision(15),
    );
    return { values: inDomainOrder(scale, numbers), count: span / step };
  };
}

/** The choices of a full turn, where a tick at the end gives way to one at the start. So does one that would leave a sliver, unless it is fixed. */
export function withoutSeam(usual: TickChoices, { position, length }: ScaleInfo): TickChoices {
  function doubledIn({ values }: TickValues): number | undefined {
    const pixels = values.map(position);
    const seam = length - pixels[pixels.length - 1] + pixels[0];
    const sliver = usual.fixed ? 0 : SLIVER * lowMedian(gapsOf(pixels));
    const meets = values.length > 1 && seam < Math.max(sliver, length * SAME_ANGLE);
    return meets ? Number(values.at(-1)) : undefined;
  }
  function* opened(choices: Iterable<TickChoice>): Generator<TickChoice> {
    for (const choice of choices) {
      const doubled = doubledIn(choice.ticks);
      const without = (ticks: TickValues): TickValues => ({
        ...ticks,
        values: ticks.values.filter((value) => Number(value) !== doubled),
      });
      yield { ...choice, ticks: without(choice.ticks), labelled: without(choice.labelled) };
    }
  }
  return {
    ...usual,
    preferred: (wording) => opened(usual.preferred(wording)),
    fallback: (wording) => opened(usual.fallback(wording)),
  };
}

/** The ticks of an angle axis, their labels, and the radius that those leave. */
export interface RimLabelling extends Pick<Fitted, "ticks" | "majors">, Partial<RimCandidate> {
  labels: AxisText[];
}

/** The distance between ticks that reads well, in em. However large it is, a full turn has about so many. */
const SPACING = 5;
const MOST_IN_A_TURN = 16;
/** The spans after which a clock or a calendar comes round, and how far a domain may be from one. */
const CYCLE_UNITS: Step[] = [
  ["minute", 1],
  ["hour", 1],
  ["hour", 12],
  ["day", 1],
  ["year", 1],
];
const CYCLE_SLACK = 0.05;
/** The gap across the seam is squeezed below this share of the others. */
const SQUEEZED_SEAM = 0.75;

/** Whether the dial is a clock or a calendar, which holds for any day or year and should name none. */
function isOneCycle({ dial, scale, writing }: Rim): boolean {
  const isSpan = (step: Step): boolean =>
    Math.abs((scale.max - scale.min) / durationOf(step) - 1) < CYCLE_SLACK;
  return dial.full && writing.temporal && writing.format == null && CYCLE_UNITS.some(isSpan);
}

/** Radians with no format are written as parts of π, and a cycle in the last wording, which opens with no context. */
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

/** A candidate's labels at the largest radius that they leave, if that is large enough. */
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
    if (forced || (placed.radius >= rim.least && !anyTouch(placed.riders, rules)))
      yield { ...candidate, ...placed, ticks: some };
  }
}

/** Chooses and labels the ticks of a continuous angle axis. */
export function labelRimValues(rim: Rim): RimLabelling {
  const { dial, scale, writing, nominal, typesetter } = rim;
  const sparsest = (FULL_TURN * nominal) / MOST_IN_A_TURN / (typesetter.face.size || 1);
  return chooseTicks<RimCandidate>(rim, writing, {
    spacing: Math.max(SPACING, sparsest),
    round: dialTicks(writing),
    wordings: (usual) => rimWordings(rim, usual),
    choices: (usual) => (dial.full ? withoutSeam(usual, scale) : usual),
    rules: (usual, stops) => roundTheRim(rim, usual, stops),
    place: (candidate, rules) => valuesOnRim(rim, candidate, rules),
  });
}
