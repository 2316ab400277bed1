import type { Environment, InternalProps } from "../../axis/features.js";
import { createTypesetter } from "../../axis/marks/typesetter.js";
import { prepareAxis } from "../../axis/steps/prepare.js";
import { MAX_TICKS } from "../../base/errors.js";
import type { OwnFormat } from "../../base/labels/formatter.js";
import type { Writing } from "../../base/labels/label.js";
import { ROOMY, wordingsOf } from "../../base/labels/wordings.js";
import { clamp, gapsOf, largest } from "../../base/numbers.js";
import type { TickValues } from "../../base/scales/extension.js";
import { hasOwnTicks } from "../../base/scales/overrides.js";
import { isCountable, isStepped, type ScaleInfo } from "../../base/scales/read.js";
import {
  datesAround,
  ladder,
  multiplesAround,
  roundTicksOf,
  type Rung,
} from "../../base/ticks/ladder.js";
import { POWERS_FROM } from "../../base/ticks/powers.js";
import { fillGaps } from "../../base/ticks/round.js";
import { inDomainOrder, respectsStep } from "../../base/ticks/source.js";
import { calendarStepOf, exactStepOf, isInterval } from "../../base/ticks/step.js";
import { isEven } from "../../base/ticks/thin.js";
import { DAY } from "../../base/time/zone.js";
import { headroomOf, leastStepOf } from "../fit/area.js";
import { stated } from "../fit/choices.js";
import {
  EMS,
  firstWithRoom,
  isSampled,
  mostLabels,
  pitchOfDates,
  sureLength,
} from "../fit/density.js";
import { fit } from "../fit/feature.js";
import { SPACIOUS_SHARE, WIDE_GAP } from "../fit/judge.js";
import { domainWith, withEnds, type NiceAxis, type Widening } from "./domain.js";

// Chooses the step of `nice` from the ladder, and widens the domain to it. [3, 47] is enclosed by 0
// to 50 in steps of 10, and by 0 to 60 in steps of 20.
//
// The step depends on the span of the data and on the room, and not on where the data lie. So it
// stays the same in a pan, and does not shrink as the data grow.

/** The ticks of a rung from the last before a domain to the first after it, in ascending order. */
interface Enclosure extends Rung {
  values: number[];
  /** The ends of the wider domain. */
  ends: number[];
  /** The tick after the last. */
  next?: number;
}

/** Data that pass a tick by less than this many pixels earn no new step. */
const UNSEEN = 0.5;
/** An end that is this near a tick, in steps, is on it but for rounding. */
const EPSILON = 1e-9;

/** The share of the domain that is too little to see. It is known only on a straight scale. */
const unseenShare = ({ type, domain, extension, length }: ScaleInfo): number =>
  (type === "linear" || type === "time") && domain.length === 2 && !extension.ticksAround
    ? UNSEEN / Math.max(length, 1 / UNSEEN)
    : 0;

function enclosureOf(scale: ScaleInfo, rung: Rung): Enclosure | undefined {
  const { min, max, extension } = scale;
  const all = rung.values as number[];
  const unseen = unseenShare(scale) * (max - min);
  const slack = (i: number): number => unseen || EPSILON * (all[i] - all[i - 1] || 0);
  const first = all.findLastIndex((value, i) => value <= min + slack(i));
  const last = all.findIndex((value, i) => value >= max - slack(i));
  const [least, most] = extension.widest?.() ?? [-Infinity, Infinity];
  const ends = [
    clamp(all[first] ?? -Infinity, least, unseen ? min : Infinity),
    clamp(all[last] ?? Infinity, unseen ? max : -Infinity, most),
  ];
  const values = all.filter(
    (value, i) => i >= first && value >= ends[0] && value <= ends[1] && !extension.hides?.(value),
  );
  const isSound =
    values.length > 1 &&
    ends[1] - ends[0] < Infinity &&
    gapsOf(values).every((gap) => gap > 0) &&
    !(scale.type === "log" && ends.includes(0));
  const next = all[last + 1] < most ? all[last + 1] : undefined;
  return isSound ? { ...rung, values, ends, next } : undefined;
}

