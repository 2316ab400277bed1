import { showsYears } from "../labels/exactNumbers.js";
import type { Writing } from "../labels/label.js";
import { layoutWith } from "../layout/axis.js";
import { leastStepOf, readableCount } from "../layout/fit/planTicks.js";
import type { Environment, InternalProps } from "../layout/internalProps.js";
import { directionOf, type Side } from "../layout/parts/side.js";
import { prepareAxis } from "../layout/prepare.js";
import type { AxisLayout } from "../layout/result.js";
import { distance } from "../marks/geometry.js";
import type { AxisText } from "../marks/mark.js";
import { createTypesetter } from "../marks/typesetter.js";
import type { Options } from "../options/resolve.js";
import type { TickValues } from "../scales/extension.js";
import { hasOwnTicks } from "../scales/own.js";
import { readScale, type ScaleInfo } from "../scales/read.js";
import { isStepped } from "../scales/stepped.js";
import { clamp, gapsOf, largest, smallest } from "../shared/numbers.js";
import { isHorizontal } from "../shared/sides.js";
import { byCalendarStep, enclosures, type Enclosure } from "../ticks/enclosures.js";
import { filled } from "../ticks/fill.js";
import { calendarStepOf, isInterval } from "../ticks/interval.js";
import { inDomainOrder, leastGap } from "../ticks/source.js";
import { isEven } from "../ticks/thin.js";
import { DAY } from "../time/zone.js";
import { propsFor, type Pass } from "./axisRoom.js";
import { alignerOf } from "./plan.js";

/** An enclosure, with how good it would be. */
interface Scored {
  enclosure: Enclosure;
  score: number;
}

/** The distance between ticks in em: the least that reads well, and the best. */
const PITCH = { horizontal: { least: 3.8, best: 7.5 }, vertical: { least: 1.95, best: 3.8 } };
/**
 * The share of the axis that it costs to have e times as many ticks as is best, or as few. The cost
 * grows with the square, so that in a resize each step has one range of lengths, and none comes back.
 */
const DENSITY_COST = { free: 0.08, counted: 0.5 };
/** What it costs besides to have no tick between the ends. */
const ENDS_ONLY_COST = 0.08;
/** The gap between labels on a horizontal axis, in em. */
const LEAST_GAP = 1.4;
/** Uneven ticks leave a stretch bare if it is more than this share of the axis. */
const BARE_SHARE = 0.4;
const MOST_STEPS = 100;
/** A trial has what shows whether labels fit, and nothing else. */
const ONLY_LABELS = {
  labels: true,
  grid: true,
  tickExtra: false,
  minorTicks: false,
  minorGrid: false,
  markers: undefined,
  aria: false,
};
/** A domain of one value is opened by this share of the value on each side. */
const OPENING = 0.1;

/** Sets the ends of a scale's domain, in the order that it has them. A piecewise one keeps its middle. */
function setEnds(original: ScaleInfo, values: number[]): void {
  const [first, last] = inDomainOrder(original, [values[0], values[values.length - 1]]);
  original.source.domain([first, ...original.domain.slice(1, -1), last]);
}

/** The scale with room around a domain that is a single value. */
function opened(scale: ScaleInfo, temporal: boolean): ScaleInfo {
  const { min, max } = scale;
  if (min !== max) return scale;
  const room = temporal ? DAY : OPENING * Math.abs(min);
  setEnds(scale, room ? [min - room, max + room] : [0, 1]);
  return readScale(scale.source);
}

/**
 * The enclosures from best to worst. As in Talbot, Lin and Hanrahan's scoring, each is weighed by
 * how much of the axis the data take, how round its step is, and how near its density is to the best.
 */
function ranked(writing: Writing, options: Options, size: number, side: Side): Enclosure[] {
  const { scale } = writing;
  const { least, best } = PITCH[directionOf(side)];
  const count = isInterval(options.tickCount) ? NaN : Number(options.tickCount ?? NaN);
  const most = clamp(count > 0 ? 2 * count : scale.length / (least * size) || 0, 2, MOST_STEPS);
  const wanted = count > 0 ? count : readableCount(scale.length, best, size);
  const minStep = leastGap(writing, leastStepOf(writing, options));

  function scored(enclosure: Enclosure): Scored {
    const { values, penalty = 0 } = enclosure;
    setEnds(scale, values);
    const share =
      Math.abs(scale.position(scale.max) - scale.position(scale.min)) / scale.length || 0;
    const density =
      DENSITY_COST[count > 0 ? "counted" : "free"] * Math.log((values.length - 1) / wanted) ** 2;
    return {
      enclosure,
      score: share - penalty - density - (values.length > 2 ? 0 : ENDS_ONLY_COST),
    };
  }

  const allowed = ({ values }: Enclosure): boolean =>
    values.length <= most + 1 &&
    (scale.type === "log" || values[1] - values[0] >= minStep) &&
    (!showsYears(writing) || !minStep || values.every(Number.isInteger));
  return enclosures(writing, most)
    .filter(allowed)
    .map(scored)
    .sort((a, b) => b.score - a.score)
    .map(({ enclosure }) => enclosure);
}

