import { direction } from "../../axis/marks/geometry.js";
import type { AxisText, Bounds } from "../../axis/marks/mark.js";
import { clamp, largest } from "../../base/numbers.js";

// How large the target of a label is. Its text alone would be too small for a finger or an unsteady
// hand, so it grows as far as its neighbours let it.

/** The least width and height of a target by WCAG 2.2. */
const LEAST_SIZE = 24;
/** The pixels between a long text and the edge of its target, where the focus ring goes. */
const PADDING = 2;

/** Gives a text in the coordinates of a group that has the position and angle of `origin`. */
export function placedIn(origin: AxisText, text: AxisText): AxisText {
  const [cos, sin] = direction(origin.angle);
  const [x, y] = [text.x - origin.x, text.y - origin.y];
  return { ...text, x: x * cos + y * sin, y: y * cos - x * sin, angle: text.angle - origin.angle };
}

type Span = [from: number, to: number];

function grown([from, to]: Span, size: number): Span {
  const more = Math.max(PADDING, (size - (to - from)) / 2);
  return [from - more, to + more];
}

/** The room between two spans, which is negative if they overlap. */
const gapBetween = (a: Span, b: Span): number => Math.max(b[0] - a[1], a[0] - b[1]);

/** Ends a target half way between the middles of two texts, or as near there as cuts neither. */
function endedAt(target: Span, own: Span, other: Span): Span {
  const halfWay = (own[0] + own[1] + other[0] + other[1]) / 4;
  return other[0] > own[0]
    ? [target[0], Math.min(target[1], Math.max(own[1], Math.min(halfWay, other[0])))]
    : [Math.max(target[0], Math.min(own[0], Math.max(halfWay, other[1]))), target[1]];
}

/**
 * Slides a target back toward the axis, whose line is at `-offset`, until it is within `reach` of
 * it. A frame may end just past its labels, and would cut off the rest, with the focus ring.
 */
function slidWithin([from, to]: Span, offset: number, reach: number): Span {
  const shift = clamp(0, -reach - offset - from, reach - offset - to);
  return [from + shift, to + shift];
}

const spansOf = ({ x1, y1, x2, y2 }: Bounds, x = 0, y = 0): Span[] => [
  [x + x1, x + x2],
  [y + y1, y + y2],
];

/**
 * The target of each label, in the coordinates of its `box`. Along the axis it takes its `band`,
 * which is the pixels of one category, unless it is slanted.
 */
export function labelTargets(labels: AxisText[], horizontal: boolean, band = 0): Bounds[] {
  const across = Number(horizontal);
  const reach = largest(labels, ({ bounds }) => largest(spansOf(bounds)[across], Math.abs));
  return labels.map((label, i) => {
    const own = spansOf(label.box);
    // A label that is turned by a right angle has its height along a horizontal axis.
    const along = Number(horizontal === (label.angle % 180 !== 0));
    const takesBand = label.angle % 90 === 0;
    const target = own.map((span, way) =>
      grown(span, Math.max(LEAST_SIZE, takesBand && way === along ? band : 0)),
    );
    if (!label.angle)
      target[across] = slidWithin(target[across], horizontal ? label.y : label.x, reach + PADDING);
    // The first and the last are neighbours round a dial.
    for (const neighbour of [labels.at(i - 1), labels[(i + 1) % labels.length]] as AxisText[]) {
      if (neighbour === label) continue;
      const { box, x, y } = placedIn(label, neighbour);
      const other = spansOf(box, x, y);
      const way = Number(gapBetween(own[1], other[1]) > gapBetween(own[0], other[0]));
      target[way] = endedAt(target[way], own[way], other[way]);
    }
    const [[x1, x2], [y1, y2]] = target;
    return { x1, y1, x2, y2 };
  });
}