/** With a `tickCount`, the data may span so many `times` that number of steps, within limits. */
const COUNTED = { times: 1.2, least: 1, most: 100 };

/**
 * The most steps that the widened domain has while the data move. Both their ends may be just past
 * a tick, which takes one step more than they span. But an axis tends to stay at zero, and a
 * log axis at the power that it was given.
 */
function fullestOf(scale: ScaleInfo, { values, steps = 0 }: Enclosure): number {
  const isAnchored = scale.type === "log" ? values[0] === scale.min : !values[0] || !values.at(-1);
  const spanned = Math.ceil(steps * (1 - unseenShare(scale)) - EPSILON);
  return Math.max(values.length - 1, isAnchored ? 0 : spanned + 1);
}

/** The enclosures that give at most so many `labels` and respect `tickMinStep`, from the finest. */
function* enclosures({ scale, writing, styling }: NiceAxis, labels: number): Generator<Enclosure> {
  const count = Number(styling.options.tickCount);
  const isCounted = count > 0;
  const most = isCounted
    ? clamp(COUNTED.times * count, COUNTED.least, COUNTED.most)
    : (labels - 1) / (1 - unseenShare(scale));
  const powersFrom = (writing.format as OwnFormat | undefined)?.writesPowers
    ? 0
    : POWERS_FROM.usual;
  const minStep = leastStepOf(writing, styling.options);
  const round = roundTicksOf(writing, { around: true, powersFrom, minStep });
  for (const rung of isCountable(scale) ? ladder(round, most) : []) {
    const enclosure = enclosureOf(scale, rung);
    if (!enclosure || !respectsStep(writing, minStep, enclosure)) continue;
    if (isCounted || !rung.steps || fullestOf(scale, enclosure) < labels) yield enclosure;
  }
}

/** The ticks whose labels are true in the axis's format. */
export function statedValues(writing: Writing, ticks: TickValues): unknown[] {
  if (writing.format == null) return ticks.values;
  return stated(ticks, wordingsOf(writing, ROOMY)[0]).values;
}

function* statedEnclosures(axis: NiceAxis, labels: number): Generator<Enclosure> {
  for (const enclosure of enclosures(axis, labels)) {
    const ticks = ticksOf(axis.scale, enclosure);
    if (statedValues(axis.writing, ticks).length === ticks.values.length) yield enclosure;
  }
}

const ticksOf = (scale: ScaleInfo, { values, unit, weekdays }: Enclosure): TickValues => ({
  values: inDomainOrder(scale, values),
  unit,
  weekdays,
  encloses: true,
});

/**
 * Numbers are abbreviated to make room for a step only if that leaves this share of each: 25k, but
 * not 9.4k.
 */
const ABBREVIATED_SHARE = 0.7;

/** The pixels that the ticks of an enclosure need between them. */
function pitchNeeded(axis: NiceAxis, enclosure: Enclosure): number {
  const { scale, side, writing, typesetter, fit } = axis;
  const { size, width } = typesetter.face;
  if (!writing.temporal && !side.horizontal) return EMS.line * size + headroomOf(axis);
  const wordings = wordingsOf(writing, { ...ROOMY, abbreviate: !!fit?.shorten });
  if (isSampled(axis, writing)) return pitchOfDates(axis, writing, wordings[0], enclosure.unit);
  if (!side.horizontal || typesetter.sets("angle")) return EMS.line * size;
  const [full, short = full] = wordings.map(({ write }) => write(ticksOf(scale, enclosure)));
  const isWorthIt = short.every(
    (label, i) => label === full[i] || label.length <= ABBREVIATED_SHARE * full[i].length,
  );
  const widest = largest((isWorthIt ? short : full).flat(), width);
  return widest + Math.max(WIDE_GAP * size, SPACIOUS_SHARE * widest);
}

/**
 * Data that span fewer steps than this could lose half of the axis to the widening. A finer step
 * with thinned labels is better.
 */
const FEWEST_STEPS = { numbers: 2, dates: 3 };
/** An axis of this many em needs a label in its middle. */
const LONG_AXIS = 20;

