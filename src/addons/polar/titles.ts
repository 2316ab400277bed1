import { setText } from "../../axis/marks/draft.js";
import { isShortened, type AxisText, type Bounds } from "../../axis/marks/mark.js";
import { draftTitle } from "../../axis/steps/title.js";
import { clamp, largest, toFinite } from "../../base/numbers.js";
import { keepWithin } from "../../features/fit/title.js";
import type { Vector } from "./dial.js";
import { lengthOfText, readingAngle, setFacing, withChannels } from "./facing.js";
import { isFree, pointBeside, type Spoke, type Surroundings } from "./radiusAxis.js";
import { heightOf, widthOf } from "./space.js";
import { unroll, type PolarContent, type Unrolled } from "./unrolled.js";

const TITLE_LINES = 2;
/** Which way a title moves from its anchor, so that it stays beside the spoke. */
const INSETS = { start: 1, middle: 0, end: -1 };
/** A title below the plot may take this share of the height. */
const CAPTION_SHARE = 0.35;
/** A title that is cut to this many characters says nothing. */
const LEAST_CUT_TITLE = 4;

/** The title of an angle axis, which stands below all else. */
export interface Caption {
  /** The height that it takes from the plot, padding included. */
  height: number;
  /** Sets it in line with the `plot`, below all that is drawn, and within `room`. */
  set(plot: Bounds, below: number, room: Bounds): AxisText[];
}

/** `box` is what the plot and the title share. */
export function captionOf(content: PolarContent, box: Bounds): Caption {
  const title = draftTitle(unroll(content, content.scale));
  const none = { height: 0, set: () => [] };
  if (!title) return none;
  const { draft, typesetter } = title;
  const { titleX, titleY, titlePadding, titleAnchor = "middle" } = content.styling.options;
  keepWithin(draft, { length: widthOf(box), lines: TITLE_LINES }, content.fit);
  const { bounds } = setText(withChannels(draft, { x: 0, y: 0 }));
  const padding = toFinite(titlePadding);
  const height = titleY == null ? heightOf(bounds) + padding : 0;
  if (height > CAPTION_SHARE * heightOf(box) || widthOf(bounds) > widthOf(box)) return none;
  return {
    height,
    set(plot, below, room) {
      const anchor = { start: plot.x1, middle: (plot.x1 + plot.x2) / 2, end: plot.x2 };
      const x = titleX ?? clamp(anchor[titleAnchor], room.x1 - bounds.x1, room.x2 - bounds.x2);
      const y = titleY ?? below + padding - bounds.y1;
      return [typesetter.set(withChannels(draft, { x, y }))];
    },
  };
}

/** How far a text reaches from the spoke in a direction. */
const reachToward = ([x, y]: Vector, { bounds }: AxisText): number =>
  Math.max(x * bounds.x1, x * bounds.x2) + Math.max(y * bounds.y1, y * bounds.y2);

/** The title of a radius axis, along its spoke: across it from the labels, or at an edge of the plot beyond them. */
export function spokeTitle(
  axis: Unrolled,
  spoke: Spoke,
  labels: AxisText[],
  { obstacles, room }: Surroundings,
): AxisText[] {
  const title = draftTitle(axis);
  if (!title) return [];
  const { scale, side, styling, fit } = axis;
  const { draft, typesetter } = title;
  const { titleX, titleY, titlePadding, titleAnchor, ticks, tickSize } = styling.options;
  if ((titleX ?? titleY) != null)
    return [typesetter.set(withChannels(draft, { x: titleX ?? 0, y: titleY ?? 0 }))];

  keepWithin(draft, { length: scale.length * spoke.share, lines: TITLE_LINES }, fit);
  if (!typesetter.sets("angle")) draft.channels.angle = readingAngle(spoke.along);
  const inset = (INSETS[titleAnchor ?? "middle"] * lengthOfText(draft)) / 2;
  const sign = spoke.isEdge ? 1 : -1;
  const away: Vector = [sign * spoke.outward[0], sign * spoke.outward[1]];
  const lineReach = sign * side.lineAt + Math.max(0, ticks ? sign * toFinite(tickSize) : 0);
  const reach = largest(labels, (label) => reachToward(away, label), lineReach);
  const across = sign * (reach + toFinite(titlePadding));
  const point = pointBeside(spoke, toFinite(draft.channels.x) + inset, across);
  const text = setFacing(typesetter, draft, point, away);
  const isLegible = !isShortened(text) || text.lines.join("").length > LEAST_CUT_TITLE;
  return isLegible && isFree(text, { obstacles: [...obstacles, ...labels], room }, 0) ? [text] : [];
}
