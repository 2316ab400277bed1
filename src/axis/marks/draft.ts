import { checkLength } from "../../base/errors.js";
import { largest, toFinite } from "../../base/numbers.js";
import { tidyLine, wellFormed } from "../../base/text/lines.js";
import type { Typeface } from "../../base/text/measure.js";
import { ELLIPSIS, truncate } from "../../base/text/shorten.js";
import type { AxisDatum } from "../props/channels.js";
import { uprightBounds } from "./geometry.js";
import type { AxisText, MarkStyle } from "./mark.js";
import type { Channels } from "./style.js";

/** Vega's offsets from each baseline to the alphabetic one, as shares of the font size and of the line height. */
const BASELINES: Record<string, { size: number; line: number } | undefined> = {
  top: { size: 0.79, line: 0 },
  middle: { size: 0.3, line: 0 },
  bottom: { size: -0.21, line: 0 },
  "line-top": { size: 0.29, line: 0.5 },
  "line-bottom": { size: 0.29, line: -0.5 },
};

/** The share of the font size that is above the alphabetic baseline. */
const ASCENT = 0.8;

const LEADING = 2;

export const NEW_LINE = "\n";

/** SVG's anchor for each alignment, and the share of a line that comes before it. */
const ALIGNMENTS: Record<string, { anchor: AxisText["anchor"]; before: number } | undefined> = {
  center: { anchor: "middle", before: 0.5 },
  right: { anchor: "end", before: 1 },
};

const LEFT = { anchor: "start", before: 0 } as const;

/** Text before it is set. `fit` changes its channels. */
export interface Draft {
  key: string;
  datum: AxisDatum;
  channels: Channels;
  style: MarkStyle;
  face: Typeface;
}

function toLine(text: unknown): string {
  const line = tidyLine(String(text ?? ""));
  checkLength("text", line);
  return line;
}

export function linesOf({ text, lineBreak }: Channels): string[] {
  const breaks = (line: unknown): line is string =>
    !!lineBreak && typeof line === "string" && line.includes(`${lineBreak}`);
  if (!Array.isArray(text))
    return breaks(text) ? text.split(`${lineBreak}`).map(toLine) : [toLine(text)];
  // Vega does not break the lines of a list. `fit` does, as a format may give both.
  const isBroken = lineBreak === NEW_LINE && text.some(breaks);
  return (isBroken ? text.join(NEW_LINE).split(NEW_LINE) : text).map(toLine);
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

export const tooltipOf = ({ tooltip }: Channels): string | undefined =>
  tooltip == null ? undefined : wellFormed(`${tooltip}`);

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
  return {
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
}