/** The finest enclosure whose labels are true, few enough, and have room wherever the data lie. */
function chooseEnclosure(axis: NiceAxis, labels: number): Enclosure | undefined {
  const { scale, writing } = axis;
  const length = writing.temporal ? scale.length : sureLength(axis);
  const hasRoom = (enclosure: Enclosure): boolean =>
    length / fullestOf(scale, enclosure) >= pitchNeeded(axis, enclosure);
  const fewest = FEWEST_STEPS[writing.temporal ? "dates" : "numbers"];
  const chosen = firstWithRoom(statedEnclosures(axis, labels), fewest, hasRoom);
  if (!chosen || chosen.next === undefined || chosen.values.length % 2) return chosen;
  // Only an even number of steps has a tick in the middle to label, so crowded ones take one more.
  const { values, ends, next } = chosen;
  const needsMiddle =
    scale.length >= LONG_AXIS * axis.typesetter.face.size &&
    scale.length / (values.length - 1) < pitchNeeded(axis, chosen);
  return needsMiddle ? { ...chosen, values: [...values, next], ends: [ends[0], next] } : chosen;
}

/** Uneven ticks leave a stretch bare if it is more than this share of the axis. */
const BARE_SHARE = 0.4;

/**
 * Adds round values where a scale stretches even steps so that much of the axis is bare, as a
 * square-root scale does near zero.
 */
function filled(scale: ScaleInfo, enclosure: Enclosure, labels: number): Enclosure {
  const { values, unit } = enclosure;
  const pixels = values.map(scale.position);
  const isBare = !isEven(pixels) && largest(gapsOf(pixels), Number) > BARE_SHARE * scale.length;
  if (!isBare || unit || scale.extension.ticks || scale.type === "log") return enclosure;
  return { ...enclosure, values: fillGaps(scale, values, scale.length / (labels - 1)) };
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

/** Widens an axis to the multiples of a `tickStep`. */
function widenToStep({ scale, styling }: NiceAxis, step: number): Widening {
  const isFew = (scale.max - scale.min) / step <= MAX_TICKS;
  const enclosure = isFew && enclosureOf(scale, multiplesAround(scale, step));
  if (!enclosure) return { domain: scale.domain };
  // If the data have outgrown `tickStep`, the wider domain might call for yet another multiple.
  const isOutgrown = step > Number(styling.options.tickStep);
  const ticks = isOutgrown ? { values: inDomainOrder(scale, enclosure.values) } : undefined;
  return { domain: domainWith(scale, enclosure.ends), ticks };
}

/**
 * The domain that `nice` gives an axis, if it is of a kind that can be widened. `most` is the most
 * labels, where that is not as on a straight axis.
 */
export function widenToTicks(
  props: InternalProps,
  environment: Environment | undefined,
  most?: number,
): Widening | undefined {
  // Labels are judged as `fit` would, also on an axis that does not use it.
  const features = { ...environment?.features, fit };
  const given = prepareAxis({ ...props, fit: props.fit || true }, { ...environment, features });
  if (!canWiden(given.scale)) return undefined;

  const axis = opened({ ...given, typesetter: createTypesetter(given.styling, "labels") });
  const { scale, writing, styling } = axis;
  const { tickCount } = styling.options;
  const exactStep = exactStepOf(writing, styling.options);
  if (exactStep) return widenToStep(axis, exactStep);
  const labels = most ?? mostLabels(axis, writing);
  const step = calendarStepOf(writing, tickCount);
  const chosen = step
    ? enclosureOf(scale, datesAround(writing, step))
    : chooseEnclosure(axis, labels);
  if (!chosen) {
    // No step has true labels in this format. The axis will choose its own ticks, and add digits.
    const [finest] = enclosures(axis, labels);
    return { domain: finest ? domainWith(scale, finest.ends) : scale.domain };
  }
  const widened = withEnds(axis, chosen.ends).scale;
  const { domain } = widened;
  if (isInterval(tickCount) || hasOwnTicks(scale)) return { domain };
  return { domain, ticks: ticksOf(widened, filled(widened, chosen, labels)) };
}
