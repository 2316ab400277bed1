import { parseNumber, parseTime } from "../../format/parse.js";
import type { AxisScale, ScaleValue } from "../../scales/axisScale.js";
import { findScale, readScale } from "../../scales/read.js";
import { zoneOf } from "../../scales/zoneOf.js";
import { AxisError } from "../../shared/errors.js";
import { toFinite } from "../../shared/numbers.js";
import { namedZone, utcZone } from "../../time/zone.js";
import type { ContinuousScale } from "../continuousScale.js";
import { createBroken } from "./createBroken.js";
import { mergeCuts, type Interval } from "./cuts.js";

type Input<Value> = Value | number | string;

export interface BrokenScaleOptions {
  /** The pixels left at each cut. With 0 the axis runs on unmarked, as one of trading hours does. @default 12 */
  gap?: number;
  /** The IANA zone of intervals that are written without an offset. @default the scale's: local or UTC */
  timeZone?: string;
}

/** A continuous scale with intervals cut out. */
export type BrokenScale<Value> = ContinuousScale<Value>;

const DEFAULT_GAP = 12;
const PAIRS_FIX = "Pass a list of [start, end] pairs.";

function readIntervals(intervals: Iterable<unknown>, read: (end: unknown) => number): Interval[] {
  if (typeof intervals?.[Symbol.iterator] !== "function")
    throw new AxisError("intervals", intervals, PAIRS_FIX);
  return Array.from(intervals, (interval) => {
    if (!Array.isArray(interval) || interval.length !== 2)
      throw new AxisError("intervals", interval, PAIRS_FIX);
    return interval.map(read).sort((a, b) => a - b) as Interval;
  });
}

/** A copy of a numeric or time scale without the given intervals. They may overlap and come in any order. */
export function scaleBroken<Scale extends AxisScale>(
  scale: Scale,
  intervals: Iterable<readonly Input<ScaleValue<Scale>>[]>,
  { gap = DEFAULT_GAP, timeZone }: BrokenScaleOptions = {},
): BrokenScale<ScaleValue<Scale>> {
  const source = findScale(scale, undefined, "scale");
  if (!source.invert || !source.copy || source.bandwidth) {
    const fix = "Pass a continuous d3 scale, such as scaleLinear or scaleUtc.";
    throw new AxisError("scale", scale, fix);
  }
  if (!(gap >= 0)) throw new AxisError("gap", gap, "Use 0 or more pixels.");

  const { type, start, end } = readScale(source);
  const temporal = type === "time";
  let zone = utcZone;
  if (temporal) zone = timeZone == null ? zoneOf(source) : namedZone(timeZone);
  const read = (value: unknown): number =>
    temporal ? parseTime(value, zone, "intervals") : parseNumber(value, "intervals");
  const cutting = { cuts: mergeCuts(readIntervals(intervals, read)), gap: toFinite(gap), zone };
  const broken: unknown = createBroken(source.copy(), [start, end], cutting);
  return broken as BrokenScale<ScaleValue<Scale>>;
}
