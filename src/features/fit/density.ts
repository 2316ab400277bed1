import type { Fit } from "../../axis/room.js";
import { sitsOnGrid } from "../../axis/steps/labels.js";
import type { Writing } from "../../base/labels/label.js";
import type { Wording } from "../../base/labels/wordings.js";
import { clamp, largest } from "../../base/numbers.js";
import { toArray } from "../../base/objects.js";
import { toValue } from "../../base/scales/read.js";
import type { Rung } from "../../base/ticks/ladder.js";
import { DURATIONS, type Unit } from "../../base/time/intervals.js";
import { fromWall } from "../../base/time/zone.js";
import type { LabelArea } from "./area.js";

// How many labels an axis should have, and which rung of the ladder gives them. `fit` and `nice`
// both take the finest round step that gives no more labels than the axis's length calls for.

/**
 * The most labels grow with the square root of the length in em, times one of these factors: an
 * axis that is four times as long gets twice as many. A phone's column has 6 and a desktop's 9.
 * Labels in a row, or on their grid lines, want more space. Dates are looked up, and want less.
 */
const DENSITY = { column: 1.49, onGrid: 1.15, row: 1.24, dates: 1.7 };
/** With fewer than the `least`, the next coarser step might leave half of the axis bare. */
const LABELS = { least: 4, leastDates: 7, most: 100 };

/** The most labels for a length in em. */
export function labelsFor(ems: number, kind: keyof typeof DENSITY): number {
  const least = kind === "dates" ? LABELS.leastDates : LABELS.least;
  return clamp(Math.round(DENSITY[kind] * Math.sqrt(ems)) || 0, least, LABELS.most);
}

type Labelled = Pick<LabelArea, "scale" | "side" | "styling" | "typesetter"> & { fit?: Fit };

/**
 * The length that an axis keeps whatever its labels are. Going by its real length would let a step
 * change back and forth, as "4M" becomes "4,000,000", takes a wider margin, and shortens the axis.
 */
export const sureLength = ({ scale, fit }: Labelled): number =>
  Math.max(0, scale.length - (fit?.atRisk ?? 0));

/** The most labels that a straight axis should have. */
export function mostLabels(axis: Labelled, { temporal }: Writing): number {
  const upright = sitsOnGrid(axis) ? "onGrid" : "column";
  const forNumbers = axis.side.horizontal ? "row" : upright;
  const ems = sureLength(axis) / (axis.typesetter.face.size || 1);
  return labelsFor(ems, temporal ? "dates" : forNumbers);
}

/**
 * The first rung whose labels have room. If none has, it is the coarsest that still makes `fewest`
 * steps, and its labels will be thinned.
 */
export function firstWithRoom<Each extends Rung>(
  rungs: Iterable<Each>,
  fewest: number,
  hasRoom: (rung: Each) => boolean,
): Each | undefined {
  let chosen: Each | undefined;
  for (const rung of rungs) {
    if (chosen && (rung.steps ?? rung.values.length - 1) < fewest) break;
    chosen = rung;
    if (hasRoom(rung)) break;
  }
  return chosen;
}

/**
 * The width of dates depends on where the domain lies, since a new day or year adds to a label.
 * Going by the real labels would make the step flicker in a pan, so this wall time stands for them.
 * Its parts are all long: 10:48:48 PM on 28 September 2000.
 */
const SAMPLE = 970181328000;
/** The gap between level dates in em, and what each line of a label takes in a column. */
export const EMS = { gap: 1.4, line: 1.35 };
/**
 * Months are so much easier to read than weeks that they are taken once there are this many. An
 * axis is long from so many `ems`.
 */
const ENOUGH_MONTHS = { short: 3, long: 4, ems: 40 };

/**
 * Whether the sample can stand for the labels. A user's `format` may not expect a date from outside
 * the domain, and turned labels need their room in another direction.
 */
export const isSampled = ({ typesetter }: Labelled, { temporal, format }: Writing): boolean =>
  temporal && format == null && !typesetter.sets("angle");

/** The pixels that ticks of `unit` need between them, as far as the sample can tell. */
export function pitchOfDates(
  axis: Labelled,
  writing: Writing,
  wording: Wording,
  unit: Unit | undefined,
  gap = EMS.gap,
): number {
  const { min, max, length } = axis.scale;
  const { size, width } = axis.typesetter.face;
  const months = ENOUGH_MONTHS[length < ENOUGH_MONTHS.ems * size ? "short" : "long"];
  if (unit === "week" && max - min >= months * DURATIONS.month) return Infinity;
  if (!isSampled(axis, writing)) return 0;
  const sample = toValue(writing.scale, fromWall(writing.calendar.zone, SAMPLE));
  const [first, second] = wording.write({ values: [sample, sample], unit }).map(toArray<string>);
  return axis.side.horizontal
    ? (largest(first, width) + largest(second, width)) / 2 + gap * size
    : first.length * EMS.line * size;
}
