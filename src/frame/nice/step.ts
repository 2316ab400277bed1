import type { OwnFormat } from "../../labels/formatter.js";
import type { Writing } from "../../labels/label.js";
import { ROOMY, wordingsOf } from "../../labels/wordings.js";
import { stated } from "../../layout/fit/choices.js";
import { leastStepOf, SPACING } from "../../layout/fit/spacing.js";
import { directionOf } from "../../layout/parts/side.js";
import { NO_EXTENSION, type TickValues } from "../../scales/extension.js";
import { clamp } from "../../shared/numbers.js";
import { enclosures, type Enclosure } from "../../ticks/enclosures.js";
import { inDomainOrder, leastGap } from "../../ticks/source.js";
import type { NiceAxis } from "./domain.js";
import { withNext, hasRoom, labelsAll, readableOn } from "./room.js";

// The step of `nice` depends on the span of the data and on the room, and never on where the data lie.
// So it only grows with the data, and stays in a pan.

/** How many steps may be tried on the shortest axis, and beyond how many the data gain little. Labels with units or cuts are busier. */
const STEPS = { least: 6, most: 13, busy: 10 };
/** With a `tickCount`, the data may span this many times as many steps, within limits. */
const COUNTED = { times: 1.2, least: 1, most: 100 };
/** Data that span fewer steps than this may lose half of the axis. It is better to leave out some labels. */
const LEAST_STEPS = { numbers: 2, dates: 3 };
/** An axis takes one more step for the sake of a label in its middle if it is so many em long, or if the data keep this share of it. */
const MIDDLE_LABEL = { length: 20, share: 0.72 };

/** How many steps the data may span. */
function mostSteps(axis: NiceAxis): number {
  const { scale, side, styling, typesetter } = axis;
  const count = Number(styling.options.tickCount);
  if (count > 0) return clamp(COUNTED.times * count, COUNTED.least, COUNTED.most);
  const densest = scale.length / (SPACING[directionOf(side)].least * typesetter.face.size || 1);
  const enough = scale.extension === NO_EXTENSION ? STEPS.most : STEPS.busy;
  return clamp(densest, STEPS.least, Math.max(enough, readableOn(axis)));
}

/** The enclosures that the length and `tickMinStep` allow, from the finest. */
export function* allowed(axis: NiceAxis): Generator<Enclosure> {
  const { writing, styling } = axis;
  const minStep = leastGap(writing, leastStepOf(writing, styling.options));
  const onlyPowers = (writing.format as OwnFormat | undefined)?.writesPowers;
  for (const enclosure of enclosures(writing, mostSteps(axis), onlyPowers)) {
    const [first, second] = enclosure.values;
    if (writing.scale.type === "log" || second - first >= minStep) yield enclosure;
  }
}

/** Of some ticks, those that the axis's format can state. */
export function statedValues(writing: Writing, ticks: TickValues): unknown[] {
  if (writing.format == null) return ticks.values;
  return stated(ticks, wordingsOf(writing, ROOMY)[0]).values;
}

/** An enclosure whose labels have to be thinned, with an even number of steps if that is worth it. */
function forThinning({ scale, typesetter }: NiceAxis, enclosure: Enclosure): Enclosure {
  const { values, steps } = enclosure;
  const isOdd = values.length % 2 === 0;
  const isWorthIt =
    scale.length >= MIDDLE_LABEL.length * typesetter.face.size ||
    steps >= MIDDLE_LABEL.share * values.length;
  return isOdd && isWorthIt ? withNext(enclosure) : enclosure;
}

/** The finest round step whose labels are true and all have room. Failing that, the coarsest that leaves the data most of the axis. */
export function chooseEnclosure(axis: NiceAxis): Enclosure | undefined {
  const { scale, writing } = axis;
  const fewest = LEAST_STEPS[writing.temporal ? "dates" : "numbers"];
  let crowded: Enclosure | undefined;
  for (const enclosure of allowed(axis)) {
    if (crowded && enclosure.steps < fewest) continue;
    const values = inDomainOrder(scale, enclosure.values);
    if (statedValues(writing, { ...enclosure, values }).length < values.length) continue;
    if (hasRoom(axis, enclosure)) return enclosure;
    crowded = enclosure;
  }
  return crowded && (labelsAll(axis, crowded) ? crowded : forThinning(axis, crowded));
}
