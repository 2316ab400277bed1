import type { OwnFormat } from "../../labels/formatter.js";
import type { Writing } from "../../labels/label.js";
import { ROOMY, wordingsOf } from "../../labels/wordings.js";
import { stated } from "../../layout/fit/choices.js";
import { fit as fitFeature } from "../../layout/fit/feature.js";
import type { Fit } from "../../layout/fit/settings.js";
import { readsWell } from "../../layout/fit/labelToFit.js";
import type { Environment, InternalProps } from "../../layout/internalProps.js";
import { leastStepOf, readableCount, SPACING } from "../../layout/fit/spacing.js";
import { directionOf } from "../../layout/parts/side.js";
import { prepareAxis, type PreparedAxis } from "../../layout/prepare.js";
import { createTypesetter } from "../../marks/typesetter.js";
import type { TickValues } from "../../scales/extension.js";
import { hasOwnTicks } from "../../scales/own.js";
import { readScale, type ScaleInfo } from "../../scales/read.js";
import { isStepped } from "../../scales/stepped.js";
import { clamp, gapsOf, largest } from "../../shared/numbers.js";
import { calendarEnclosure, enclosures, type Enclosure } from "../../ticks/enclosures.js";
import { filled } from "../../ticks/fill.js";
import { calendarStepOf, isInterval } from "../../ticks/interval.js";
import { inDomainOrder, leastGap } from "../../ticks/source.js";
import { isEven } from "../../ticks/thin.js";
import { DAY } from "../../time/zone.js";
import { copyScale } from "../ranges.js";

/** A wider domain, and the round ticks that it has unless the scale or the props have their own. */
export interface Widening {
  domain: unknown[];
  ticks?: TickValues;
}

/** So many steps may be tried on the shortest axis. Beyond the most, the data gain little, and a long axis has only as many as read best. */
const STEPS = { least: 6, most: 13 };
/** With a `tickCount`, the data may span this many times as many steps, within limits. */
const COUNTED = { times: 1.2, least: 1, most: 100 };
/** Data that span fewer steps than this may lose half of the axis. It is better to leave out some labels. */
const LEAST_STEPS = { numbers: 2, dates: 3 };
/** For the sake of evenly thinned labels, the data may be left with this share of the axis. */
const THINNED_SHARE = 0.72;
/** Uneven ticks leave a stretch bare if it is more than this share of the axis. */
const BARE_SHARE = 0.4;
/** A domain of one value is opened by this share of the value on each side. */
const OPENING = 0.1;

/** A scale's domain with other ends, in the order that it has them. A piecewise one keeps its middle. */
export function domainWith(scale: ScaleInfo, ends: number[]): unknown[] {
  const [first, last] = inDomainOrder(scale, ends);
  return [first, ...scale.domain.slice(1, -1), last];
}

/** The axis on a copy of its scale, which has other ends. */
function withEnds(axis: PreparedAxis, ends: number[]): PreparedAxis {
  const copy = copyScale(axis.scale.source, "");
  copy.domain(domainWith(axis.scale, ends));
  const scale = readScale(copy);
  return { ...axis, scale, writing: { ...axis.writing, scale } };
}

/** The axis on the domain that is to be enclosed: from `min` to `max`, with room around a single value. */
function covering(axis: PreparedAxis, [min, max]: number[]): PreparedAxis {
  const { scale, writing } = axis;
  if (min < max) return min === scale.min && max === scale.max ? axis : withEnds(axis, [min, max]);
  const room = writing.temporal ? DAY : OPENING * Math.abs(min);
  return withEnds(axis, room ? [min - room, max + room] : [0, 1]);
}

/** The ticks of an enclosure on the widened scale, with more of them where that would leave a stretch bare. */
function ticksOn(scale: ScaleInfo, enclosure: Enclosure, pitch: number): TickValues {
  const { values, unit, weekdays } = enclosure;
  const pixels = values.map(scale.position);
  const isBare =
    !isEven(pixels) && largest(gapsOf(pixels), Number) > Math.max(BARE_SHARE * scale.length, pitch);
  const mayFill = isBare && !unit && !scale.extension.ticks && scale.type !== "log";
  const shown = mayFill ? filled(scale, values, pitch) : values;
  return { values: inDomainOrder(scale, shown), unit, weekdays, encloses: true };
}

