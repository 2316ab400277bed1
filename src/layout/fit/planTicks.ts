import { exactNumbers, showsYears } from "../../labels/exactNumbers.js";
import { createFormatter } from "../../labels/formatter.js";
import type { Writing } from "../../labels/label.js";
import type { Wording } from "../../labels/wordings.js";
import type { Options } from "../../options/resolve.js";
import type { TickValues } from "../../scales/extension.js";
import { hasOwnTicks } from "../../scales/own.js";
import { toValue, type ScaleInfo } from "../../scales/read.js";
import { isStepped, thresholdsOf } from "../../scales/stepped.js";
import { MAX_TICKS } from "../../shared/limits.js";
import { clamp, toFinite } from "../../shared/numbers.js";
import { givenValues, halved, stepApart } from "../../ticks/given.js";
import { intervalTicks, isInterval } from "../../ticks/interval.js";
import { desiredCount } from "../../ticks/plain.js";
import { ownTicksOf, roundTicksOf, type RoundTicks } from "../../ticks/round.js";
import type { TickSettings } from "../../ticks/source.js";
import { fixedPlan, oncePerLabel, stated, type Chooser, type TickPlan } from "./choices.js";
import { oneForEachWord } from "./coarse.js";
import { freePlan, roundSets, withEnds, type Freedom } from "./free.js";
import { centredPlan } from "./periods.js";
import type { Fit } from "./settings.js";

/** What the plan of a continuous axis is made from. */
export interface PlanRequest {
  writing: Writing;
  options: Pick<
    Options,
    "values" | "tickCount" | "tickMinStep" | "minorTicks" | "minorGrid" | "labelOverlap"
  >;
  fit: Fit;
  /** The font size. */
  size: number;
  /** The distance between ticks that reads well, in em. */
  spacing: number;
  /** The ticks that a frame has chosen. */
  step?: TickValues;
  /** The round values, where they are not the usual ones for the scale. */
  round?: RoundTicks;
}

/** A plan, with the pixels of its labels. */
export interface ContinuousPlan extends TickPlan {
  position: ScaleInfo["position"];
  /** Whether the user has asked for too few ticks to cover the axis. */
  sparse?: boolean;
}

const COUNTS = { least: 3, most: 100 };
/** Fewer ticks than this are a wish for a bare axis. */
const SPARSE_COUNT = 5;
/** An interval is kept until its ticks are this many pixels apart, and would run into a solid bar. */
const LEAST_TICK_PITCH = 2;

/** The number of ticks that reads well on a length. */
export const readableCount = (length: number, spacing: number, size: number): number =>
  clamp(length / (spacing * (size || 1)), COUNTS.least, COUNTS.most);

const isCounted = ({ tickCount }: TickSettings): boolean =>
  tickCount != null && !isInterval(tickCount);

const usersOwn = (ticks: TickValues): TickValues => ({ ...ticks, chosen: new Set(ticks.values) });

/** The ticks that the user, the frame or the scale has listed. */
function listedTicks({ writing, options, step }: PlanRequest): TickValues | undefined {
  const { scale } = writing;
  const { values, tickCount, tickMinStep } = options;
  if (step) return step;
  const listed =
    values ??
    scale.source.bins ??
    (isStepped(scale.source) ? thresholdsOf(scale.source) : undefined);
  if (listed) {
    const apart = stepApart(writing, givenValues(writing, listed), toFinite(tickMinStep));
    return usersOwn({ values: halved(apart, values ? Number(tickCount) : NaN) });
  }
  const interval = intervalTicks(writing, tickCount);
  if (interval && interval.count <= Math.min(scale.length / LEAST_TICK_PITCH, MAX_TICKS))
    return interval.list();
  if (scale.min === scale.max) return usersOwn({ values: [toValue(scale, scale.min)] });
  return isNaN(scale.min) ? { values: [] } : undefined;
}

/** The ticks of an interval, whose labels name the periods that they are in unless most start one. */
function namingPeriods(ticks: TickValues, wording: Wording): TickValues {
  const labelCount = oncePerLabel(usersOwn(ticks), wording).values.length;
  return oncePerLabel(ticks, wording).values.length < labelCount - 1 ? usersOwn(ticks) : ticks;
}

