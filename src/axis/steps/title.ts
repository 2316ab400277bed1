import { clamp, toFinite } from "../../base/numbers.js";
import { outToPlot } from "../../base/scales/read.js";
import { NO_DATUM, type AxisText } from "../marks/mark.js";
import type { Channels, Styling } from "../marks/styling.js";
import {
  createTypesetter,
  extraLines,
  linesOf,
  type Draft,
  type Typesetter,
} from "../marks/typesetter.js";
import { acrossChannel, type Placement, type Side } from "./side.js";

// The title is laid out in two steps. It is drafted first, because `fit` has to know how much room
// it takes, and placed last, beyond the labels.

const ANCHORS = {
  start: { share: 0, align: "left" },
  middle: { share: 0.5, align: "center" },
  end: { share: 1, align: "right" },
};

/** A title whose text is settled, but whose distance from the axis is not. */
export interface PendingTitle {
  typesetter: Typesetter;
  draft: Draft;
  /** The whole text, for screen readers. */
  text: string;
  /** How much further out its anchor stands, so that its later lines clear the labels. */
  inset: number;
  /** The furthest that labels may push it outward, unless the prop `maxExtent` says. */
  maxExtent: number;
}

/** What `AxisTitle` adds to the props of its axis, whose `title` is the plain text. */
export interface MarkupProps {
  /** The elements inside an `AxisTitle`, as JSON, which compares like any other prop. */
  titleMarkup?: string;
  /** Swaps the plain title for that markup. It comes from the `richText` feature. */
  titleSetter?(
    typesetter: Typesetter,
    draft: Draft,
    markup: string,
    styling: Styling,
  ): Pick<PendingTitle, "typesetter" | "draft" | "text">;
}

const VEGA_MAX_EXTENT = 200;

/**
 * A title's later lines run below its first. On every side but the bottom that is toward the
 * labels, so the title moves outward by their height.
 */
export const insetOf = ({ orient }: Side, draft: Draft): number =>
  orient === "bottom" ? 0 : extraLines(draft);

/** A level title above an axis that crosses the plot would else stay in the plot's corner. */
function centreOnLine({ channels }: Draft, side: Side, { given }: Styling): void {
  if (channels.angle || channels.x != null) return;
  channels.x = side.lineAt;
  if (!given.titleAlign) channels.align = "center";
}

/** Drafts the title with the anchor and angle that Vega gives it. */
export function draftTitle({ scale, side, styling }: Placement): PendingTitle | undefined {
  const { horizontal, outward } = side;
  const { title, titleAnchor, titleX, titleY } = styling.options;
  const { titleMarkup, titleSetter } = styling.options as MarkupProps;
  if (!title) return undefined;
  const { share, align } = ANCHORS[titleAnchor ?? "middle"];
  const { start, end } = outToPlot(scale);
  const along = start + (end - start) * share;
  const typesetter = createTypesetter(styling, "title");
  const built: Channels = horizontal
    ? { text: title, align, baseline: outward > 0 ? "top" : "bottom", angle: 0, x: titleX ?? along }
    : { text: title, align, baseline: "bottom", angle: outward * 90, y: titleY ?? along };
  const across = horizontal ? titleY : titleX;
  if (across != null) built[acrossChannel(side)] = across;
  const draft = typesetter.draft("", NO_DATUM, built);
  if (side.inside && !horizontal && titleY != null) centreOnLine(draft, side, styling);
  return {
    typesetter,
    draft,
    text: linesOf(draft.channels).join(" "),
    inset: insetOf(side, draft),
    maxExtent: VEGA_MAX_EXTENT,
    ...(titleMarkup && titleSetter?.(typesetter, draft, titleMarkup, styling)),
  };
}

/**
 * Sets the title beyond `reach`, the outer edge of the ticks and labels, unless `titleX`, `titleY`
 * or an encoding has placed it. The title of an axis that crosses the plot stays at the edge, clear
 * of the marks, unless there is a row of such axes, each of which needs its own beside it.
 */
export function placeTitle(
  { side, styling }: Placement,
  title: PendingTitle,
  reach: number,
): AxisText<undefined> {
  const { minExtent, maxExtent, titlePadding } = styling.options;
  const start = side.pitch ? side.outward * side.lineAt : 0;
  const extent =
    start +
    clamp(Math.max(0, reach - start), toFinite(minExtent), toFinite(maxExtent, title.maxExtent));
  title.draft.channels[acrossChannel(side)] ??=
    side.outward * (extent + toFinite(titlePadding) + title.inset);
  return title.typesetter.set(title.draft) as AxisText<undefined>;
}
