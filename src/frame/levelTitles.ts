import { layoutWith } from "../layout/axis.js";
import type { AxisLayout } from "../layout/result.js";
import { distance, shifted, TEXT_SPARE } from "../marks/geometry.js";
import type { Bounds } from "../marks/mark.js";
import { isHorizontal } from "../shared/sides.js";
import type { Pass } from "./axisRoom.js";
import type { FrameLayout } from "./options.js";

/** The gap that a level title keeps to what is below or beside it. */
const GAP = 4;

/** The box of a vertical axis's title, if that is level and above the plot. */
function levelTitleOf(layout: AxisLayout): Bounds | undefined {
  const [title] = layout.title;
  if (!title || title.angle || isHorizontal(layout.orient)) return undefined;
  const box = shifted(title.bounds, layout.x, layout.y);
  return box.y2 <= 0 ? box : undefined;
}

const boxOfTopAxis = ({ y, thickness, overhang }: AxisLayout, width: number): Bounds => ({
  x1: -overhang[0],
  x2: width + overhang[1],
  y1: y - thickness,
  y2: y,
});

/** How far a box has to move up to be clear of some others. */
function riseOver(box: Bounds, others: Bounds[]): number {
  let rise = 0;
  for (const other of [...others].sort((a, b) => b.y2 - a.y2)) {
    if (distance(shifted(box, 0, -rise), other) < GAP) rise = box.y2 - other.y1 + GAP;
  }
  return rise;
}

/**
 * A theme may set the titles of vertical axes above the plot, where they can meet a top axis or
 * each other. Moves those up, in place in `axes`, and gives how far above the plot they then reach.
 */
export function raiseLevelTitles({ plan, width, limits }: Pass, axes: FrameLayout["axes"]): number {
  const taken = axes
    .filter(({ layout }) => layout.orient === "top" && layout.thickness)
    .map(({ layout }) => boxOfTopAxis(layout, width));
  let reach = 0;
  for (const axis of axes) {
    const box = levelTitleOf(axis.layout);
    if (!box) continue;
    const wanted = axis.props.titleY == null ? riseOver(box, taken) : 0;
    const rise = wanted - box.y1 <= limits.edge.top + TEXT_SPARE ? wanted : 0;
    taken.push(shifted(box, 0, -rise));
    if (!rise) continue;
    axis.props = { ...axis.props, titleY: axis.layout.title[0].y - rise };
    axis.layout = layoutWith(axis.props, plan.environment);
    reach = Math.max(reach, axis.layout.overhang[0]);
  }
  return reach;
}
