import { marksOf, partsWith, type AxisLayout } from "../../axis/layout.js";
import { distance, grown, shifted } from "../../axis/marks/geometry.js";
import {
  isText,
  type AxisLine,
  type AxisText,
  type Bounds,
  type MarkStyle,
} from "../../axis/marks/mark.js";
import { withHalo } from "../../axis/marks/styling.js";
import { NEW_LINE, setText, type Typesetter } from "../../axis/marks/typesetter.js";
import type { Placement } from "../../axis/steps/side.js";
import { clamp } from "../../base/numbers.js";
import { outToPlot } from "../../base/scales/read.js";
import { isHorizontal, type Orient } from "../../base/sides.js";
import { centreOf, draftFor, isBand, type Located } from "./locate.js";

// A caption is a marker's `label`, written in the plot beside its line. Each axis measures its own
// captions (`setCaption`). They are placed later (`placeCaptions`), once every axis is laid out,
// because they must keep clear of the lines and captions of the others too.

/** A place along the axis where a caption may stand, such as just to the right of its line. */
interface Lane {
  start: number;
  /**
   * The stretch of the axis on the caption's side of its own line. Only the parallel lines in this
   * stretch can be in its way.
   */
  faces: [from: number, to: number];
}

/** A caption that is measured but not yet placed. Its text stands at the axis's origin. */
export interface Caption {
  text: AxisText;
  /** The lanes in order of preference. */
  lanes: Lane[];
  /** Where it starts if no lane is clear: on its own line, or in the middle of its band. */
  middle: number;
}

/**
 * The pixels between a caption and the plot's edge, or its own line. Above a level line the gap is
 * a little less, since a text's box has room to spare there.
 */
const GAP = 4;

export const BAND_OPACITY = 0.12;

/** Lines that are within this many pixels of each other look like one. */
const SAME_LINE = 0.25;

/**
 * The lanes of a caption that is `size` pixels long on the axis: inside its band, then beside it.
 */
function lanesOf(
  { side }: Placement,
  located: Located,
  size: number,
  inPlot: (start: number) => number,
): Lane[] {
  const { from, to } = located;
  const gap = side.horizontal ? GAP : GAP * 0.75;
  const before: Lane = { start: from - gap - size, faces: [-Infinity, from - SAME_LINE] };
  const after: Lane = { start: to + gap, faces: [to + SAME_LINE, Infinity] };
  // Text reads best above a level line, and to the right of an upright one.
  const beside = side.horizontal ? [after, before] : [before, after];
  const within = isBand(located) ? [(from + to - size) / 2, from + gap, to - gap - size] : [];
  return [
    ...within.map((start): Lane => ({ start: inPlot(start), faces: [-Infinity, Infinity] })),
    ...beside.filter(({ start }) => start === inPlot(start)),
  ];
}

/** Measures a marker's caption. `depth` is the size of the plot across the axis. */
export function setCaption(
  placement: Placement,
  typesetter: Typesetter,
  located: Located,
  depth: number,
): Caption {
  const { scale, side, styling } = placement;
  const { label, color } = located.marker;
  const draft = draftFor(typesetter, located, {
    text: label,
    limit: Math.max(1, (side.horizontal ? scale.length : depth) - 2 * GAP),
    lineBreak: NEW_LINE,
    baseline: "top",
    align: side.orient === "right" ? "right" : "left",
  });
  // The halo is worked out before the marker's colour is applied. The labels' colour tells whether
  // the page is light or dark, and the marker's does not.
  const text = withHalo(setText(draft), styling.options.theme);
  const style: Record<string, MarkStyle[string]> = {
    ...text.style,
    ...(color && { fill: color, fillOpacity: undefined }),
  };

  const { x1, y1, x2, y2 } = text.bounds;
  const size = side.horizontal ? x2 - x1 : y2 - y1;
  // Inside a band, a halo of the page's colour would glow, so it takes the band's tint.
  if (size < located.to - located.from)
    style.stroke = `color-mix(in srgb, ${color ?? "currentColor"} ${100 * BAND_OPACITY}%, ${style.stroke})`;

  const { low, high } = outToPlot(scale);
  const inPlot = (start: number): number => clamp(start, low + GAP / 2, high - GAP / 2 - size);
  return {
    text: { ...text, style },
    middle: inPlot(centreOf(located) - size / 2),
    lanes: lanesOf(placement, located, size, inPlot),
  };
}