/** An enclosure with one more step, if a domain of its span may need that where it lies less well. */
function atFullest(enclosure: Enclosure): Enclosure {
  const { values, ends, next } = enclosure;
  if (next === undefined) return enclosure;
  return { ...enclosure, values: [...values, next], ends: [ends[0], next] };
}

/** An enclosure with an even number of steps, if that costs the data little, so that every second tick can be labelled. */
function forThinning(enclosure: Enclosure): Enclosure {
  const { values, steps } = enclosure;
  const isOdd = values.length % 2 === 0;
  return isOdd && steps >= THINNED_SHARE * values.length ? atFullest(enclosure) : enclosure;
}

/** Of some ticks, those that the axis's format can state. */
export function statedValues(writing: Writing, ticks: TickValues): unknown[] {
  if (writing.format == null) return ticks.values;
  return stated(ticks, wordingsOf(writing, ROOMY)[0]).values;
}

/** The enclosures with at most `most` steps that `tickMinStep` allows, from the finest. */
function* allowed({ writing, styling }: PreparedAxis, most: number): Generator<Enclosure> {
  const minStep = leastGap(writing, leastStepOf(writing, styling.options));
  for (const enclosure of enclosures(writing, most, (writing.format as OwnFormat)?.writesPowers)) {
    const [first, second] = enclosure.values;
    if (writing.scale.type === "log" || second - first >= minStep) yield enclosure;
  }
}

/** The finest round step whose labels are true and all have room. Failing that, the coarsest that leaves the data most of the axis. */
function chooseEnclosure(
  axis: PreparedAxis,
  most: number,
  fewest: number,
  hasRoom: (enclosure: Enclosure) => boolean,
): Enclosure | undefined {
  const { scale, writing } = axis;
  let crowded: Enclosure | undefined;
  for (const enclosure of allowed(axis, most)) {
    if (crowded && enclosure.steps < fewest) continue;
    const values = inDomainOrder(scale, enclosure.values);
    if (statedValues(writing, { ...enclosure, values }).length < values.length) continue;
    // Judging it at its fullest keeps the step from changing with the place of the data. Data that start at zero stay there.
    if (hasRoom(scale.min && scale.max ? atFullest(enclosure) : enclosure)) return enclosure;
    crowded = enclosure;
  }
  return crowded && (hasRoom(crowded) ? crowded : forThinning(crowded));
}

/** The domain that `nice` gives an axis, if it is of a kind that can be widened. It encloses `ends`, or else the scale's own. */
export function widenToTicks(
  props: InternalProps,
  environment: Environment | undefined,
  ends?: number[],
): Widening | undefined {
  // Labels are judged as `fit` would, also on an axis that does not use it.
  const features = { ...environment?.features, fit: fitFeature };
  const given = prepareAxis({ ...props, fit: props.fit || true }, { ...environment, features });
  const { source, discrete, min, max } = given.scale;
  if (discrete || isStepped(source) || source.bins || isNaN(min)) return undefined;

  const axis = covering(given, ends ?? [min, max]);
  const { scale, writing, styling, side, fit } = axis;
  const { tickCount } = styling.options;
  const size = createTypesetter(styling, "labels").face.size || 1;
  const { least, best } = SPACING[directionOf(side)];
  const readable = readableCount(scale.length, best, size);
  const pitch = scale.length / readable;
  const fewest = LEAST_STEPS[writing.temporal ? "dates" : "numbers"];
  const most =
    Number(tickCount) > 0
      ? clamp(COUNTED.times * Number(tickCount), COUNTED.least, COUNTED.most)
      : clamp(scale.length / (least * size), STEPS.least, Math.max(STEPS.most, readable));

  function hasRoom(enclosure: Enclosure): boolean {
    const trial = withEnds(axis, enclosure.ends);
    return readsWell(trial, trial.writing, fit as Fit, ticksOn(trial.scale, enclosure, pitch));
  }

  const step = calendarStepOf(writing, tickCount);
  const chosen = step
    ? calendarEnclosure(writing, step)
    : chooseEnclosure(axis, most, fewest, hasRoom);
  // Where the format can state no step, the axis chooses its own ticks, and gives the format more digits.
  const [widest = { ends: [scale.min, scale.max] }] = chosen ? [chosen] : allowed(axis, most);
  const widened = withEnds(axis, widest.ends).scale;
  const isFree = chosen && !isInterval(tickCount) && !hasOwnTicks(scale);
  return { domain: widened.domain, ticks: isFree ? ticksOn(widened, chosen, pitch) : undefined };
}
