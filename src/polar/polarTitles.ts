import { keepWithin } from "../layout/fit/fitTitle.js";
import { draftTitle } from "../layout/parts/title.js";
import { setText } from "../marks/draft.js";
import { isShortened, type AxisText, type Bounds } from "../marks/mark.js";
import { clamp, largest, toFinite } from "../shared/numbers.js";
import { lengthOfText, readingAngle, setFacing, withChannels } from "./facing.js";
import { isFree, pointBeside, type Spoke, type Surroundings } from "./radiusAxis.js";
import { heightOf, widthOf } from "./space.js";
import { unroll, type PolarContent, type Unrolled } from "./unrolled.js";

const TITLE_LINES = 2;
/** A title below the plot may take this share of the height. */
const CAPTION_SHARE = 0.35;
/** A title that is cut to this many characters says nothing. */
const LEAST_CUT_TITLE = 4;

/** The title of an angle axis, which stands below all else. */
export interface Caption {
  /** The height that it takes from the plot, padding included. */
  height: number;
  /** Sets it under `extent` and within `room`, which are both measured from the centre. */
  set(extent: Bounds, room: Bounds): AxisText[];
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
    set(extent, room) {
      const anchor = { start: extent.x1, middle: (extent.x1 + extent.x2) / 2, end: extent.x2 };
      const x = titleX ?? clamp(anchor[titleAnchor], room.x1 - bounds.x1, room.x2 - bounds.x2);
      const y = titleY ?? extent.y2 + padding - bounds.y1;
      return [typesetter.set(withChannels(draft, { x, y }))];
    },
  };
}

/** How far a text reaches from the spoke, on the side of its labels. */
function reachFrom({ outward: [x, y] }: Spoke, { bounds }: AxisText): number {
  return Math.max(x * bounds.x1, x * bounds.x2) + Math.max(y * bounds.y1, y * bounds.y2);
}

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
  const inset =
    ({ start: 1, middle: 0, end: -1 }[titleAnchor ?? "middle"] * lengthOfText(draft)) / 2;
  const tickReach = side.ticksAt + (ticks ? toFinite(tickSize) : 0);
  const across = spoke.isEdge
    ? largest(labels, (label) => reachFrom(spoke, label), tickReach) + toFinite(titlePadding)
    : side.lineAt - toFinite(titlePadding);
  const [x, y] = spoke.outward;
  const point = pointBeside(spoke, toFinite(draft.channels.x) + inset, across);
  const text = setFacing(typesetter, draft, point, spoke.isEdge ? [x, y] : [-x, -y]);
  const isLegible = !isShortened(text) || text.lines.join("").length > LEAST_CUT_TITLE;
  return isLegible && isFree(text, { obstacles: [...obstacles, ...labels], room }, 0) ? [text] : [];
}
