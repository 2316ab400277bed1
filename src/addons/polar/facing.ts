import { collide, direction } from "../../axis/marks/geometry.js";
import type { AxisText } from "../../axis/marks/mark.js";
import type { Channels } from "../../axis/marks/styling.js";
import {
  extraLines,
  linesOf,
  setText,
  type Draft,
  type Typesetter,
} from "../../axis/marks/typesetter.js";
import { largest, toFinite } from "../../base/numbers.js";
import type { Rules } from "../../features/fit/judge.js";
import type { Vector } from "./dial.js";

// Sets a text beside a point so that it lies wholly on one side of it. At three o'clock a label is
// aligned left, at twelve it is centred above its point, and in between it slides gradually.

/**
 * A text is centred when the direction that it lies in is within about six degrees of straight
 * above or below its lines. This is the sine of that angle.
 */
const SQUARE = 0.1;
/**
 * A text up to this many em long, such as "30°", is shifted so that its middle is near its spoke.
 */
const BLOCK = 3.5;
/** The least gaps between two labels in em, along their lines and across them. */
const CLEARANCE = { along: 0.5, across: 0.1 };
const EPSILON = 1e-6;

export const withChannels = (draft: Draft, channels: Channels): Draft => ({
  ...draft,
  channels: { ...draft.channels, ...channels },
});

export const lengthOfText = ({ channels, face }: Draft): number =>
  largest(linesOf(channels), face.width);

/**
 * The rotation in degrees that runs a text along a direction without turning it upside down.
 * Vertical text reads upward.
 */
export function readingAngle([x, y]: Vector): number {
  return Math.abs(x) < EPSILON ? -90 : (Math.atan(y / x) * 180) / Math.PI;
}

function alignmentFor(along: number): string {
  if (Math.abs(along) < SQUARE) return "center";
  return along > 0 ? "left" : "right";
}

/**
 * Anchors a text by the side that is nearest to its point, unless the user has set `align` or
 * `baseline`. The direction is relative to the text: along its lines, and down across them.
 */
function anchoring(
  { sets }: Pick<Typesetter, "sets">,
  draft: Draft,
  [along, down]: Vector,
): Channels {
  const { channels, face } = draft;
  // The user draws in the box of `labelSize` from its anchor, so that is the same all the way round.
  if (draft.size) return { align: "center", baseline: "middle" };
  const anchor: Channels = {};
  if (!sets("align")) {
    const length = lengthOfText(draft);
    const leans = Math.abs(along) >= SQUARE && length <= BLOCK * face.size;
    const lean = leans ? (Math.sign(along) * (1 - Math.abs(along)) * length) / 2 : 0;
    anchor.align = alignmentFor(along);
    anchor.dx = toFinite(channels.dx) - lean;
  }
  if (!sets("baseline")) {
    const extra = extraLines(draft);
    anchor.baseline = "middle";
    anchor.dy = toFinite(channels.dy) + (down * (face.size + extra) - extra) / 2;
  }
  return anchor;
}

/**
 * Sets a text, at any rotation, so that all of it lies beyond a point in the given direction. The
 * direction [0, 0] centres it on the point.
 */
export function setFacing(
  typesetter: Pick<Typesetter, "sets" | "set">,
  draft: Draft,
  [x, y]: Vector,
  [outX, outY]: Vector,
): AxisText {
  const [cos, sin] = direction(toFinite(draft.channels.angle));
  const [along, down] = [outX * cos + outY * sin, outY * cos - outX * sin];
  const anchored = withChannels(draft, anchoring(typesetter, draft, [along, down]));
  const { box } = setText(anchored);
  // The text is pushed out until it clears the point, but the user's `dx` and `dy` may move it
  // back.
  const nudge = toFinite(draft.channels.dx) * along + toFinite(draft.channels.dy) * down;
  const nearest = Math.min(box.x1 * along, box.x2 * along) + Math.min(box.y1 * down, box.y2 * down);
  const clearing = Math.max(0, nudge - nearest);
  Object.assign(anchored.channels, { x: x + clearing * outX, y: y + clearing * outY });
  return typesetter.set(anchored);
}

/** Whether two texts are too near to read as two. `separation` is the user's least gap. */
export function touch(
  a: AxisText,
  b: AxisText,
  { size, separation }: Pick<Rules, "size" | "separation">,
): boolean {
  // Wrapped labels need a gap, or it is unclear which lines belong together.
  const across = a.lines.length + b.lines.length > 2 ? CLEARANCE.along : CLEARANCE.across;
  return collide(a, b, separation ?? CLEARANCE.along * size, separation ?? across * size);
}
