import { warnOnce } from "../../base/errors.js";
import { isDiscrete, isScale } from "../../base/scales/read.js";
import type { AxisScale } from "../../base/scales/types.js";
import { isHorizontal, isOrient } from "../../base/sides.js";
import type { AxisEntry } from "../../frame/options.js";
import type { AxisFrameOptions, Plot } from "../frame/props.js";
import type { ViewProps } from "../props.js";

declare const process: { env: { NODE_ENV?: string } };

// d3-zoom's `transform.rescaleX(scales.x)` makes a scale that spans the plot, but is none of the
// frame's. An axis on such a scale is a "guest". When it reports itself, its scale joins the frame's
// under a name of its own, so that it gets its side, its margin and the theme as any axis does.

const GUEST = "guest ";

export interface GuestProps extends ViewProps, Pick<AxisEntry, "nice" | "inset" | "outside"> {
  /** The scale that the axis was given, for which `scale` is the name. */
  guest?: AxisScale;
}

export const isGuestName = (name: string): boolean => name.startsWith(GUEST);

/** Whether an axis is as long as the plot. One that is given a size is placed by its user. */
export function spansPlot({ scale, orient, width, height }: ViewProps, plot: Plot): boolean {
  if (!isScale(scale) || !isOrient(orient) || (width ?? height) !== undefined) return false;
  const range = scale.range();
  const [isAcross, ends] = [isHorizontal(orient), `${[range[0], range.at(-1)]}`];
  if (isAcross) return ends === `0,${plot.width}`;
  // Values run upward, and categories downward.
  return ends === (isDiscrete(scale) ? `0,${plot.height}` : `${plot.height},0`);
}

/** Whether a part is where its layout says, because no `transform` of the user's has moved it. */
export function isInPlot(node: Element): boolean {
  const moved = node.parentElement?.closest("[transform]");
  const ownMoves = node.getAttribute("transform")?.match(/\(/g)?.length;
  return moved?.parentElement?.localName === "svg" && ownMoves === 1;
}

/**
 * What a guest reports. The marks do not get its scale from the frame, so that must stay as it is.
 * A guest that its user has moved into place counts as outside, and takes no margin.
 */
export function asGuest(own: GuestProps, id: string, node: Element | null): GuestProps {
  const { nice, inset, ...kept } = own;
  if (process.env.NODE_ENV !== "production" && (nice || inset))
    warnOnce(
      "`nice` and `inset` have no effect on a scale that is not among the frame's `scales`. Pass the zoomed scale to the frame.",
    );
  const outside = !node || !isInPlot(node);
  return { ...kept, scale: GUEST + id, guest: own.scale as AxisScale, outside };
}

/** A frame's options, with the scales of its guests. */
export function withGuestScales(
  options: AxisFrameOptions,
  axes: readonly { props: GuestProps }[],
): AxisFrameOptions {
  const added = axes.flatMap(({ props: { scale, guest } }) => (guest ? [[scale, guest]] : []));
  if (!added.length) return options;
  return { ...options, scales: { ...options.scales, ...Object.fromEntries(added) } };
}
