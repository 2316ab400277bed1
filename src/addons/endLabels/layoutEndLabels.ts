import { dodge } from "../../axis/marks/dodge.js";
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
import { speaker } from "../../axis/words.js";
import { AxisError, warnOnce } from "../../base/errors.js";
import type { Writing } from "../../base/labels/label.js";
import { writeAlone } from "../../base/labels/value.js";
import { clamp, toFinite } from "../../base/numbers.js";
import { isObject } from "../../base/objects.js";
import type { ValueInput } from "../../base/scales/types.js";
import { readValue } from "../../base/ticks/readProps.js";
import { fitNames, sizeOf, withinLength, type Name, type NameSpace } from "./fitNames.js";
import { END_LABEL_WORDS } from "./words.js";

// Places the names of `EndLabels`: each as near to the end of its line as the others allow, with a
// leader, a thin line, to any that had to move far.

declare const process: { env: { NODE_ENV?: string } };

/** The name of one line of a chart. */
export interface EndLabel<Value = unknown> {
  /**
   * The line's last value.
   * @remarks One beyond the domain is named at that end. With none, the name is left out, with a
   * warning.
   * @default required
   */
  value: ValueInput<Value> | null | undefined;
  /** The name. A "\n" starts a new line. @default required */
  text: string;
  /** The colour of the name and of its leader. @default that of labels */
  color?: string;
}

/** The names at the ends of lines, in the axis's coordinates. */
interface EndLabelLayout {
  names: AxisText[];
  leaders: AxisLine[];
  /** Each name with its value, for screen readers. */
  spoken: string;
}

/** An item that has been read, with the pixel of its value. */
interface Ending extends Name {
  key: string;
  value: unknown;
  color?: string;
}

/**
 * The pixels between the plot and the names, those added when there are leaders, and the gap
 * between a leader and its name.
 */
const ACROSS = { padding: 6, leader: 12, standoff: 2 };
/** A name that has moved by more than this many em gets a leader. */
const FAR = { horizontal: 2, vertical: 0.5 };
/**
 * How far, in em, a column of names may pass the ends of the plot. Any further, it would meet the
 * labels of the axis around the corner.
 */
const OVERHANG = 0.4;
/** Names wrap before they take more than this share of the room that a frame offers. */
const MODEST_SHARE = 0.6;
/** A margin is taken to be fixed if it could grow by fewer pixels than this. */
const FIXED_SLACK = 10;

/**
 * The items, with the pixel of each. One that is beyond the domain stands at its end, and a missing
 * one has none.
 */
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

/**
 * How far outward the text of the names may reach, once `start` pixels have gone to padding and
 * leaders.
 */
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

/** An empty text in the labels' font, as CSS paints that within `data-part="end-labels"`. */
function blankDraft({ styling }: Placement): Draft {
  return createTypesetter(styling, "labels", undefined, "end-labels").draft("", NO_DATUM, {});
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

/**
 * Sets each name as near to its value as the others allow. Those with no room are counted at the
 * end, as "+3".
 */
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
    // A baseline places the first line, so a name of several lines is shifted to place them all.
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

  const say = speaker(axis.styling, END_LABEL_WORDS);
  function sayItem({ lines, value, at }: Ending): string {
    const label = lines.join(" ");
    return isNaN(at) ? label : say("item", { label, value: writeAlone(writing, value) });
  }
  const inOrder = [...placed, ...endings.filter(({ at }) => isNaN(at))];
  return {
    names: dodged.map(setName),
    leaders: moved.map(leaderOf),
    spoken: say("list", { items: inOrder.map(sayItem) }),
  };
}
