import { sum } from "d3-array";
import type { Dodger } from "../../axis/marks/dodge.js";
import { largest } from "../../base/numbers.js";
import { cutToFit, wholeLines, type TextRoom } from "../../base/text/lines.js";
import type { Typeface } from "../../base/text/measure.js";
import { distinctAmong } from "../../base/text/shorten.js";

// Makes the names of `EndLabels` fit along their axis: it wraps them, then shortens them, and last
// drops some.

/** A name in the lines that the user gave it, and the pixel that it belongs at. */
export interface Name {
  at: number;
  lines: string[];
}

/** A name in the lines that it is painted in. */
export type FittedName<Given> = Dodger & { name: Given; lines: string[] };

/** The room for a row or a column of names. */
export interface NameSpace {
  horizontal: boolean;
  /** The pixels along the axis. */
  length: number;
  /**
   * How far outward names may reach. They keep within `modest` if wrapping is enough for that, and
   * never pass `most`.
   */
  depth: { modest: number; most: number };
  face: Typeface;
  lineHeight: number;
}

const MOST_LINES = 2;
/** For names in a row, in em: the gap between them, and the least width that one is cut to. */
const SIDE_BY_SIDE = { gap: 0.8, shortest: 4 };
/**
 * Short names leave room over, so a long one may get these multiples of an equal share of the row.
 */
const SHARES = [2, 1.5, 1.25, 1];
/** Extra pixels around a wrapped name, so that its lines are not read as two names. */
const WRAPPED_GAP = 3;

/** A column wraps its names only if that makes it this many em narrower. */
const LEAST_SAVING = 2.5;

/**
 * The width of a column of names. All wrap at this one width, so "Japan 83" is not broken to save
 * room that "Germany 80" takes anyway.
 */
function columnWidth({ depth, face }: NameSpace, names: Name[]): number {
  const widthWithin = (lines: string[], length: number): number | undefined => {
    const whole = wholeLines(lines, { length, lines: MOST_LINES }, face);
    return whole && largest(whole, face.width);
  };
  const wrapped = largest(
    names,
    ({ lines }) => widthWithin(lines, depth.modest) ?? widthWithin(lines, depth.most) ?? depth.most,
  );
  const unwrapped = largest(names, ({ lines }) => largest(lines, face.width));
  const savesLittle = unwrapped <= Math.min(depth.most, wrapped + LEAST_SAVING * face.size);
  return savesLittle ? unwrapped : wrapped;
}

/** The boxes that names may be set in, from the roomiest. */
function waysToFit(space: NameSpace, names: Name[]): TextRoom[] {
  const { horizontal, length, depth, face, lineHeight } = space;
  if (!horizontal)
    return [
      { length: columnWidth(space, names), lines: MOST_LINES },
      { length: depth.most, lines: 1 },
    ];
  const lines = depth.most < MOST_LINES * lineHeight ? 1 : MOST_LINES;
  const share = length / names.length - SIDE_BY_SIDE.gap * face.size;
  const lengths = SHARES.map((times) => Math.max(times * share, SIDE_BY_SIDE.shortest * face.size));
  return [length, ...lengths].map((each) => ({ length: each, lines }));
}

/** The pixels along the axis that some lines take, with their share of the gaps. */
export function sizeOf({ horizontal, face, lineHeight }: NameSpace, lines: string[]): number {
  if (horizontal) return largest(lines, face.width) + SIDE_BY_SIDE.gap * face.size;
  return lines.length * lineHeight + (lines.length > 1 ? WRAPPED_GAP : 0);
}

const totalSize = (names: Dodger[]): number => sum(names, ({ size }) => size);

/**
 * Wraps or shortens the names as little as lets them all stand. The result may still be too long,
 * and `withinLength` then drops some.
 */
export function fitNames<Given extends Name>(
  space: NameSpace,
  names: Given[],
): FittedName<Given>[] {
  const isDistinct = distinctAmong(() => names.map(({ lines }) => lines.join(" ")));
  let fitted: FittedName<Given>[] = [];
  for (const room of waysToFit(space, names)) {
    fitted = names.map((name) => {
      const lines =
        wholeLines(name.lines, room, space.face) ??
        cutToFit(name.lines, room, space.face, isDistinct);
      return { name, lines, at: name.at, size: sizeOf(space, lines) };
    });
    if (totalSize(fitted) <= space.length) break;
  }
  return fitted;
}

/**
 * As many of the sorted names as `length` holds. Those nearest to their neighbours are dropped
 * first, as their lines are the hardest to tell apart anyway.
 */
export function withinLength<Item extends Dodger>(names: Item[], length: number): Item[] {
  if (totalSize(names) <= length) return names;
  const crowding = (i: number): number => names[i + 1].at - names[i - 1].at;
  const inner = names.slice(1, -1).map((_, i) => i + 1);
  const byRank = [0, names.length - 1, ...inner.sort((a, b) => crowding(b) - crowding(a))];
  let left = length;
  const kept = new Set(byRank.filter((i) => (left -= names[i].size) >= 0));
  return names.filter((_, i) => kept.has(i));
}
