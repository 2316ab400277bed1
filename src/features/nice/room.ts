import type { Fit } from "../../axis/room.js";
import { directionOf } from "../../axis/steps/side.js";
import { ROOMY, wordingsOf } from "../../base/labels/wordings.js";
import { gapsOf, largest } from "../../base/numbers.js";
import { NO_EXTENSION, type TickValues } from "../../base/scales/extension.js";
import { fillGaps } from "../../base/ticks/round.js";
import { inDomainOrder } from "../../base/ticks/source.js";
import { isEven } from "../../base/ticks/thin.js";
import { readableCount, SPACING } from "../fit/area.js";
import { pitchOfDates } from "../fit/dates.js";
import { SPACIOUS_SHARE, WIDE_GAP } from "../fit/judge.js";
import { readsWell } from "../fit/labelToFit.js";
import { withEnds, type NiceAxis } from "./domain.js";
import type { Enclosure } from "./enclosures.js";

// Tells `nice` whether the labels of a step would have room, by a quick estimate or by trying
// `fit`.

/** Uneven ticks leave a stretch bare if it is more than this share of the axis. */
const BARE_SHARE = 0.4;
/**
 * Numbers are abbreviated to make room for a step only if that leaves this share of each: 25k, but
 * not 9.4k.
 */
const ABBREVIATED_SHARE = 0.7;

/** Numbers on a vertical axis surely fit if they have this many em between ticks and across. */
const ROOMY_COLUMN = { pitch: 1.3, width: 10 };
/**
 * These move labels off their ticks or keep them apart, so that only the judge can tell what fits.
 */
const MOVING_PROPS = [
  "encode",
  "labelSeparation",
  "labelOnGrid",
  "labelOffset",
  "labelFlush",
  "labelBaseline",
  "tickOffset",
] as const;

/** The number of ticks that reads best on an axis. */
export const readableOn = ({ scale, side, typesetter }: NiceAxis): number =>
  readableCount(scale.length, SPACING[directionOf(side)].best, typesetter.face.size);

/**
 * The ticks of an enclosure on the `widened` axis. If the scale stretches them so that much of the
 * axis is bare, as a square-root scale does, round values are added there.
 */
export function ticksOn(widened: NiceAxis, { values, unit, weekdays }: Enclosure): TickValues {
  const { scale } = widened;
  const pitch = scale.length / readableOn(widened);
  const pixels = values.map(scale.position);
  const isBare =
    !isEven(pixels) && largest(gapsOf(pixels), Number) > Math.max(BARE_SHARE * scale.length, pitch);
  const mayFill = isBare && !unit && !scale.extension.ticks && scale.type !== "log";
  const shown = mayFill ? fillGaps(scale, values, pitch) : values;
  return { values: inDomainOrder(scale, shown), unit, weekdays, encloses: true };
}

/**
 * The pixels that even ticks need between them, whichever labels stand side by side. It is 0 where
 * only the judge can tell.
 */
function pitchNeeded(axis: NiceAxis, { values, unit }: Enclosure): number {
  const { scale, side, writing, typesetter, fit } = axis;
  if (scale.extension.breaks) return 0;
  const wordings = wordingsOf(writing, { ...ROOMY, abbreviate: !!fit?.shorten });
  if (unit) return pitchOfDates(axis, writing, wordings[0], unit);
  if (!side.horizontal || typesetter.sets("angle")) return 0;
  const { size, width } = typesetter.face;
  const [full, short = full] = wordings.map(({ write }) => write({ values, encloses: true }));
  const isWorthIt = short.every(
    (label, i) => label === full[i] || label.length <= ABBREVIATED_SHARE * full[i].length,
  );
  const widest = largest((isWorthIt ? short : full).flat(), width);
  return widest + Math.max(WIDE_GAP * size, SPACIOUS_SHARE * widest);
}

/** Whether `fit` would label every tick of an enclosure. */
export function labelsAll(axis: NiceAxis, enclosure: Enclosure): boolean {
  const trial = withEnds(axis, enclosure.ends);
  return readsWell(trial, trial.writing, axis.fit as Fit, ticksOn(trial, enclosure));
}

/** An enclosure with one more step, if the scale has one. */
export function withNext(enclosure: Enclosure): Enclosure {
  const { values, ends, next } = enclosure;
  if (next === undefined) return enclosure;
  return { ...enclosure, values: [...values, next], ends: [ends[0], next] };
}

/**
 * Whether labels are plain numbers, one above another, that are too far apart to touch and too
 * short to be cut off.
 */
function isPlainlyRoomy(axis: NiceAxis, pitch: number): boolean {
  const { scale, side, writing, styling, typesetter, fit } = axis;
  const { options } = styling;
  const { size } = typesetter.face;
  const isStraight =
    scale.type === "linear" && scale.domain.length === 2 && scale.extension === NO_EXTENSION;
  const isPlain = !(
    writing.temporal ||
    writing.format ||
    typesetter.varies ||
    typesetter.sets("angle") ||
    MOVING_PROPS.some((name) => options[name])
  );
  const width = Math.min((fit as Fit).maxThickness, Number(options.labelLimit) || Infinity);
  return (
    !side.horizontal &&
    isStraight &&
    isPlain &&
    pitch >= ROOMY_COLUMN.pitch * size &&
    width >= ROOMY_COLUMN.width * size
  );
}

/**
 * Whether the labels of a step have room wherever the data may move to. At worst, each end of the
 * data is just past a tick, which takes one step more.
 */
export function hasRoom(axis: NiceAxis, enclosure: Enclosure): boolean {
  const liesWell = enclosure.values.length < +enclosure.steps.toFixed(6) + 2;
  const fullest = liesWell ? withNext(enclosure) : enclosure;
  const pitch = axis.scale.length / (fullest.values.length - 1);
  if (isPlainlyRoomy(axis, pitch)) return true;
  return pitch >= pitchNeeded(axis, enclosure) && labelsAll(axis, fullest);
}
