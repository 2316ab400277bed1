import type { Environment, InternalProps } from "../../axis/features.js";
import { createTypesetter } from "../../axis/marks/typesetter.js";
import { prepareAxis } from "../../axis/steps/prepare.js";
import { directionOf } from "../../axis/steps/side.js";
import type { OwnFormat } from "../../base/labels/formatter.js";
import type { Writing } from "../../base/labels/label.js";
import { ROOMY, wordingsOf } from "../../base/labels/wordings.js";
import { clamp } from "../../base/numbers.js";
import { NO_EXTENSION, type TickValues } from "../../base/scales/extension.js";
import { hasOwnTicks } from "../../base/scales/overrides.js";
import { isStepped, type ScaleInfo } from "../../base/scales/read.js";
import { inDomainOrder, leastGap } from "../../base/ticks/source.js";
import { calendarStepOf, exactStepOf, isInterval } from "../../base/ticks/step.js";
import { DAY } from "../../base/time/zone.js";
import { leastStepOf, SPACING } from "../fit/area.js";
import { stated } from "../fit/choices.js";
import { fit } from "../fit/feature.js";
import { domainWith, withEnds, type NiceAxis, type Widening } from "./domain.js";
import { calendarEnclosure, enclosures, stepEnclosure, type Enclosure } from "./enclosures.js";
import { hasRoom, labelsAll, readableOn, ticksOn, withNext } from "./room.js";

// Chooses the step of `nice`, and widens the domain to it. An enclosure is the ticks of one step
// from just below the data to just above them.
//
// The step depends on the span of the data and on the room, but never on where the data lie. So it
// stays the same in a pan, and does not shrink as the data grow.

/**
 * Limits on the number of steps. Even the shortest axis tries the `least`. More than the `most`
 * gain the data little room, and a scale with units or breaks is `busy` sooner.
 */
const STEPS = { least: 6, most: 13, busy: 10 };
/**
 * With a `tickCount`, the data may span so many `times` that number of steps, within these limits.
 */
const COUNTED = { times: 1.2, least: 1, most: 100 };
/**
 * Data that span fewer steps than this could lose half of the axis to the widening. A finer step
 * with thinned labels is better.
 */
const LEAST_STEPS = { numbers: 2, dates: 3 };
/**
 * Only an even number of steps has a tick in the middle to label. An axis takes one more step for
 * that if it is this many em long, or if the data still fill this `share` of it.
 */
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
function* allowed(axis: NiceAxis): Generator<Enclosure> {
  const { writing, styling } = axis;
  const minStep = leastGap(writing, leastStepOf(writing, styling.options));
  const onlyPowers = (writing.format as OwnFormat | undefined)?.writesPowers;
  for (const enclosure of enclosures(writing, mostSteps(axis), onlyPowers)) {
    const [first, second] = enclosure.values;
    if (writing.scale.type === "log" || second - first >= minStep) yield enclosure;
  }
}

/** The ticks whose labels are true in the axis's format. */
export function statedValues(writing: Writing, ticks: TickValues): unknown[] {
  if (writing.format == null) return ticks.values;
  return stated(ticks, wordingsOf(writing, ROOMY)[0]).values;
}

/**
 * Prepares an enclosure whose labels will be thinned, by making its number of steps even if that is
 * worth the room.
 */
function forThinning({ scale, typesetter }: NiceAxis, enclosure: Enclosure): Enclosure {
  const { values, steps } = enclosure;
  const isOdd = values.length % 2 === 0;
  const isWorthIt =
    scale.length >= MIDDLE_LABEL.length * typesetter.face.size ||
    steps >= MIDDLE_LABEL.share * values.length;
  return isOdd && isWorthIt ? withNext(enclosure) : enclosure;
}

/**
 * The finest round step whose labels are true and all have room. If there is none, it is the
 * coarsest that still leaves the data most of the axis.
 */
function chooseEnclosure(axis: NiceAxis): Enclosure | undefined {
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

/** A domain of one value is widened by this share of it on each side: 50 becomes [45, 55]. */
const OPENING = 0.1;

const canWiden = ({ source, discrete, min }: ScaleInfo): boolean =>
  !(discrete || isStepped(source) || source.bins || isNaN(min));

/** The axis with room around a domain that is a single value. */
function opened(axis: NiceAxis): NiceAxis {
  const { min, max } = axis.scale;
  if (min < max) return axis;
  const room = axis.writing.temporal ? DAY : OPENING * Math.abs(min);
  return withEnds(axis, room ? [min - room, max + room] : [0, 1]);
}

/** The domain that `nice` gives an axis, if it is of a kind that can be widened. */
export function widenToTicks(
  props: InternalProps,
  environment: Environment | undefined,
): Widening | undefined {
  // Labels are judged as `fit` would, also on an axis that does not use it.
  const features = { ...environment?.features, fit };
  const given = prepareAxis({ ...props, fit: props.fit || true }, { ...environment, features });
  if (!canWiden(given.scale)) return undefined;

  const axis = opened({ ...given, typesetter: createTypesetter(given.styling, "labels") });
  const { scale, writing, styling } = axis;
  const { tickCount } = styling.options;
  const exactStep = exactStepOf(writing, styling.options);
  if (exactStep) {
    const enclosure = stepEnclosure(writing, exactStep);
    if (!enclosure) return { domain: scale.domain };
    // If the data have outgrown `tickStep`, the wider domain might call for yet another multiple.
    const isOutgrown = exactStep > Number(styling.options.tickStep);
    const ticks = isOutgrown ? { values: inDomainOrder(scale, enclosure.values) } : undefined;
    return { domain: domainWith(scale, enclosure.ends), ticks };
  }
  const step = calendarStepOf(writing, tickCount);
  const chosen = step ? calendarEnclosure(writing, step) : chooseEnclosure(axis);
  if (!chosen) {
    // No step has true labels in this format. The axis will choose its own ticks, and add digits.
    const [finest] = allowed(axis);
    return { domain: finest ? domainWith(scale, finest.ends) : scale.domain };
  }
  const widened = withEnds(axis, chosen.ends);
  const { domain } = widened.scale;
  if (isInterval(tickCount) || hasOwnTicks(scale)) return { domain };
  return { domain, ticks: ticksOn(widened, chosen) };
}
