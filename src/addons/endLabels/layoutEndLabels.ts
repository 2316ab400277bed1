import { sum } from "d3-array";
import { dodge, type Dodger } from "../../axis/marks/dodge.js";
import { toLine } from "../../axis/marks/encoder.js";
import { NO_DATUM, type AxisLine, type AxisText } from "../../axis/marks/mark.js";
import {
  createTypesetter,
  extraLines,
  lineHeightOf,
  linesOf,
  NEW_LINE,
  setText,
  type Draft,
} from "../../axis/marks/typesetter.js";
import type { FrameRoom } from "../../axis/room.js";
import { textAt, type Placement } from "../../axis/steps/side.js";
import { AxisError, warnOnce } from "../../base/errors.js";
import type { Writing } from "../../base/labels/label.js";
import { writeAlone } from "../../base/labels/value.js";
import { clamp, largest, toFinite } from "../../base/numbers.js";
import { isObject } from "../../base/objects.js";
import type { ValueInput } from "../../base/scales/types.js";
import { cutToFit, wellFormed, wholeLines, type TextRoom } from "../../base/text/lines.js";
import { createTypeface, type Typeface } from "../../base/text/measure.js";
import { distinctAmong } from "../../base/text/shorten.js";
import { readValue } from "../../base/ticks/readers.js";

declare const process: { env: { NODE_ENV?: string } };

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
  /** The pixels across that names keep to if they lose nothing by it, and those that they cannot pass. */
  depth: { modest: number; most: number };
  face: Typeface;
  lineHeight: number;
}

const MOST_LINES = 2;
/** The em between names that stand side by side, and the fewest that one of them is cut to. */
const SIDE_BY_SIDE = { gap: 0.8, shortest: 4 };
/** Short names leave room, so a long one is tried at these multiples of an equal share. */
const SHARES = [2, 1.5, 1.25, 1];
/** The pixels between a wrapped name and the next, which tell its lines from its neighbours'. */
const WRAPPED_GAP = 3;

/** Ways to fit all the names, from the roomiest. In each, a name takes the first room that holds it whole, or is cut to the last. */
function waysToFit(
  { horizontal, length, depth, face, lineHeight }: NameSpace,
  count: number,
): TextRoom[][] {
  if (!horizontal) {
    const rooms = [depth.modest, depth.most].map((each) => ({ length: each, lines: MOST_LINES }));
    return [rooms, [{ length: depth.most, lines: 1 }]];
  }
  const lines = depth.most < MOST_LINES * lineHeight ? 1 : MOST_LINES;
  const share = length / count - SIDE_BY_SIDE.gap * face.size;
  const lengths = SHARES.map((times) => Math.max(times * share, SIDE_BY_SIDE.shortest * face.size));
  return [length, ...lengths].map((each) => [{ length: each, lines }]);
}

/** The pixels along the axis that some lines take, with their share of the gaps. */
export function sizeOf({ horizontal, face, lineHeight }: NameSpace, lines: string[]): number {
  if (horizontal) return largest(lines, face.width) + SIDE_BY_SIDE.gap * face.size;
  return lines.length * lineHeight + (lines.length > 1 ? WRAPPED_GAP : 0);
}

const totalSize = (names: Dodger[]): number => sum(names, ({ size }) => size);

/** The names, which are in order, wrapped or shortened as little as lets all of them stand. They may be too many all the same. */
export function fitNames<Given extends Name>(
  space: NameSpace,
  names: Given[],
): FittedName<Given>[] {
  const isDistinct = distinctAmong(() => names.map(({ lines }) => lines.join(" ")));

  function linesIn(rooms: TextRoom[], { lines }: Name): string[] {
    for (const room of rooms) {
      const whole = wholeLines(lines, room, space.face);
      if (whole) return whole;
    }
    return cutToFit(lines, rooms[rooms.length - 1], space.face, isDistinct);
  }

  let fitted: FittedName<Given>[] = [];
  for (const rooms of waysToFit(space, names.length)) {
    fitted = names.map((name) => {
      const lines = linesIn(rooms, name);
      return { name, lines, at: name.at, size: sizeOf(space, lines) };
    });
    if (totalSize(fitted) <= space.length) break;
  }
  return fitted;
}

