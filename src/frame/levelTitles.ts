import type { AxisLayout } from "../axis/layout.js";
import { layoutWith } from "../axis/layoutAxis.js";
import { distance, shifted, TEXT_SPARE } from "../axis/marks/geometry.js";
import type { AxisText, Bounds } from "../axis/marks/mark.js";
import { inwardReach } from "../axis/steps/side.js";
import { largest } from "../base/numbers.js";
import { withSet } from "../base/objects.js";
import { isHorizontal } from "../base/sides.js";
import { remembered } from "./memo.js";
import type { FrameLayout } from "./options.js";
import { isInside, type Pass } from "./roomForAxis.js";

// The factor of a vertical axis, such as "×10⁶", stands above the plot, and a theme may put its
// title there too, written level. This keeps such text clear of labels, of a top axis and of other
// such text.

/** The gap that a level title keeps to what is below or beside it. */
const GAP = 4;
/** The share of a frame's height that may go to the text above its plot. */
const MOST_SHARE = 0.45;

/** The box of a vertical axis's title or factor, if that is level and above the plot. */
function boxAbovePlot(
  { orient, x, y }: AxisLayout,
  text: AxisText | undefined,
): Bounds | undefined {
  if (!text || text.angle || isHorizontal(orient)) return undefined;
  const box = shifted(text.bounds, x, y);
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

/** The props that put a title inside the plot's top corner, clear of labels that reach into it. */
function insidePlot({ orient, labels }: AxisLayout, title: AxisText, width: number): object {
  const outward = orient === "right" ? 1 : -1;
  const below = labels.filter(({ bounds }) => bounds.y2 > 0);
  const inset = GAP + largest(below, (label) => inwardReach({ horizontal: false, outward }, label));
  return { titleX: -outward * inset, titleY: GAP - title.box.y1, titleLimit: width - inset };
}

/**
 * Moves level titles and factors up until they are clear, changing `axes` in place. Returns how far
 * above the plot they then reach.
 */
export function raiseLevelTitles(pass: Pass, axes: FrameLayout["axes"]): number {
  const { setup, width, limits } = pass;
  const inFrame = axes.filter((_, i) => !setup.input.axes[i].outside);
  const taken = inFrame
    .filter(({ layout }) => layout.orient === "top" && layout.thickness)
    .map(({ layout }) => boxOfTopAxis(layout, width));
  const room = Math.min(limits.edge.top, MOST_SHARE * setup.input.height);
  let reach = 0;

  function raise(axis: FrameLayout["axes"][number], part: "factor" | "title"): void {
    const text = axis.layout[part]?.[0];
    const box = boxAbovePlot(axis.layout, text);
    if (!text || !box) return;
    const { layout, props } = axis;
    const labels = layout.labels.map(({ bounds }) => shifted(bounds, layout.x, layout.y));
    const isPlaced = part === "title" && props.titleY != null;
    const rise = isPlaced ? 0 : riseOver(box, part === "title" ? [...taken, ...labels] : taken);
    // A margin of 0 makes `room` negative, and asks for the text to overflow the frame.
    const hasRoom = rise - box.y1 <= room + TEXT_SPARE || room < 0;
    if (hasRoom) taken.push(shifted(box, 0, -rise));
    if (isPlaced || (hasRoom && !rise)) return;
    // A factor that has no room to rise finds its own place in the plot.
    const lowered = isInside(props)
      ? { titleY: GAP - text.box.y1 }
      : insidePlot(layout, text, width);
    const title = hasRoom ? { titleY: text.y - rise } : lowered;
    const moved = part === "factor" ? { factorRise: rise } : title;
    axis.props = withSet(moved, props) as typeof props;
    axis.layout = remembered(pass, axes.indexOf(axis), part, axis.props, layoutWith);
    reach = Math.max(reach, axis.layout.overhang[0]);
  }

  for (const axis of inFrame) {
    raise(axis, "title");
    raise(axis, "factor");
  }
  return reach;
}
