import { endAlong, outwardReach, startAlong } from "../marks/geometry.js";
import { NO_DATUM, type AxisText } from "../marks/mark.js";
import {
  createTypesetter,
  extraLines,
  linesOf,
  type Draft,
  type Typesetter,
} from "../marks/typesetter.js";
import { clamp, toFinite } from "../shared/numbers.js";
import type { AxisContext } from "./context.js";
import { fitCrosswiseTitle, fitTitle, runsAlong } from "./fit/title.js";

const ANCHORS = {
  start: { share: 0, align: "left" },
  middle: { share: 0.5, align: "center" },
  end: { share: 1, align: "right" },
};

/** A title whose text is settled, so that labels know how much room it leaves them. */
export interface PendingTitle {
  typesetter: Typesetter;
  draft: Draft;
  /** The title's text before `fit` changed it. */
  text: string;
  /** The room across that it takes, padding included. */
  thickness: number;
  /** How far beyond its padding its anchor is. */
  inset: number;
}

export function prepareTitle(axis: AxisContext): PendingTitle | undefined {
  const { horizontal, outward } = axis;
  const { title, titleAnchor, titleX, titleY, titlePadding } = axis.options;
  if (!title) return undefined;
  const { start, end } = axis.scale;
  const { share, align } = ANCHORS[titleAnchor ?? "middle"];
  const along = start + (end - start) * share;
  const typesetter = createTypesetter(axis, "title");
  const built = horizontal
    ? { text: title, align, baseline: outward > 0 ? "top" : "bottom", angle: 0, x: titleX ?? along }
    : { text: title, align, baseline: "bottom", angle: outward * 90, y: titleY ?? along };
  const across = horizontal ? titleY : titleX;
  const draft = typesetter.draft(
    "",
    NO_DATUM,
    across == null ? built : { ...built, [horizontal ? "y" : "x"]: across },
  );
  const text = linesOf(draft.channels).join(" ");
  const padding = toFinite(titlePadding);
  const pending = { typesetter, draft, text, inset: 0, thickness: padding };
  if (axis.fit && runsAlong(axis, draft)) fitTitle(axis, draft);
  else if (axis.fit && (titleX ?? titleY) == null && !typesetter.sets("align"))
    fitCrosswiseTitle(axis, draft);

  const turned =
    axis.fit &&
    draft.channels[horizontal ? "y" : "x"] == null &&
    typesetter.sets("angle") &&
    typesetter.set(draft);
  if (
    turned &&
    endAlong(horizontal, turned) > axis.scale.low &&
    startAlong(horizontal, turned) < axis.scale.high
  ) {
    // At an angle of the user's, any part of the text may be the one nearest the labels.
    pending.inset = outwardReach({ ...axis, outward: outward > 0 ? -1 : 1 }, [turned]);
    pending.thickness += pending.inset + outwardReach(axis, [turned]);
  } else {
    // Lines run downward from the first, which is toward the plot on every side but the bottom.
    pending.inset = axis.orient === "bottom" ? 0 : extraLines(draft);
    pending.thickness += draft.face.size + extraLines(draft);
  }
  return pending;
}

/** Puts the title beyond `reach`, the outer edge of the ticks and labels, unless the user has placed it. */
export function placeTitle(
  axis: AxisContext,
  { typesetter, draft, inset }: PendingTitle,
  reach: number,
): AxisText<undefined> {
  const { minExtent, maxExtent, titlePadding } = axis.options;
  const extent = clamp(reach, toFinite(minExtent), toFinite(maxExtent, axis.fit ? Infinity : 200));
  const across = extent + toFinite(titlePadding) + inset;
  draft.channels[axis.horizontal ? "y" : "x"] ??= axis.outward * across;
  return typesetter.set(draft) as AxisText<undefined>;
}
