import { shifted } from "../../axis/marks/geometry.js";
import { warnOnce } from "../../base/errors.js";
import type { AxisEntry } from "../../frame/options.js";
import type { Frame } from "../frame/context.js";
import { isInPlot } from "./guests.js";
import type { Inherited, Part } from "./parent.js";

// Warnings about the children of a frame. For development only.

/** Text may pass the frame's edge by this many pixels, which its glyphs do not fill. */
const SPARE = 2;

function showsOverflow(node: Element): boolean {
  const svg = node.closest("svg") as SVGSVGElement;
  return [svg.getAttribute("overflow"), getComputedStyle(svg).overflow].includes("visible");
}

function isClipped(frame: Frame, part: Part, { layout }: Required<Inherited>): boolean {
  const { left, top } = frame.plot.margin;
  const texts = part === "axis" ? [...layout.labels, ...layout.title] : layout.title;
  return texts.some(({ bounds }) => {
    const { x1, y1, x2, y2 } = shifted(bounds, layout.x + left, layout.y + top);
    return Math.max(-x1, -y1, x2 - frame.outerWidth, y2 - frame.outerHeight) > SPARE;
  });
}

function adviceFor(part: Part, takesChildren: boolean): string {
  if (!takesChildren)
    return "A frame with `axes` keeps no margin for its children. Remove `axes` and write each as an <Axis>, or list this one in `axes`, or set `margin`.";
  return part === "title"
    ? "Put the <AxisTitle> inside its <Axis>, and the frame keeps room for it."
    : "The frame keeps a margin only for its own scales. Add this one to `scales`, or set `margin`.";
}

function checkZindex({ layout }: Required<Inherited>, node: Element): void {
  if (layout.zindex > 0 && node.nextElementSibling?.matches(":not([data-axis], [data-part])"))
    warnOnce(
      "`zindex` does not move a child axis, which is painted where it stands. Put it after the marks.",
    );
}

/** Warns of a child axis that is aligned to nothing. */
export function checkAlignments(entries: readonly AxisEntry[]): void {
  for (const { alignTo } of entries) {
    if (alignTo != null && !entries.some(({ scale }) => scale === alignTo))
      warnOnce(
        `\`alignTo\` has no effect, because the scale "${alignTo}" has no axis. Add an <Axis> for it.`,
      );
  }
}

/** Warns of a child that a frame cannot draw as it was written. */
export function checkChild(
  frame: Frame,
  takesChildren: boolean,
  part: Part,
  drawn: Required<Inherited>,
  node: Element,
): void {
  if (part === "grid") return;
  if (frame.axes.some(({ layout }) => layout === drawn.layout)) return checkZindex(drawn, node);
  if (isClipped(frame, part, drawn) && isInPlot(node) && !showsOverflow(node))
    warnOnce(`A child of an AxisFrame is clipped at its edge. ${adviceFor(part, takesChildren)}`);
}
