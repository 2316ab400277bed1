import { toText, type Label } from "../../base/labels/label.js";
import { isDate } from "../../base/objects.js";
import type { ScaleInfo } from "../../base/scales/read.js";
import { ELLIPSIS } from "../../base/text/shorten.js";
import type { AxisDatum } from "../props/channels.js";

// The marks that a layout is made of: lines and texts, as plain data.

/** The parts of an axis that have an `encode` block. */
export type AxisPart =
  "minorGrid" | "grid" | "minorTicks" | "ticks" | "labels" | "groups" | "domain" | "title";

/** SVG presentation attributes, under React's names. */
export type MarkStyle = Readonly<Record<string, string | number | undefined>>;

export interface Bounds {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

interface Mark<Value> {
  /** It is unique in its part, and the same in every layout for the same value. */
  key: string;
  datum: AxisDatum<Value>;
  x: number;
  y: number;
  style: MarkStyle;
  /** Shown on hover: the full text of a shortened label, or the `tooltip` channel. */
  tooltip?: string;
  /** The same mark while it is hovered or focused. */
  hover?: this;
  /** The same mark as a transition brings it in, and as one takes it out. */
  enter?: this;
  exit?: this;
  /** @internal A transition is taking it out. Such marks come last in their part. */
  leaving?: boolean;
}

/** A line from (x, y) to (x2, y2). */
export interface AxisLine<Value = unknown> extends Mark<Value> {
  x2: number;
  y2: number;
  /** @internal SVG path data, where the line is not straight. */
  path?: string;
}

/**
 * Text, rotated by `angle` around (x, y). Its first baseline is anchored (dx, dy) from there, in
 * the rotated frame.
 */
export interface AxisText<Value = unknown> extends Mark<Value> {
  lines: string[];
  /** @internal What screen readers say, where the lines leave something out. */
  spoken?: string;
  /** @internal Whether a pointer's badge lies over it, so that it is hidden for now. */
  covered?: boolean;
  /** @internal Whether its box is that of `labelSize`, so that a picture may stand for it. */
  sized?: boolean;
  lineHeight: number;
  angle: number;
  dx: number;
  dy: number;
  anchor: "start" | "middle" | "end";
  /** The box around the text, from (x, y) in the rotated frame. */
  box: Bounds;
  /** The upright box around that one, in the axis's coordinates. */
  bounds: Bounds;
}

export type AxisMark<Value = unknown> = AxisLine<Value> | AxisText<Value>;

export const isText = <Value>(mark: AxisMark<Value>): mark is AxisText<Value> => "lines" in mark;
export const isLine = <Value>(mark: AxisMark<Value>): mark is AxisLine<Value> => !isText(mark);

/** Whether a text was cut, so that its tooltip holds the whole of it. */
export const isShortened = ({ tooltip, lines }: AxisText): boolean =>
  !!tooltip && lines.join("").includes(ELLIPSIS);

/** The datum of what stands for no value: the domain line and the title. */
export const NO_DATUM: AxisDatum<undefined> = { value: undefined, label: "", index: 0 };

export const hasText = (text: AxisText): boolean => text.lines.some(Boolean);

/** A value on the axis, ready to be drawn. */
export interface Tick {
  key: string;
  datum: AxisDatum;
  /** The scale's pixel for the value: on a band scale, the band's start. */
  position: number;
  /** The label in its lines. */
  text: Label;
}

/**
 * Pairs values with their pixels and their labels, leaving out those that the scale cannot place.
 * If `joined`, a datum has its label as one string, which is what encodings expect.
 */
export function placeTicks(
  { position: place }: Pick<ScaleInfo, "position">,
  values: unknown[],
  labels?: Label[],
  joined?: boolean,
): Tick[] {
  const ticks: Tick[] = [];
  const keys = new Set<string>();
  values.forEach((value, i) => {
    const position = place(value);
    if (isNaN(position)) return;
    const name = String(isDate(value) ? value.getTime() : value);
    // A value may be given twice, but its key must be unique.
    const key = keys.has(name) ? `${name}\0${i}` : name;
    keys.add(name);
    const text = labels?.[i] ?? "";
    const datum = {
      value,
      label: joined ? toText(text) : text,
      index: i / (values.length - 1 || 1),
    };
    ticks.push({ key, position, text, datum });
  });
  return ticks;
}