/** The least step: the user's, and a whole year on an axis of years that has two. */
export function leastStepOf(writing: Writing, { tickMinStep }: TickSettings): number {
  const { min, max } = writing.scale;
  const hasWholeYears = showsYears(writing) && Math.floor(max) - Math.ceil(min) >= 1;
  return Math.max(toFinite(tickMinStep), hasWholeYears ? 1 : 0);
}

function freedomOf({ writing, options, size, spacing }: PlanRequest, own: boolean): Freedom {
  const { scale, format } = writing;
  return {
    count: isCounted(options)
      ? desiredCount(scale, options)
      : readableCount(scale.length, spacing, size),
    minStep: leastStepOf(writing, options),
    write:
      format == null
        ? undefined
        : createFormatter(writing, { values: [scale.min, scale.max] }, exactNumbers),
    own,
  };
}

/** The first round ticks that the wording states one and all. */
function firstStated(chooser: Chooser, freedom: Freedom, wording: Wording): TickValues | undefined {
  for (const ticks of roundSets(chooser, freedom)) {
    if (stated(ticks, wording).values.length === ticks.values.length) return ticks;
  }
  return undefined;
}

/** Ticks that stay as long as their labels can be thinned to cover the axis, and after that any. */
function countedPlan(chooser: Chooser, freedom: Freedom, ticks: TickValues): TickPlan {
  const [counted, free] = [fixedPlan(chooser, ticks), freePlan(chooser, freedom)];
  return {
    regular: counted.regular,
    *makeshift(wording) {
      yield* counted.makeshift(wording);
      yield* free.regular(wording);
      yield* free.makeshift(wording);
    },
  };
}

function chooserOf({ writing, options, fit, size, round }: PlanRequest, own: boolean): Chooser {
  const subdivided = !!(options.minorTicks || options.minorGrid);
  return {
    source: writing,
    round: own ? ownTicksOf(writing.scale) : (round ?? roundTicksOf(writing, subdivided)),
    size,
    thin: fit.thin,
    keepEnds: fit.keepEnds,
    greedy: options.labelOverlap === "greedy",
  };
}

/** The plan where nobody has listed the ticks. */
function unlistedPlan(
  { writing, options }: PlanRequest,
  chooser: Chooser,
  freedom: Freedom,
  wording: Wording,
): Omit<ContinuousPlan, "position"> {
  const { scale, temporal, format } = writing;
  const { count, write } = freedom;
  if (!(count > 0)) return fixedPlan(chooser, { values: [] });
  const words =
    write &&
    typeof format === "function" &&
    !temporal &&
    oneForEachWord(writing, write, chooser.round(2 * count));
  if (words) return fixedPlan(chooser, words);
  const counted = isCounted(options) && firstStated(chooser, freedom, wording);
  if (!counted) return freePlan(chooser, freedom);
  const sparse = count < SPARSE_COUNT && scale.domain.length === 2;
  return { ...countedPlan(chooser, freedom, withEnds(chooser, counted, wording)), sparse };
}

/** The plan for a continuous axis. `wording` is the one that is preferred. */
export function planTicks(request: PlanRequest, wording: Wording): ContinuousPlan {
  const {
    writing: { scale, temporal },
    fit,
  } = request;
  const { position } = scale;
  const own = hasOwnTicks(scale);
  const chooser = chooserOf(request, own);
  const listed = listedTicks(request);
  if (listed && listed.values.length < 2) return { ...fixedPlan(chooser, listed), position };

  const freedom = freedomOf(request, own);
  const edges = fit.centerPeriods && temporal && (listed ?? firstStated(chooser, freedom, wording));
  if (edges) return centredPlan(chooser, edges, !!listed, freedom.write);
  if (!listed) return Object.assign(unlistedPlan(request, chooser, freedom, wording), { position });
  const labelable = temporal && !listed.chosen ? namingPeriods(listed, wording) : listed;
  return { ...fixedPlan(chooser, listed, labelable), position };
}
