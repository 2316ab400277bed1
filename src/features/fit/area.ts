import type { AxisText } from "../../axis/marks/mark.js";
import type { Typesetter } from "../../axis/marks/typesetter.js";
import type { Fit } from "../../axis/room.js";
import { sitsOnGrid } from "../../axis/steps/labels.js";
import { endAlong, reachOf, startAlong, type Placement } from "../../axis/steps/side.js";
import { isNumeric, type Writing } from "../../base/labels/label.js";
import { showsYears } from "../../base/labels/numbers.js";
import { clamp, gapsOf, largest, toFinite } from "../../base/numbers.js";
import type { ScaleInfo } from "../../base/scales/read.js";
import { distinctAmong } from "../../base/text/shorten.js";
import type { TickSettings } from "../../base/ticks/source.js";
import type { Rules } from "./judge.js";

// The room that labels have beside an axis, and the judge's rules for that room. Lengths "in em"
// are multiples of the labels' font size.

/** The space beside an axis in which a row of labels is fitted. */
export interface LabelArea extends Placement {
  fit: Fit;
  typesetter: Typesetter;
  /** How far outward the labels start, and how far they may reach. */
  from: number;
  reach: number;
}

/** Text counts as parallel to a direction if the sine of the angle between them is below this. */
export const PARALLEL = 0.02;
/** A label may pass its room by this many pixels, since glyphs do not fill their box. */
const SPARE = 0.5;
/** `Rules.tightGap`, in em. */
const TIGHT_GAP = { horizontal: 15, vertical: 7 };
/** The least space in em above a label that sits on its grid line. */
const HEADROOM = 1.3;

/** The pixels that labels may take, measured away from the axis, wherever that crosses the plot. */
export const depthOf = ({ side, from, reach }: LabelArea): number =>
  Math.max(0, reach - from - (side.inside ? side.outward * side.ticksAt : 0));

/**
 * The pixels along the axis that labels may cover. Labels at an angle that the user set cannot be
 * turned to save room, so they may reach to the very edge of the chart.
 */
export function allowedSpan({ scale, fit, typesetter }: LabelArea): [low: number, high: number] {
  const [before, after] = (typesetter.sets("angle") ? fit.edge : fit).maxOverhang;
  return [scale.low - before, scale.high + after];
}

/** Whether a label passes neither end of the room. */
export function isWithinEnds(
  { scale, side: { horizontal }, fit }: LabelArea,
  label: AxisText,
): boolean {
  const [before, after] = fit.edge.maxOverhang;
  return (
    startAlong(horizontal, label) >= scale.low - before - SPARE &&
    endAlong(horizontal, label) <= scale.high + after + SPARE
  );
}

/** See `Rules.headroom`. */
export const headroomOf = (area: Placement & Pick<LabelArea, "typesetter">): number =>
  sitsOnGrid(area) ? HEADROOM * area.typesetter.face.size : 0;

/**
 * The judge's rules for a row of `count` values. `texts` gives all the names in the row, so that a
 * shortened one is not mistaken for another.
 */
export function rulesOf(
  area: LabelArea,
  count: number,
  texts: () => string[] = () => [],
  mayCut: Rules["mayCut"] = (text) => !isNumeric(text),
): Rules {
  const { scale, side, styling, typesetter, reach } = area;
  const { horizontal } = side;
  const { labelSeparation } = styling.options;
  const { size } = typesetter.face;
  return {
    size,
    low: scale.low,
    high: scale.high,
    contains: (label) => reachOf(side, label) <= reach + SPARE && isWithinEnds(area, label),
    extent: (label) => endAlong(horizontal, label) - startAlong(horizontal, label),
    separation: labelSeparation == null ? undefined : toFinite(labelSeparation),
    headroom: headroomOf(area),
    mayCut,
    isDistinct: distinctAmong(texts),
    fewest: Math.min(2, count),
    widestGap: 0,
    tightGap: size * TIGHT_GAP[horizontal ? "horizontal" : "vertical"],
  };
}

/**
 * The widest gap that ticks at these pixels leave, between two of them or at an end of the axis.
 */
export const widestGapOf = ({ low, high }: ScaleInfo, pixels: number[]): number =>
  largest(gapsOf([low, high, ...pixels].sort((a, b) => a - b)), Number);

/**
 * The least n for which every nth of `count` labels could fit, if each took only its font `size`.
 */
export const leastStride = (count: number, length: number, size: number): number =>
  clamp(Math.ceil((size * (count - 1)) / (length || 1) - 0.01), 1, count);

/**
 * The least step between ticks: `tickMinStep`, and at least 1 on an axis of years, where 2020.5
 * would be odd. A domain that holds fewer than two whole years does need fractions.
 */
export function leastStepOf(writing: Writing, { tickMinStep }: TickSettings): number {
  const { min, max } = writing.scale;
  const hasWholeYears = showsYears(writing) && Math.floor(max) - Math.ceil(min) >= 1;
  return Math.max(toFinite(tickMinStep), hasWholeYears ? 1 : 0);
}
