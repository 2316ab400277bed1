import type { FitOptions } from "../../options/fit.js";
import type { Options } from "../../options/resolve.js";
import { assignSet, isObject } from "../../shared/objects.js";

/** Pixels around an axis: across it, and past each of its ends. */
type Extents = Required<Pick<FitOptions, "maxThickness" | "maxOverhang">>;

/** The room that an axis should keep to, and the `edge` beyond which it would be cut off. */
export interface FrameRoom extends Extents {
  edge: Extents;
}

/** The options of `fit`, settled. */
export interface Fit extends Required<FitOptions>, FrameRoom {}

const UNLIMITED: Extents = { maxThickness: Infinity, maxOverhang: [Infinity, Infinity] };

export const UNLIMITED_ROOM: FrameRoom = { ...UNLIMITED, edge: UNLIMITED };

export const DEFAULT_FIT: Fit = {
  wrap: true,
  rotate: true,
  shorten: true,
  thin: true,
  keepEnds: false,
  centerPeriods: false,
  ...UNLIMITED_ROOM,
};

/** The user's options on top of the frame's room, or nothing if `fit` is off. */
export function resolveFit(
  { fit, labelOverlap }: Options,
  room: FrameRoom | undefined,
): Fit | undefined {
  if (!(fit ?? room)) return undefined;
  const own: FitOptions = isObject(fit) ? fit : {};
  const { maxThickness, maxOverhang, edge } = room ?? DEFAULT_FIT;
  const settled = assignSet({ ...DEFAULT_FIT, maxThickness, maxOverhang, edge }, own);
  settled.thin &&= labelOverlap !== false;
  // Room that the user gives is all that there is.
  settled.edge = {
    maxThickness: own.maxThickness ?? settled.edge.maxThickness,
    maxOverhang: own.maxOverhang ?? settled.edge.maxOverhang,
  };
  return settled;
}
