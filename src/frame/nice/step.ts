import type { OwnFormat } from "../../labels/formatter.js";
import type { Writing } from "../../labels/label.js";
import { ROOMY, wordingsOf } from "../../labels/wordings.js";
import { stated } from "../../layout/fit/choices.js";
import { readsWell } from "../../layout/fit/labelToFit.js";
import type { Fit } from "../../layout/fit/settings.js";
import { leastStepOf, readableCount, SPACING } from "../../layout/fit/spacing.js";
import { directionOf } from "../../layout/parts/side.js";
import type { PreparedAxis } from "../../layout/prepare.js";
import type { TickValues } from "../../scales/extension.js";
import { clamp, gapsOf, largest } from "../../shared/numbers.js";
import { enclosures, type Enclosure } from "../../ticks/enclosures.js";
import { filled } from "../../ticks/fill.js";
import { inDomainOrder, leastGap } from "../../ticks/source.js";
import { isEven } from "../../ticks/thin.js";
import { withEnds } from "./domain.js";

// The step of `nice` depends on the span of the data and on the room, and never on where the data lie.
// So it only grows with the data, and stays in a pan. `size` is the labels' font size throughout.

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

const readableOn = ({ scale, side }: PreparedAxis, size: number): number =>
  readableCount(scale.length, SPACING[directionOf(side)].best, size);

/** How many steps the data may span. */
function mostSteps(axis: PreparedAxis, size: number): number {
  const count = Number(axis.styling.options.tickCount);
  if (count > 0) return clamp(COUNTED.times * count, COUNTED.least, COUNTED.most);
  const densest = axis.scale.length / (SPACING[directionOf(axis.side)].least * size);
  return clamp(densest, STEPS.least, Math.max(STEPS.most, readableOn(axis, size)));
}

/** The enclosures that the length and `tickMinStep` allow, from the finest. */
export function* allowed(axis: PreparedAxis, size: number): Generator<Enclosure> {
  const { writing, styling } = axis;
  const minStep = leastGap(writing, leastStepOf(writing, styling.options));
  const onlyPowers = (writing.format as OwnFormat | undefined)?.writesPowers;
  for (const enclosure of enclosures(writing, mostSteps(axis, size), onlyPowers)) {
    const [first, second] = enclosure.values;
    if (writing.scale.type === "log" || second - first >= minStep) yield enclosure;
  }
}

/** The ticks of an enclosure on the `widened` axis, with more of them where its scale would leave a stretch bare. */
export function ticksOn(widened: PreparedAxis, size: number, enclosure: Enclosure): TickValues {
  const { scale } = widened;
  const { values, unit, weekdays } = enclosure;
  const pitch = scale.length / readableOn(widened, size);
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

function hasRoom(axis: PreparedAxis, size: number, enclosure: Enclosure): boolean {
  const trial = withEnds(axis, enclosure.ends);
  return readsWell(trial, trial.writing, axis.fit as Fit, ticksOn(trial, size, enclosure));
}

/** The finest round step whose labels are true and all have room. Failing that, the coarsest that leaves the data most of the axis. */
export function chooseEnclosure(axis: PreparedAxis, size: number): Enclosure | undefined {
  const { scale, writing } = axis;
  const fewest = LEAST_STEPS[writing.temporal ? "dates" : "numbers"];
  let crowded: Enclosure | undefined;
  for (const enclosure of allowed(axis, size)) {
    if (crowded && enclosure.steps < fewest) continue;
    const values = inDomainOrder(scale, enclosure.values);
    if (statedValues(writing, { ...enclosure, values }).length < values.length) continue;
    // Data that start at zero stay there. Others may come to lie anywhere.
    const worst = scale.min && scale.max ? atFullest(enclosure) : enclosure;
    if (hasRoom(axis, size, worst)) return enclosure;
    crowded = enclosure;
  }
  return crowded && (hasRoom(axis, size, crowded) ? crowded : forThinning(crowded));
}