/** What is in a caption's way. All the boxes are in one system of coordinates. */
interface Obstacles {
  /** The lines of markers. As a last resort, they are broken around a caption. */
  lines: Bounds[];
  /** What a caption may never touch, such as labels and other captions, with room around each. */
  solid: Bounds[];
}

/**
 * Other lines keep this many pixels from a caption. Its own is nearer, and so is seen as its own.
 */
const LINE_CLEARANCE = 6;
/** If a caption lay across more lines than this, nobody could tell which of them it names. */
const MOST_BROKEN = 8;

/**
 * The room to keep around a box. With it, a line that is broken around one caption still runs
 * beside the next.
 */
const roomAround = (box: Bounds): Bounds => grown(box, 2 * GAP, LINE_CLEARANCE);

/**
 * Turns a box so that one search serves all four sides. Then x runs along the axis, and y runs down
 * the markers' lines from the end where captions prefer to be.
 */
function turned(orient: Orient, box: Bounds): Bounds {
  if (isHorizontal(orient)) return box;
  const { x1, y1, x2, y2 } = box;
  return orient === "left"
    ? { x1: y1, x2: y2, y1: x1, y2: x2 }
    : { x1: y1, x2: y2, y1: -x2, y2: -x1 };
}

/** Whether a turned line runs as the axis's own do. */
const isParallel = ({ x1, x2 }: Bounds): boolean => x1 === x2;

/**
 * One place to try along the axis, and the lines that the caption must keep clear of there. Any
 * other line that it meets will be broken.
 */
interface Try {
  start: number;
  avoids: (line: Bounds) => boolean;
}

/**
 * Finds how far to move a caption. It tries each lane, and then the middle of its own line, and in
 * each it slides down until it is clear. If that fails, it tries them all again, this time free to
 * break the lines that cross its own. All the boxes are `turned`.
 */
function findPlace(
  { lanes, middle }: Caption,
  { x1, y1, x2, y2 }: Bounds,
  area: Bounds,
  { lines, solid }: Obstacles,
): [along: number, across: number] | undefined {
  const triesBreaking = (breaksCrossing: boolean): Try[] => [
    ...lanes.map(({ start, faces: [from, to] }) => ({
      start,
      avoids: (line: Bounds) =>
        isParallel(line) ? line.x1 > from && line.x1 < to : !breaksCrossing,
    })),
    { start: middle, avoids: (line) => !isParallel(line) && !breaksCrossing },
  ];
  for (const { start, avoids } of [false, true].flatMap(triesBreaking)) {
    const isInLane = (box: Bounds, pad = 0): boolean =>
      box.x2 + pad > start && box.x1 - pad < start + x2 - x1;
    const near = lines.filter((line) => isInLane(line, LINE_CLEARANCE));
    if (near.filter((line) => isParallel(line) && isInLane(line)).length > MOST_BROKEN) continue;
    const inTheWay = near
      .filter(avoids)
      .map((line) => grown(line, 0, LINE_CLEARANCE))
      .concat(solid.filter((box) => isInLane(box)))
      .sort((a, b) => a.y1 - b.y1);
    let top = area.y1 + GAP;
    for (const box of inTheWay) if (box.y1 < top + y2 - y1) top = Math.max(top, box.y2);
    if (top + y2 - y1 <= area.y2) return [start - x1, top - y1];
  }
  return undefined;
}

/**
 * Places one axis's captions, and adds each to the `obstacles`, which are in the plot's
 * coordinates.
 */
function placeOn({ orient, x, y, markers }: AxisLayout, obstacles: Obstacles): AxisText[] {
  if (!markers) return [];
  const { unplaced, area } = markers;
  const seen = (box: Bounds): Bounds => turned(orient, shifted(box, -x, -y));
  const lines = obstacles.lines.map(seen).sort((a, b) => a.y1 - b.y1);
  return unplaced.flatMap((caption) => {
    const { text } = caption;
    const place = findPlace(caption, turned(orient, text.bounds), turned(orient, area), {
      lines,
      solid: obstacles.solid.map(seen),
    });
    if (!place) return [];
    const [along, across] = place;
    const [dx, dy] = isHorizontal(orient) ? place : [orient === "left" ? across : -across, along];
    const bounds = shifted(text.bounds, dx, dy);
    obstacles.solid.push(roomAround(shifted(bounds, x, y)));
    return { ...text, x: dx, y: dy, bounds };
  });
}

