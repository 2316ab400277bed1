import { clamp, toFinite } from "../shared/values.js";
import type { AxisContext } from "./context.js";
import { fitTitle } from "./fit/title.js";
import { NO_DATUM } from "./lines.js";
import { createTypesetter, lineHeightOf, linesOf, type Draft, type Typesetter } from "./text.js";
import type { AxisText } from "./types.js";

const ANCHORS = { start: [0, "left"], middle: [0.5, "center"], end: [1, "right"] } as const;

/** A title whose text is settled, so that labels know how much room it leaves them. */
export interface PendingTitle {
  typesetter: Typesetter;
  draft: Draft;
  /** The title's text before `fit` changed it. */
  text: string;
  /** The room across that it takes, padding included. */
  thickness: number;
}

export function prepareTitle(axis: AxisContext): PendingTitle | undefined {
  const {
    horizontal,
    outward,
    options: { title, titleAnchor, titleX, titleY, titlePadding },
    scale: {
      range: [start, end],
    },
  } = axis;
  if (!title) return undefined;
  const [share, align] = ANCHORS[titleAnchor ?? "middle"];
  const along = start + (end - start) * share;
  const typesetter = createTypesetter(axis, "title");
  const built = horizontal
    ? { text: title, align, baseline: outward > 0 ? "top" : "bottom", angle: 0, x: titleX ?? along }
    : { text: title, align, baseline: "bottom", angle: outward * 90, y: titleY ?? along };
  const across = horizontal ? titleY : titleX;
  const draft = typesetter.draft("", NO_DATUM, across == null ? built : { ...built, [horizontal ? "y" : "x"]: across });
  const text = linesOf(draft.channels).join(" ");
  if (axis.fit) fitTitle(axis, draft);
  return { typesetter, draft, text, thickness: toFinite(titlePadding) + draft.face.size + extraLines(draft) };
}

const extraLines = (draft: Draft): number => (linesOf(draft.channels).length - 1) * lineHeightOf(draft);

/** Puts the title beyond `reach`, the outer edge of the ticks and labels, unless the user has placed it. */
export function placeTitle(axis: AxisContext, { typesetter, draft }: PendingTitle, reach: number): AxisText<undefined> {
  const { minExtent, maxExtent, titlePadding } = axis.options;
  const extent = clamp(reach, toFinite(minExtent), toFinite(maxExtent, axis.fit ? Infinity : 200));
  // Lines run downward from the first, which is toward the plot on every side but the bottom.
  const across = extent + toFinite(titlePadding) + (axis.orient === "bottom" ? 0 : extraLines(draft));
  draft.channels[axis.horizontal ? "y" : "x"] ??= axis.outward * across;
  return typesetter.set(draft) as AxisText<undefined>;
}
