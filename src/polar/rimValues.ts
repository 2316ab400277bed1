import { partsOfPi, writePiFraction } from "../format/pi.js";
import { hasFormat } from "../labels/value.js";
import type { Wording } from "../labels/wordings.js";
import type { Fitted, ValueCandidate } from "../layout/fit/candidates.js";
import { chooseTicks } from "../layout/fit/continuous.js";
import type { Rules } from "../layout/fit/judge.js";
import type { AxisText } from "../marks/mark.js";
import { gapsOf, lowMedian } from "../shared/numbers.js";
import { durationOf, type Step } from "../time/intervals.js";
import { FULL_TURN } from "./dial.js";
import { dialTicks, halvesOfPi, withoutSeam } from "./dialTicks.js";
import {
  anyTouch,
  atLargest,
  draftOnRim,
  roundTheRim,
  setOnRim,
  type Rim,
  type RimCandidate,
} from "./rim.js";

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
