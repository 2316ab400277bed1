import { checkLength } from "../../base/errors.js";
import { largest, toFinite } from "../../base/numbers.js";
import { tidyLine } from "../../base/text/lines.js";
import { createTypeface, type Typeface } from "../../base/text/measure.js";
import { ELLIPSIS, truncate } from "../../base/text/shorten.js";
import type { AxisDatum } from "../props/channels.js";
import type { Options } from "../props/resolve.js";
import { createEncoder, tooltipOf, type Encoder } from "./encoder.js";
import { uprightBounds } from "./geometry.js";
import type { AxisText, MarkStyle } from "./mark.js";
import { classOfPart, toStyle, withClass, type Channels, type Styling } from "./styling.js";

// Text is made in two steps. A draft has its channels and its font, and `fit` may still turn, wrap
// or move it. To set it is to measure it and find its box.

/**
 * Text is always painted on the alphabetic baseline, since renderers disagree on the others. These
 * are Vega's shifts that imitate each, as shares of the font size and of the line height.
 */
const BASELINES: Record<string, { size: number; line: number } | undefined> = {
  top: { size: 0.79, line: 0 },
  middle: { size: 0.3, line: 0 },
  bottom: { size: -0.21, line: 0 },
  "line-top": { size: 0.29, line: 0.5 },
  "line-bottom": { size: 0.29, line: -0.5 },
};

/** The share of the font size that is above the alphabetic baseline. */
const ASCENT = 0.8;

/** The pixels that the default line height adds to the font size. */
const LEADING = 2;

export const NEW_LINE = "\n";

/** SVG's anchor for each alignment, and the share of a line that comes before it. */
const ALIGNMENTS: Record<string, { anchor: AxisText["anchor"]; before: number } | undefined> = {
  center: { anchor: "middle", before: 0.5 },
  right: { anchor: "end", before: 1 },
};

const LEFT = { anchor: "start", before: 0 } as const;

/** Text before it is measured. */
export interface Draft {
  key: string;
  datum: AxisDatum;
  channels: Channels;
  style: MarkStyle;
  face: Typeface;
  /** The box that it takes in place of its own, as `labelSize` gives it. */
  size?: Options["labelSize"];
}

function cleanLine(text: unknown): string {
  const line = tidyLine(String(text ?? ""));
  checkLength("text", line);
  return line;
}

/** The lines of a text, which is a list of them or a string with line breaks. */
export function linesOf({ text, lineBreak }: Channels): string[] {
  const breaks = (line: unknown): line is string =>
    !!lineBreak && typeof line === "string" && line.includes(`${lineBreak}`);
  if (!Array.isArray(text))
    return breaks(text) ? text.split(`${lineBreak}`).map(cleanLine) : [cleanLine(text)];
  // Vega ignores a line break inside an item of a list. `fit` honours it, as a format may give
  // ["Jan\n2024", "Q1"].
  const isBroken = lineBreak === NEW_LINE && text.some(breaks);
  return (isBroken ? text.join(NEW_LINE).split(NEW_LINE) : text).map(cleanLine);
}

export const lineHeightOf = ({ channels, face }: Draft): number =>
  toFinite(channels.lineHeight, face.size + LEADING);

/** The height of the lines after the first. */
export const extraLines = (draft: Draft): number =>
  (linesOf(draft.channels).length - 1) * lineHeightOf(draft);

/** How far a baseline moves the first line down. */
function baselineShift({ channels, face }: Draft, lineHeight: number): number {
  const baseline = BASELINES[channels.baseline as string];
  return baseline?.size ? Math.round(baseline.size * face.size + baseline.line * lineHeight) : 0;
}

function cutToLimit(whole: string[], { channels, face }: Draft, limit: number): string[] {
  const ellipsis = `${channels.ellipsis || ELLIPSIS}`;
  return whole.map((line) => truncate(line, limit, face.width, ellipsis, channels.dir === "rtl"));
}

/** For each baseline, the share of a given box that is above the anchor. It is 1 for the others. */
const ABOVE: Record<string, number | undefined> = { top: 0, "line-top": 0, middle: 0.5 };

/** A text that takes a given box, which lies around the anchor as the text's own would. */
function inBox(
  text: AxisText,
  { align, baseline }: Channels,
  { width, height }: NonNullable<Draft["size"]>,
): AxisText {
  const x1 = -width * (ALIGNMENTS[align as string] ?? LEFT).before;
  const y1 = -height * (ABOVE[baseline as string] ?? 1);
  const box = { x1, y1, x2: x1 + width, y2: y1 + height };
  return { ...text, box, bounds: uprightBounds(text.x, text.y, text.angle, box), sized: true };
}

