import type { Options } from "../../axis/props/resolve.js";
import { MAX_TICKS } from "../../base/errors.js";
import { createFormatter } from "../../base/labels/formatter.js";
import type { Writing } from "../../base/labels/label.js";
import { exactNumbers } from "../../base/labels/numbers.js";
import type { Wording } from "../../base/labels/wordings.js";
import { toFinite } from "../../base/numbers.js";
import type { TickValues } from "../../base/scales/extension.js";
import { hasOwnTicks } from "../../base/scales/overrides.js";
import { isStepped, thresholdsOf, toValue } from "../../base/scales/read.js";
import { desiredCount } from "../../base/ticks/plain.js";
import { givenValues } from "../../base/ticks/readProps.js";
import { ownTicksOf, roundTicksOf, showsDates, type RoundTicks } from "../../base/ticks/round.js";
import { halved, stepApart, type TickSettings } from "../../base/ticks/source.js";
import { intervalTicks, isInterval, stepTicks } from "../../base/ticks/step.js";
import { leastStepOf, readableCount, type LabelArea } from "./area.js";
import {
  allLabelled,
  fixedChoices,
  oncePerLabel,
  stated,
  type Thinning,
  type TickChoices,
} from "./choices.js";
import { oneForEachWord } from "./coarse.js";
import { centredChoices, datesOnStep, steadyDates } from "./dates.js";
import { roundChoices, roundSets, withEndTicks, type TickRequest } from "./roundChoices.js";

// Decides which kind of choices a continuous axis has. Ticks may be listed (by `values`, a step,
// `nice` or the scale), counted (by `tickCount`), or left to `fit`.

/** Where the ticks of a continuous axis would best be. */
export interface TickHints {
  /** The distance between ticks that reads well, in em. */
  spacing: number;
  /** The ticks that a frame has chosen. */
  step?: TickValues;
  /** The round values, where they are not the usual ones for the scale. */
  round?: RoundTicks;
}

/** A `tickCount` below this asks for a sparse axis, so its wide gaps are no fault. */
const SPARSE_COUNT = 5;
/**
 * An interval is kept until its ticks are this many pixels apart, and would run into a solid bar.
 */
const LEAST_TICK_PITCH = 2;

const isCounted = ({ tickCount }: TickSettings): boolean =>
  tickCount != null && !isInterval(tickCount);

const asChosen = (ticks: TickValues): TickValues => ({ ...ticks, chosen: new Set(ticks.values) });

/** The ticks that the user or the scale has listed. */
function listedTicks(writing: Writing, options: Options): TickValues | undefined {
  const { scale } = writing;
  const { values, tickCount, tickMinStep } = options;
  const listed =
    values ??
    scale.source.bins ??
    (isStepped(scale.source) ? thresholdsOf(scale.source) : undefined);
  if (listed) {
    const apart = stepApart(writing, givenValues(writing, listed), toFinite(tickMinStep));
    return asChosen({ values: halved(apart, values ? Number(tickCount) : NaN) });
  }
  const interval = intervalTicks(writing, tickCount);
  if (interval && interval.count <= Math.min(scale.length / LEAST_TICK_PITCH, MAX_TICKS))
    return interval.list();
  if (scale.min === scale.max) return asChosen({ values: [toValue(scale, scale.min)] });
  return isNaN(scale.min) ? { values: [] } : undefined;
}

/**
 * With weekly ticks and the format "%b", hardly any tick falls on the first of a month. So each
 * month is named at its first tick instead. That is not done if most months do start at a tick.
 */
function namingPeriods(ticks: TickValues, wording: Wording): TickValues {
  const labelCount = oncePerLabel(asChosen(ticks), wording).values.length;
  return oncePerLabel(ticks, wording).values.length < labelCount - 1 ? asChosen(ticks) : ticks;
}

/** The first set of round ticks whose labels are all true. */
function firstStated(request: TickRequest, wording: Wording): TickValues | undefined {
  for (const ticks of roundSets(request)) {
    if (stated(ticks, wording).values.length === ticks.values.length) return ticks;
  }
  return undefined;
}

/**
 * The choices for a numeric `tickCount`. Its ticks stay as long as their labels can be thinned to
 * cover the axis, and only then are other counts tried.
 */
function countedChoices(request: TickRequest, ticks: TickValues): TickChoices {
  const [counted, round] = [fixedChoices(request, ticks), roundChoices(request)];
  return {
    preferred: counted.preferred,
    *fallback(wording) {
      yield* counted.fallback(wording);
      yield* round.preferred(wording);
      yield* round.fallback(wording);
    },
    sparse: request.count < SPARSE_COUNT && request.source.scale.domain.length === 2,
  };
}