/** As many names as `length` holds. Those that are nearest to a neighbour go, as their lines are the hardest to tell apart. */
export function withinLength<Item extends Dodger>(names: Item[], length: number): Item[] {
  if (totalSize(names) <= length) return names;
  const crowding = (i: number): number => names[i + 1].at - names[i - 1].at;
  const inner = names.slice(1, -1).map((_, i) => i + 1);
  const byRank = [0, names.length - 1, ...inner.sort((a, b) => crowding(b) - crowding(a))];
  let left = length;
  const kept = new Set(byRank.filter((i) => (left -= names[i].size) >= 0));
  return names.filter((_, i) => kept.has(i));
}

/** The name of one line of a chart. */
export interface EndLabel<Value = unknown> {
  /** The line's last value. @default required */
  value: ValueInput<Value> | null | undefined;
  /** The name. A "\n" starts a new line. @default required */
  text: string;
  /** The colour of the name and of its leader. @default that of labels */
  color?: string;
}

/** The names at the ends of lines, in the axis's coordinates. */
export interface EndLabelLayout {
  names: AxisText[];
  leaders: AxisLine[];
  /** Each name with its value, for screen readers. */
  spoken: string;
}

interface Ending extends Name {
  key: string;
  value: unknown;
  color?: string;
}

/** The pixels between the plot and the names, and those that leaders add. A leader stops short at both ends. */
const ACROSS = { padding: 6, leader: 12, standoff: 2 };
/** A name that has moved by more than this many em gets a leader. */
const FAR = { horizontal: 2, vertical: 0.5 };
/** The em by which a column may pass the ends of its axis. Further, it would meet the labels around the corner. */
const OVERHANG = 0.4;
/** Names wrap before they take more than this share of the room that a frame offers. */
const MODEST_SHARE = 0.6;
/** A margin is taken to be fixed if it could grow by fewer pixels than this. */
const FIXED_SLACK = 10;

/** The items, with the pixel of each. One that is beyond the domain stands at its end, and a missing one has none. */
function readItems(writing: Writing, items: unknown): Ending[] {
  const { position, bandwidth, discrete, min, max } = writing.scale;
  if (!Array.isArray(items))
    throw new AxisError("items", items, 'Pass an array, such as [{ value: 42, text: "Peru" }].');
  return items.flatMap((item: EndLabel, i): Ending[] => {
    if (!item) return [];
    if (!isObject(item))
      throw new AxisError("items", item, 'Pass objects, such as { value: 42, text: "Peru" }.');
    const value = readValue(writing, item.value, "items");
    const at = position(discrete ? value : clamp(Number(value), min, max)) + bandwidth / 2;
    const lines = linesOf({ text: item.text, lineBreak: NEW_LINE });
    return [{ key: `${i}`, value, at, lines, color: item.color }];
  });
}

/** The pixels across that the names' own text may take. */
function depthOf(
  { side, styling }: Placement,
  room: FrameRoom | undefined,
  start: number,
): NameSpace["depth"] {
  const offered = (room?.maxThickness ?? Infinity) - start;
  const limit = (!side.horizontal && toFinite(styling.options.labelLimit)) || Infinity;
  const isFixed = !room || room.edge.maxThickness - room.maxThickness < FIXED_SLACK;
  const most = Math.min(offered, limit);
  return { most, modest: isFixed ? most : Math.min(most, MODEST_SHARE * offered) };
}

/** A text in the labels' font, as CSS paints it in this part. */
function blankDraft({ styling }: Placement): Draft {
  const draft = createTypesetter(styling, "labels").draft("", NO_DATUM, {});
  const { fontScope, measure, painted } = styling;
  return {
    ...draft,
    face: createTypeface(draft.style, `${fontScope} end-labels`, measure, painted),
  };
}

function warnOfLosses(endings: Ending[], placed: Ending[], shown: number): void {
  if (endings.some(({ lines }) => !lines.some(Boolean)))
    warnOnce("An item of EndLabels has no `text`. Pass { value, text, color }.");
  if (placed.length && placed.length < endings.length)
    warnOnce(
      "An item of EndLabels has a `value` with no place on the scale, so its name is only spoken. Pass the line's last known value.",
    );
  if (shown < placed.length)
    warnOnce(
      "EndLabels has no room for every name, so some are only counted and spoken. Name fewer lines, or make the chart larger.",
    );
}

