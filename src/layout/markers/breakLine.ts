import { distance } from "../../marks/geometry.js";
import type { AxisLine, Bounds } from "../../marks/mark.js";

/** The box of a caption, and the key of its line if it is of the same axis. */
interface Hole {
  box: Bounds;
  owner: string | false;
}

/** The pixels by which a line stops short of a caption. Its own comes nearest, and so claims it. */
const STANDOFF = { own: 2, other: 7 };
/** A piece that is shorter than this many pixels would pass for a speck. */
const SHORTEST = 5;

export const boxOfLine = ({ x, y, x2, y2 }: Pick<AxisLine, "x" | "y" | "x2" | "y2">): Bounds => ({
  x1: Math.min(x, x2),
  y1: Math.min(y, y2),
  x2: Math.max(x, x2),
  y2: Math.max(y, y2),
});

/** The pieces of a level or upright line that lie between the captions that it would strike. */
export function breakLine(line: AxisLine, holes: Hole[]): AxisLine[] {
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