/** Round values, with more of them where a scale that stretches part of its domain would leave it bare. */
function withoutBareStretch(scale: ScaleInfo, values: number[], pitch: number): number[] {
  const pixels = values.map(scale.position);
  const isBare =
    !isEven(pixels) && largest(gapsOf(pixels), Number) > Math.max(BARE_SHARE * scale.length, pitch);
  return isBare && !scale.extension.ticks ? filled(scale, values, pitch) : values;
}

/** Whether every tick has its label, with air between them. At each of some `cuts`, two may share one. */
function readsWell({ labels, grid, orient }: AxisLayout, size: number, cuts: number): boolean {
  // A format may leave a tick blank.
  const written = grid.filter(({ datum }) => `${datum.label}`);
  const isLabelled = (end: (typeof grid)[number] | undefined): boolean =>
    labels.some(({ datum }) => Number(datum.value) === Number(end?.datum.value));
  const isWhole =
    labels.length === written.length ||
    (labels.length >= written.length - cuts && [written[0], written.at(-1)].every(isLabelled));
  const gapBefore = (label: AxisText, i: number): number =>
    i ? distance(labels[i - 1].bounds, label.bounds) : Infinity;
  const isAiry =
    !isHorizontal(orient) ||
    labels.some(({ angle }) => angle) ||
    smallest(labels, gapBefore) >= LEAST_GAP * size;
  return isWhole && isAiry;
}

/**
 * Widens the domain of the scale in `props`, which is a copy, to round ticks whose labels all
 * fit, and gives those ticks. It gives none where the scale or the props have ticks of their own.
 */
export function widenToTicks(
  props: InternalProps,
  environment: Environment | undefined,
): TickValues | undefined {
  const {
    writing: given,
    styling,
    side,
  } = prepareAxis({ ...props, fit: props.fit || true }, environment);
  const { options } = styling;
  if (
    given.scale.discrete ||
    isStepped(given.scale.source) ||
    given.scale.source.bins ||
    isNaN(given.scale.min)
  )
    return undefined;
  const scale = opened(given.scale, given.temporal);
  const writing = { ...given, scale };
  const { size } = createTypesetter(styling, "labels").face;
  const step = calendarStepOf(writing, options.tickCount);
  const choices = step
    ? [byCalendarStep(writing, step)]
    : ranked(writing, options, size || 1, side);

  const pitch = scale.length / readableCount(scale.length, PITCH[directionOf(side)].best, size);
  function adopt({ values, unit, weekdays }: Enclosure): TickValues {
    setEnds(scale, values);
    const widened = readScale(scale.source);
    const shown = values.filter((value) => !scale.extension.hides?.(value));
    return {
      values: inDomainOrder(scale, unit ? shown : withoutBareStretch(widened, shown, pitch)),
      unit,
      weekdays,
    };
  }

  function fits(enclosure: Enclosure): boolean {
    const frameTicks = adopt(enclosure);
    // Centred labels name periods, of which there is one fewer than ticks.
    const fit = { ...Object(props.fit), centerPeriods: false };
    const trial = layoutWith({ ...props, ...ONLY_LABELS, fit, frameTicks }, environment);
    return readsWell(trial, size, scale.extension.breaks?.length ?? 0);
  }

  const sparsest = (): Enclosure | undefined =>
    [...choices].sort((a, b) => a.values.length - b.values.length)[0];
  const chosen = choices.find((enclosure) => step || fits(enclosure)) ?? sparsest();
  if (!chosen?.values.length) return void scale.source.domain(scale.domain);
  const ticks = adopt(chosen);
  return isInterval(options.tickCount) || hasOwnTicks(scale) ? undefined : ticks;
}

/** Applies `nice` to each scale that has an axis which asks for it, and gives their ticks by name. */
export function niceTicks(pass: Pass): Map<string, TickValues | undefined> {
  const { axes, input, environment } = pass.plan;
  const ticks = new Map<string, TickValues | undefined>();
  for (const axis of axes) {
    const { scale: name, nice } = axis.entry;
    // Alignment widens a domain to round ticks by itself, and a scale class has its own `bounds`.
    if (!nice || ticks.has(name) || input.exact?.includes(name) || alignerOf(axes, name)) continue;
    if (typeof input.scales[name] === "function")
      ticks.set(name, widenToTicks(propsFor(pass, axis, pass.scales[name]), environment));
  }
  return ticks;
}
