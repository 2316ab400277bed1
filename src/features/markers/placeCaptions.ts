import { marksOf, partsWith, type AxisLayout } from "../../axis/layout.js";
import { distance, grown, shifted } from "../../axis/marks/geometry.js";
import { isText, type AxisText, type Bounds } from "../../axis/marks/mark.js";
import { isHorizontal, type Orient } from "../../base/sides.js";
import { GAP, type Caption } from "./captions.js";
import { boxOfLine, breakLine, type MarkerLayout } from "./layoutMarkers.js";

/** What is in a caption's way, in one system of coordinates. */
interface Obstacles {
  /** The lines of markers, which can be broken. */
  lines: Bounds[];
  /** All else, each with the room that it needs around it. */
  solid: Bounds[];
}

/** A line that is not a caption's own keeps this many pixels from it, which is more than its own does. */
const CLEARANCE = 6;
/** A caption that lay across more lines than this would name none of them. */
const MOST_BROKEN = 8;

/** Captions keep so far apart that a line which is broken around one still runs beside the other. */
const roomAround = (box: Bounds): Bounds => grown(box, 2 * GAP, CLEARANCE);

/** A box as an axis's captions see it: x runs along the axis, and y from the end of the lines where they start. */
function turned(orient: Orient, box: Bounds): Bounds {
  if (isHorizontal(orient)) return box;
  const { x1, y1, x2, y2 } = box;
  return orient === "left"
    ? { x1: y1, x2: y2, y1: x1, y2: x2 }
    : { x1: y1, x2: y2, y1: -x2, y2: -x1 };
}

/** Whether a turned line runs as the axis's own do. */
const isParallel = ({ x1, x2 }: Bounds): boolean => x1 === x2;

/** A start along the axis, and which lines a caption keeps clear of there. The others are broken. */
interface Try {
  start: number;
  avoids: (line: Bounds) => boolean;
}

/**
 * The first clear place for a caption: in one of its lanes, or else on its own line. If there is
 * none, the same again across the lines of other directions. All the boxes are turned.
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
    const near = lines.filter((line) => isInLane(line, CLEARANCE));
    if (near.filter((line) => isParallel(line) && isInLane(line)).length > MOST_BROKEN) continue;
    const inTheWay = near
      .filter(avoids)
      .map((line) => grown(line, 0, CLEARANCE))
      .concat(solid.filter((box) => isInLane(box)))
      .sort((a, b) => a.y1 - b.y1);
    let top = area.y1 + GAP;
    for (const box of inTheWay) if (box.y1 < top + y2 - y1) top = Math.max(top, box.y2);
    if (top + y2 - y1 <= area.y2) return [start - x1, top - y1];
  }
  return undefined;
}

/** Places one axis's captions, and adds each to the `obstacles`, which are in the plot's coordinates. */
function placeOn(
  { orient, x, y }: AxisLayout,
  { unplaced, area }: MarkerLayout,
  obstacles: Obstacles,
): AxisText[] {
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

/** The lines of every axis's markers, and what else the axes have in the `plot`, as one that crosses it does. */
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
  const placed = axes.map((axis) => (axis.markers ? placeOn(axis, axis.markers, obstacles) : []));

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

/** The axes that share a plot with one: those before it in their frame, and those after. */
export type Neighbours = [before: AxisLayout[], after: AxisLayout[]];

declare module "../../axis/features.js" {
  interface InternalProps {
    /** The other axes of a frame whose axes the user draws one by one. */
    neighbours?: Neighbours;
  }
}

/** Places the captions of one axis, where its frame would. */
export const placeAlone = (axis: AxisLayout, [before, after]: Neighbours = [[], []]): AxisLayout =>
  placeCaptions([...before, axis, ...after])[before.length];