/** Sets each name as near to its value as the others allow. Those with no room are counted at the end, as "+3". */
export function layoutEndLabels(
  axis: Placement & { writing: Writing },
  items: unknown,
  room: FrameRoom | undefined,
  padding = ACROSS.padding,
): EndLabelLayout {
  const { scale, side, writing } = axis;
  const { horizontal, outward, ticksAt } = side;
  const blank = blankDraft(axis);
  const { face } = blank;
  const overhang = (end: number): number =>
    Math.min(horizontal ? 0 : OVERHANG * face.size, room?.maxOverhang[end] ?? Infinity);
  const [low, high] = [scale.low - overhang(0), scale.high + overhang(1)];
  const space: NameSpace = {
    horizontal,
    length: high - low,
    depth: depthOf(axis, room, padding + ACROSS.leader),
    face,
    lineHeight: lineHeightOf(blank),
  };

  const endings = readItems(writing, items);
  const placed = endings.filter(({ at }) => !isNaN(at)).sort((a, b) => a.at - b.at);
  const fitted = fitNames(space, placed);
  let shown = withinLength(fitted, space.length);
  if (shown.length < fitted.length) {
    const size = sizeOf(space, [`+${fitted.length}`]);
    shown = withinLength(fitted, space.length - size);
    const rest = fitted
      .filter((each) => !shown.includes(each))
      .map(({ name }) => name.lines.join(" "));
    const name = { key: "rest", value: undefined, at: NaN, lines: [rest.join(", ")] };
    shown.push({ name, at: high, size, lines: [`+${rest.length}`] });
  }
  if (process.env.NODE_ENV !== "production")
    warnOfLosses(endings, placed, shown.filter(({ name }) => name.key !== "rest").length);

  const dodged = dodge(shown, low, high).flat();
  const far = FAR[horizontal ? "horizontal" : "vertical"] * face.size;
  const moved = dodged.filter(({ name, centre }) => Math.abs(centre - name.at) > far);
  const across = padding + (moved.length ? ACROSS.leader : 0);

  function setName({ name, lines, centre }: (typeof dodged)[number]): AxisText {
    const { key, value, color } = name;
    const [whole, written] = [name.lines.join(" "), lines.join("")];
    const isWhole = written.replace(/\s/g, "") === whole.replace(/\s/g, "");
    const channels = {
      ...textAt(side, centre, ticksAt + outward * across, lines),
      lineHeight: space.lineHeight,
      tooltip: isWhole ? undefined : whole,
    };
    const style = color ? { ...blank.style, fill: color, fillOpacity: undefined } : blank.style;
    const draft = { key, datum: { ...NO_DATUM, value, label: whole }, channels, style, face };
    // A baseline anchors the first line, and should anchor the block.
    const above = horizontal ? Number(outward < 0) : 0.5;
    return setText({ ...draft, channels: { ...channels, dy: -above * extraLines(draft) } });
  }

  function leaderOf({ name: { key, at, color }, centre }: (typeof dodged)[number]): AxisLine {
    const [from, to] = [padding / 2, across - ACROSS.standoff].map(
      (each) => ticksAt + outward * each,
    );
    const ends = horizontal
      ? { x: at, y: from, x2: centre, y2: to }
      : { x: from, y: at, x2: to, y2: centre };
    return toLine({ key, datum: NO_DATUM }, ends, {
      stroke: color ?? blank.style.fill,
      strokeWidth: 0.75,
    });
  }

  const say = ({ lines, value, at }: Ending): string =>
    lines.join(" ") + (isNaN(at) ? "" : `: ${writeAlone(writing, value)}`);
  const inOrder = [...placed, ...endings.filter(({ at }) => isNaN(at))];
  return {
    names: dodged.map(setName),
    leaders: moved.map(leaderOf),
    spoken: wellFormed(inOrder.map(say).join("; ")),
  };
}