/**
 * The lines of every axis's markers, and the solid parts that lie inside the `plot`, as the labels
 * of an axis with `crossAt` do.
 */
function obstaclesOf(axes: AxisLayout[], plot: Bounds): Obstacles {
  const inPlot = (boxesOf: (axis: AxisLayout) => Bounds[]): Bounds[] =>
    axes.flatMap((axis) => boxesOf(axis).map((box) => shifted(box, axis.x, axis.y)));
  const solid = inPlot((axis) =>
    partsWith("solid")
      .flatMap((field) => marksOf(axis, field))
      .map((mark) => (isText(mark) ? mark.bounds : boxOfLine(mark))),
  );
  return {
    lines: inPlot(({ markers }) => markers?.wholeLines.map(boxOfLine) ?? []),
    solid: solid.filter((box) => distance(box, plot) < -1).map(roomAround),
  };
}

/**
 * Places the captions of axes that share a plot, each clear of all their lines and texts. Where a
 * caption has no such place, the lines are broken around it.
 */
export function placeCaptions(axes: AxisLayout[]): AxisLayout[] {
  const first = axes.find(({ markers }) => markers?.unplaced.length);
  if (!first?.markers) return axes;
  const obstacles = obstaclesOf(axes, shifted(first.markers.area, first.x, first.y));
  const placed = axes.map((axis) => placeOn(axis, obstacles));

  return axes.map((axis, i) => {
    const { markers } = axis;
    if (!markers) return axis;
    const holes = axes.flatMap(({ x, y }, j) =>
      placed[j].map(({ key, bounds }) => ({
        owner: i === j && key,
        box: shifted(bounds, x - axis.x, y - axis.y),
      })),
    );
    const lines = markers.wholeLines.flatMap((line) => breakLine(line, holes));
    return { ...axis, captions: placed[i], markers: { ...markers, lines } };
  });
}

/** The other axes of a frame: those that come before one axis, and those that come after it. */
export type Neighbours = [before: AxisLayout[], after: AxisLayout[]];

declare module "../../axis/features.js" {
  interface InternalProps {
    /** The other axes of a frame whose axes the user draws one by one. */
    neighbours?: Neighbours;
  }
}

/** Places the captions of one axis just where its frame would, given its neighbours. */
export const placeAlone = (axis: AxisLayout, [before, after]: Neighbours = [[], []]): AxisLayout =>
  placeCaptions([...before, axis, ...after])[before.length];

/**
 * The box of a caption, which lines stop short of. `owner` is the key of the caption's own line, if
 * that is on the same axis as the line to break.
 */
interface Hole {
  box: Bounds;
  owner: string | false;
}

/** The pixels by which a line stops short of its own caption, and of any other. */
const STANDOFF = { own: 2, other: 7 };
/** A piece that is shorter than this many pixels would pass for a speck. */
const SHORTEST = 5;

export const boxOfLine = ({ x, y, x2, y2 }: Pick<AxisLine, "x" | "y" | "x2" | "y2">): Bounds => ({
  x1: Math.min(x, x2),
  y1: Math.min(y, y2),
  x2: Math.max(x, x2),
  y2: Math.max(y, y2),
});

/**
 * Cuts a level or upright line into the pieces between the captions that it would strike through.
 */
function breakLine(line: AxisLine, holes: Hole[]): AxisLine[] {
  const whole = boxOfLine(line);
  const struck = holes.filter(({ box }) => distance(box, whole) < STANDOFF.own);
  if (!struck.length) return [line];
  const along = line.x === line.x2 ? "y" : "x";
  const [start, end] = [`${along}1`, `${along}2`] as const;
  const pieces: AxisLine[] = [];
  let from = whole[start];

  function drawTo(to: number): void {
    if (to - from >= SHORTEST) pieces.push({ ...line, [along]: from, [end]: to });
  }

  for (const { box, owner } of struck.sort((a, b) => a.box[start] - b.box[start])) {
    const standoff = owner === line.key ? STANDOFF.own : STANDOFF.other;
    drawTo(box[start] - standoff);
    from = Math.max(from, box[end] + standoff);
  }
  drawTo(whole[end]);
  return pieces;
}