/**
 * The choices for the ticks of `nice`. It has checked that they have room, so every way to label
 * them all is tried before any is thinned.
 */
function niceChoices(thinning: Thinning, ticks: TickValues): TickChoices {
  const thinned = fixedChoices(thinning, ticks);
  return {
    preferred: (wording) =>
      thinning.source.temporal
        ? datesOnStep(thinning, ticks, wording)
        : [{ ...allLabelled(ticks), spacious: true, forced: !thinning.thin }],
    *fallback(wording) {
      yield* thinned.preferred(wording);
      yield* thinned.fallback(wording);
    },
    fixed: ticks,
    // The judge allows wider gaps between longer labels, which must not be why a wording wins.
    sparse: thinning.source.temporal,
  };
}

/** Dates on the step that suits their span, and after that any round ones. */
function dateChoices(area: LabelArea, writing: Writing, request: TickRequest): TickChoices {
  const round = roundChoices(request);
  return {
    *preferred(wording) {
      yield* steadyDates(area, writing, request, wording);
      yield* round.preferred(wording);
    },
    fallback: round.fallback,
  };
}

/** The choices where nobody has listed the ticks. */
function unlistedChoices(
  writing: Writing,
  options: Options,
  request: TickRequest,
  wording: Wording,
): TickChoices {
  const { count, write, round } = request;
  if (!(count > 0)) return fixedChoices(request, { values: [] });
  const words =
    write &&
    typeof writing.format === "function" &&
    !writing.temporal &&
    oneForEachWord(writing, write, round(2 * count));
  if (words) return fixedChoices(request, words);
  const counted = isCounted(options) && firstStated(request, wording);
  return counted
    ? countedChoices(request, withEndTicks(request, counted, wording))
    : roundChoices(request);
}

function requestOf(
  writing: Writing,
  options: Options,
  thinning: Thinning,
  spacing: number,
): TickRequest {
  const { scale, format } = writing;
  return Object.assign(thinning, {
    count: isCounted(options)
      ? desiredCount(scale, options)
      : readableCount(scale.length, spacing, thinning.size),
    minStep: leastStepOf(writing, options),
    write:
      format == null
        ? undefined
        : createFormatter(writing, { values: [scale.min, scale.max] }, exactNumbers),
  });
}

function thinningOf(
  { fit, typesetter, styling: { options } }: LabelArea,
  writing: Writing,
  { step, round }: TickHints,
): Thinning & Pick<TickRequest, "own"> {
  const own = hasOwnTicks(writing.scale);
  const subdivided = !!(options.minorTicks || options.minorGrid);
  return {
    source: writing,
    round: own ? ownTicksOf(writing.scale) : (round ?? roundTicksOf(writing, subdivided)),
    own,
    size: typesetter.face.size,
    thin: fit.thin,
    keepEnds: fit.keepEnds || !!step?.encloses,
    greedy: options.labelOverlap === "greedy",
  };
}

/** Whether the ticks are dates on the calendar's steps, with nothing else to go by. */
const followsCalendar = ({ source, own, keepEnds }: TickRequest, options: Options): boolean =>
  showsDates(source) && !(own || keepEnds || source.scale.extension.ticks || isCounted(options));

function listedChoices(request: TickRequest, listed: TickValues, wording: Wording): TickChoices {
  if (listed.encloses) return niceChoices(request, listed);
  const namesPeriods = request.source.temporal && !listed.chosen;
  return fixedChoices(request, listed, namesPeriods ? namingPeriods(listed, wording) : listed);
}

/** The choices for a continuous axis. `wording` is the one that is preferred. */
export function tickChoices(
  area: LabelArea,
  writing: Writing,
  hints: TickHints,
  wording: Wording,
): TickChoices {
  const { options } = area.styling;
  const thinning = thinningOf(area, writing, hints);
  const listed =
    stepTicks(writing, options, hints.step) ?? hints.step ?? listedTicks(writing, options);
  // One period in view has no tick, and still has a name.
  const isPeriods = area.fit.centerPeriods && listed?.unit;
  if (listed && listed.values.length < 2 && !isPeriods) return fixedChoices(thinning, listed);

  const request = requestOf(writing, options, thinning, hints.spacing);
  const isCentred = area.fit.centerPeriods && writing.temporal;
  const edges = isCentred && (listed ?? firstStated(request, wording));
  if (edges) return centredChoices(request, edges, !!listed);
  if (listed) return listedChoices(request, listed, wording);
  return !hints.round && followsCalendar(request, options)
    ? dateChoices(area, writing, request)
    : unlistedChoices(writing, options, request, wording);
}
