import { toFinite } from "../shared/numbers.js";
import { isObject } from "../shared/objects.js";
import { isHorizontal, type Orient } from "../shared/sides.js";

export type Margin = Record<Orient, number>;

export const OPPOSITE = { top: "bottom", right: "left", bottom: "top", left: "right" } as const;

export const bySide = (value: (side: Orient) => number): Margin => ({
  top: value("top"),
  right: value("right"),
  bottom: value("bottom"),
  left: value("left"),
});

/** The sides at the ends of an axis. */
export const endsOf = (orient: Orient): [Orient, Orient] =>
  isHorizontal(orient) ? ["left", "right"] : ["top", "bottom"];

/** One side's pixels from a prop that has a number for all sides, or one for each. */
export const marginAt = (
  setting: number | Partial<Margin> | undefined,
  side: Orient,
  fallback: number,
): number => toFinite(isObject(setting) ? setting[side] : setting, fallback);
