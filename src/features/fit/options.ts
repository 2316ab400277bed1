import type { Options } from "../../axis/props/resolve.js";
import { UNLIMITED_ROOM, type Fit, type FrameRoom } from "../../axis/room.js";
import { assignSet, isObject } from "../../base/objects.js";

/** What `fit` may do, and in how much room. */
export interface FitOptions {
  /** Break labels into lines. @default true */
  wrap?: boolean;
  /** Slant labels or stand them upright. @default true */
  rotate?: boolean;
  /** Cut labels with an ellipsis, and abbreviate long numbers. @default true */
  shorten?: boolean;
  /** Leave labels out. @default true */
  thin?: boolean;
  /** Label the first and the last value, even if the last gap is then uneven. @default false */
  keepEnds?: boolean;
  /** On a time axis, put each label in the middle of the period that it names. @default false */
  centerPeriods?: boolean;
  /**
   * The pixels across the axis that ticks, labels and title may take. @default 180 for the labels
   * alone
   */
  maxThickness?: number;
  /**
   * The pixels that labels may reach past the left and right, or the top and bottom, end. @default
   * no limit
   */
  maxOverhang?: readonly [number, number];
}

declare module "../../axis/props/axisProps.js" {
  interface AxisOptions<Value> {
    /** Choose ticks and lay out labels so that they can be read. @default false; true in a frame */
    fit?: boolean | FitOptions;
  }
}

declare module "../../axis/room.js" {
  interface Fit extends Required<FitOptions> {}
}

export const DEFAULT_FIT: Fit = {
  wrap: true,
  rotate: true,
  shorten: true,
  thin: true,
  keepEnds: false,
  centerPeriods: false,
  ...UNLIMITED_ROOM,
};

/** The user's options on top of the room that a frame gives. It is undefined if `fit` is off. */
export function resolveFit(
  { fit, labelOverlap }: Options,
  room: FrameRoom | undefined,
): Fit | undefined {
  if (!(fit ?? room)) return undefined;
  const own: FitOptions = isObject(fit) ? fit : {};
  const settled = assignSet({ ...DEFAULT_FIT, ...room }, own);
  settled.thin &&= labelOverlap !== false;
  // Labels may exceed a frame's suggested room if they must, but never a limit that the user set.
  settled.edge = {
    maxThickness: own.maxThickness ?? settled.edge.maxThickness,
    maxOverhang: own.maxOverhang ?? settled.edge.maxOverhang,
  };
  return settled;
}