/** Measures a text, and finds its box. */
export function setText(draft: Draft): AxisText {
  const {
    key,
    datum,
    channels,
    style,
    face: { size, width },
  } = draft;
  const whole = linesOf(channels);
  const limit = toFinite(channels.limit);
  const wholeLength = largest(whole, width);
  const isCut = limit > 0 && wholeLength >= limit;
  const lines = isCut ? cutToLimit(whole, draft, limit) : whole;
  const tooltip = tooltipOf(channels) ?? (isCut ? whole.join(" ") : undefined);

  const lineHeight = lineHeightOf(draft);
  const radius = toFinite(channels.radius);
  const x = toFinite(channels.x) + (radius && radius * Math.sin(toFinite(channels.theta)));
  const y = toFinite(channels.y) - (radius && radius * Math.cos(toFinite(channels.theta)));
  const dx = toFinite(channels.dx);
  const dy = toFinite(channels.dy) + baselineShift(draft, lineHeight);
  const angle = toFinite(channels.angle);
  const { anchor, before } = ALIGNMENTS[channels.align as string] ?? LEFT;

  const length = isCut ? largest(lines, width) : wholeLength;
  const left = dx - before * length;
  const top = dy - Math.round(ASCENT * size);
  const box = {
    x1: left,
    y1: top,
    x2: left + length,
    y2: top + size + (lines.length - 1) * lineHeight,
  };
  const bounds = uprightBounds(x, y, angle, box);
  const text = {
    key,
    datum,
    x,
    y,
    dx,
    dy,
    angle,
    anchor,
    lines,
    lineHeight,
    style,
    tooltip,
    box,
    bounds,
  };
  return draft.size ? inBox(text, channels, draft.size) : text;
}

const DEFAULT_FONT_SIZE = 11;
const ANCHORING = ["align", "baseline", "angle"];

/** Drafts and sets the texts of one part, in the font and with the encodings of that part. */
export interface Typesetter extends Pick<Encoder, "sets"> {
  /** The font of a text that no encoding changes. */
  face: Typeface;
  /** Whether an encoding may set one text otherwise than the next. */
  varies: boolean;
  faceOf(style: MarkStyle): Typeface;
  draft(key: string, datum: AxisDatum, built: Channels): Draft;
  set(draft: Draft): AxisText;
}

/**
 * `limit` is the width in pixels at which texts are shortened, unless a prop says otherwise.
 * `paintedIn` is the `data-part` whose class and font the texts take. The captions of markers, for
 * one, have the props of labels but are painted in "markers".
 */
export function createTypesetter(
  styling: Styling,
  part: "labels" | "groups" | "title",
  limit?: number,
  paintedIn: string = part,
): Typesetter {
  const { measure, painted, fontScope, lineBreak } = styling;
  const prefix = part === "title" ? part : "label";
  const props = withClass(styling, paintedIn, prefix, { limit, ...styling.props[prefix] });
  // The names of groups take the font of the labels, but choose their own angle and anchor.
  if (part === "groups") props.angle = props.align = props.baseline = undefined;

  const defaults = {
    fill: "currentColor",
    font: "sans-serif",
    fontSize: DEFAULT_FONT_SIZE,
    lineBreak,
  };
  const encoder = createEncoder(styling, part, props, defaults, `guide-${prefix}`);

  const scope = `${fontScope} ${paintedIn} ${classOfPart(styling, paintedIn)}`;
  const faceOf = (style: MarkStyle): Typeface => createTypeface(style, scope, measure, painted);
  const face = faceOf(encoder.style ?? toStyle(encoder.shared));

  // A prop wins over the anchor and the angle that the axis computes.
  const overriding = ANCHORING.filter((name) => props[name] != null);

  const { withStates } = encoder;

  function restyle(key: string, datum: AxisDatum, channels: Channels): Draft {
    const style = toStyle(channels);
    return { key, datum, channels, style, face: faceOf(style) };
  }

  return {
    face,
    varies: !encoder.style,
    faceOf,
    sets: encoder.sets,
    draft(key, datum, built) {
      if (overriding.length) for (const name of overriding) built[name] = encoder.shared[name];
      const channels = encoder.channels(datum, built);
      return encoder.style
        ? { key, datum, channels, style: encoder.style, face }
        : restyle(key, datum, channels);
    },
    set: withStates
      ? (draft) =>
          withStates(setText(draft), draft.datum, draft.channels, (state) =>
            setText({ ...draft, ...restyle(draft.key, draft.datum, state) }),
          )
      : setText,
  };
}
