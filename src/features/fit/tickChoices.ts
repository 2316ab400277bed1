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
import {
  JUST_UNDER,
  ownTicksOf,
  roundTicksOf,
  showsDates,
  SURPLUS,
  type RoundTicks,
} from "../../base/ticks/ladder.js";
import { desiredCount } from "../../base/ticks/plain.js";
import { POWERS_FROM } from "../../base/ticks/powers.js";
import { givenValues } from "../../base/ticks/readProps.js";
import { halved, respectsStep, stepApart, type TickSettings } from "../../base/ticks/source.js";
import { intervalTicks, isInterval, stepTicks } from "../../base/ticks/step.js";
import { isEven } from "../../base/ticks/thin.js";
import { leastStepOf, type LabelArea } from "./area.js";
import {
  allLabelled,
  fixedChoices,
  oncePerLabel,
  pixelsOf,
  stated,
  type Thinning,
  type TickChoices,
} from "./choices.js";
import { oneForEachWord } from "./coarse.js";
import { centredChoices, dateChoices, datesOnStep } from "./dates.js";
import { mostLabels } from "./density.js";
import { roundChoices, roundSets, withEndTicks, type TickRequest } from "./roundChoices.js";

// Decides which kind of choices a continuous axis has. Ticks may be listed (by `values`, a step,
// `nice` or the scale), counted (by `tickCount`), or left to `fit`.

/** Where the ticks of a continuous axis would best be. */
export interface TickHints {
  /** The most labels that read well, where that is not as on a straight axis. */
  most?: number;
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
    sparse: request.most < SURPLUS * SPARSE_COUNT && request.source.scale.domain.length === 2,
  };
}

/**
 * The choices for the ticks of `nice`. Every way to label them all is tried before any is thinned,
 * and even ticks are thinned only evenly.
 */
function niceChoices(thinning: Thinning, ticks: TickValues): TickChoices {
  const { source, thin } = thinning;
  const thinned = fixedChoices(thinning, ticks);
  return {
    preferred: (wording) =>
      source.temporal
        ? datesOnStep(thinning, ticks, wording)
        : [{ ...allLabelled(ticks), spacious: true, forced: !thin }],
    *fallback(wording) {
      yield* thinned.preferred(wording);
      const isRegular = isEven(pixelsOf(source, ticks));
      for (const choice of thinned.fallback(wording))
        if (!isRegular || isEven(pixelsOf(source, choice.labelled))) yield choice;
    },
    fixed: ticks,
    // The judge allows wider gaps between longer labels, which must not be why a wording wins.
    sparse: source.temporal,
  };
}

function requestOf(area: LabelArea, writing: Writing, hints: TickHints): TickRequest {
  const { fit, typesetter, styling } = area;
  const { options } = styling;
  const { scale, format } = writing;
  const own = hasOwnTicks(scale);
  const counted = isCounted(options);
  const minStep = leastStepOf(writing, options);
  const usualPowers = counted ? Infinity : POWERS_FROM.usual;
  const powersFrom = options.minorTicks || options.minorGrid ? POWERS_FROM.subdivided : usualPowers;
  return {
    source: writing,
    own,
    round: own
      ? ownTicksOf(scale)
      : (hints.round ?? roundTicksOf(writing, { counted, powersFrom, minStep })),
    // A domain of six steps may hold seven ticks, so six labels allow just under six steps.
    most: counted
      ? SURPLUS * desiredCount(scale, options)
      : JUST_UNDER * (hints.most ?? mostLabels(area, writing)),
    minStep,
    write:
      format == null || isNaN(scale.min)
        ? undefined
        : createFormatter(writing, { values: [scale.min, scale.max] }, exactNumbers),
    size: typesetter.face.size,
    thin: fit.thin,
    keepEnds: fit.keepEnds || !!hints.step?.encloses,
    greedy: options.labelOverlap === "greedy",
  };
}

function listedChoices(request: TickRequest, listed: TickValues, wording: Wording): TickChoices {
  if (listed.values.length < 2) return fixedChoices(request, listed);
  if (listed.encloses) return niceChoices(request, listed);
  const namesPeriods = request.source.temporal && !listed.chosen;
  return fixedChoices(request, listed, namesPeriods ? namingPeriods(listed, wording) : listed);
}

/** The choices where neither the ticks nor their number is given. */
function freeChoices(
  area: LabelArea,
  writing: Writing,
  request: TickRequest,
  hints: TickHints,
): TickChoices {
  const { most, round, own, keepEnds, minStep } = request;
  const followsCalendar =
    showsDates(writing) && !(own || keepEnds || hints.round || writing.scale.extension.ticks);
  const choices = followsCalendar ? dateChoices(area, writing, request) : roundChoices(request);
  // If `tickMinStep` rules out the step that reads best, wide gaps are what the user asked for.
  const sparse = !!area.styling.options.tickMinStep && !respectsStep(writing, minStep, round(most));
  return { ...choices, sparse };
}

/** One tick for each word, if a format function writes numbers as words. */
function wordTicks({ format, temporal }: Writing, request: TickRequest): TickValues | undefined {
  const { source, write, round, most } = request;
  if (!write || typeof format !== "function" || temporal) return undefined;
  return oneForEachWord(source, write, round(2 * most));
}

/** The choices for a continuous axis. `wording` is the one that is preferred. */
export function tickChoices(
  area: LabelArea,
  writing: Writing,
  hints: TickHints,
  wording: Wording,
): TickChoices {
  const { options } = area.styling;
  const request = requestOf(area, writing, hints);
  const listed =
    stepTicks(writing, options, hints.step) ?? hints.step ?? listedTicks(writing, options);

  const isCentred = area.fit.centerPeriods && writing.temporal;
  const edges = isCentred && (listed ?? firstStated(request, wording));
  // One period in view has no tick, and still has a name.
  if (edges && (edges.values.length > 1 || edges.unit))
    return centredChoices(request, edges, !!listed);
  if (listed) return listedChoices(request, listed, wording);
  const fixed = request.most > 0 ? wordTicks(writing, request) : { values: [] };
  if (fixed) return fixedChoices(request, fixed);
  const counted = isCounted(options) && firstStated(request, wording);
  return counted
    ? countedChoices(request, withEndTicks(request, counted, wording))
    : freeChoices(area, writing, request, hints);
}
