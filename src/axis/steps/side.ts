import { largest, toFinite } from "../../base/numbers.js";
import { outToPlot, type ScaleInfo } from "../../base/scales/read.js";
import type { Orient } from "../../base/sides.js";
import { marksOf, partsWith, type AxisLayout } from "../layout.js";
import { direction, strokeReach } from "../marks/geometry.js";
import { isText, type AxisMark, type AxisText } from "../marks/mark.js";
import type { Channels, Styling } from "../marks/styling.js";

// One code path serves all four sides. The steps speak of "along" the axis, "across" it and
// "outward" from the plot, and these helpers turn that into x and y.

/** Where a straight axis is. */
export interface Side {
  orient: Orient;
  horizontal: boolean;
  /** The direction across that leads away from the plot. */
  outward: 1 | -1;
  /** Where the axis's origin is across the plot. */
  origin: number;
  /**
   * How far across from the origin the domain line is, and where the ticks start. Both are 0 unless
   * something moves them, as `crossAt` does.
   */
  lineAt: number;
  ticksAt: number;
  /** Whether `crossAt` has moved the labels into the plot. */
  inside?: boolean;
  /**
   * If the axis is one of a row that cross the plot, as in parallel coordinates: the pixels from one
   * to the next.
   */
  pitch?: number;
}

/** What it takes to put a mark on a straight axis. */
export interface Placement {
  scale: ScaleInfo;
  side: Side;
  styling: Styling;
}

type Direction = Pick<Side, "horizontal" | "outward">;

export const directionOf = ({ horizontal }: Side): "horizontal" | "vertical" =>
  horizontal ? "horizontal" : "vertical";

/** The channel that moves a mark along the axis, and the one that moves it across. */
export const alongChannel = ({ horizontal }: Direction): "x" | "y" => (horizontal ? "x" : "y");
export const acrossChannel = ({ horizontal }: Direction): "x" | "y" => (horizontal ? "y" : "x");

/** Where a text starts along the axis, and where it ends. */
export const startAlong = (horizontal: boolean, { bounds }: AxisText): number =>
  horizontal ? bounds.x1 : bounds.y1;
export const endAlong = (horizontal: boolean, { bounds }: AxisText): number =>
  horizontal ? bounds.x2 : bounds.y2;

/** How far a mark reaches outward from the axis's origin. */
export function reachOf({ horizontal, outward }: Direction, mark: AxisMark): number {
  if (isText(mark)) {
    const { x1, y1, x2, y2 } = mark.bounds;
    return Math.max(outward * (horizontal ? y1 : x1), outward * (horizontal ? y2 : x2));
  }
  const { x, y, x2, y2, style } = mark;
  return (
    Math.max(outward * (horizontal ? y : x), outward * (horizontal ? y2 : x2)) + strokeReach(style)
  );
}

/** How far the furthest of the marks reaches outward, or `floor` if that is more. */
export const outwardReach = (side: Direction, marks: readonly AxisMark[], floor = 0): number =>
  largest(marks, (mark) => reachOf(side, mark), floor);

/** Grows a layout's `thickness` and `overhang` to hold some of its parts, or all that take room. */
export function takeRoom(
  layout: AxisLayout,
  { scale, side, styling }: Placement,
  fields = partsWith("takesRoom"),
): void {
  const { horizontal } = side;
  const { overhang } = layout;
  const { low, high } = outToPlot(scale);
  const shift = toFinite(styling.options.position);
  for (const field of fields) {
    for (const mark of marksOf(layout, field)) {
      layout.thickness = Math.max(layout.thickness, reachOf(side, mark));
      if (!isText(mark)) continue;
      overhang[0] = Math.max(overhang[0], low - startAlong(horizontal, mark) - shift);
      overhang[1] = Math.max(overhang[1], endAlong(horizontal, mark) + shift - high);
    }
  }
}

/** How far a mark reaches from the axis's origin toward the plot. */
export const inwardReach = ({ horizontal, outward }: Direction, mark: AxisMark): number =>
  reachOf({ horizontal, outward: outward > 0 ? -1 : 1 }, mark);

/**
 * The direction away from the plot, in the coordinates of a text that is rotated by `angle`. For a
 * level label under the plot it is [0, 1]: not along its lines, but straight down across them.
 */
export function outwardInText(
  { horizontal, outward }: Direction,
  angle: number,
): [along: number, down: number] {
  const [cos, sin] = direction(angle);
  return horizontal ? [outward * sin, outward * cos] : [outward * cos, -outward * sin];
}

/** The channels that put text at a point, on the side of it that faces away from the plot. */
export function textAt(
  { horizontal, outward }: Direction,
  along: number,
  across: number,
  text: unknown,
): Channels {
  if (horizontal)
    return { x: along, y: across, text, align: "center", baseline: outward > 0 ? "top" : "bottom" };
  return { x: across, y: along, text, align: outward > 0 ? "left" : "right", baseline: "middle" };
}

/** The channels of a line across the axis, at `along`. */
export const acrossLine = (
  { horizontal }: Direction,
  along: number,
  from: number,
  to: number,
): Channels => (horizontal ? { x: along, y: from, y2: to } : { x: from, y: along, x2: to });
