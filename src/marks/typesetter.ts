import type { AxisDatum } from "../encode/channels.js";
import type { AxisContext } from "../layout/context.js";
import { checkLimit, MAX_TEXT_LENGTH } from "../shared/limits.js";
import { largest, toFinite } from "../shared/numbers.js";
import { truncate } from "../text/shorten.js";
import { createTypeface, type Typeface } from "../text/typeface.js";
import { createEncoder, propReader, toStyle, type Channels, type Encoder } from "./encoder.js";
import { uprightBounds } from "./geometry.js";
import type { AxisText, MarkStyle } from "./mark.js";

const textProps = propReader({
  fill: "Color",
  fillOpacity: "Opacity",
  font: "Font",
  fontSize: "FontSize",
  fontStyle: "FontStyle",
  fontWeight: "FontWeight",
  limit: "Limit",
  lineHeight: "LineHeight",
  angle: "Angle",
  align: "Align",
  baseline: "Baseline",
});

/** Vega's offsets from each baseline to the alphabetic one, as shares of the font size and of the line height. */
const BASELINES: Record<string, { size: number; line: number } | undefined> = {
  top: { size: 0.79, line: 0 },
  middle: { size: 0.3, line: 0 },
  bottom: { size: -0.21, line: 0 },
  "line-top": { size: 0.29, line: 0.5 },
  "line-bottom": { size: 0.29, line: -0.5 },
};

const ANCHORING = ["align", "baseline", "angle"];

/** Text before it is set. `fit` changes its channels. */
export interface Draft {
  key: string;
  datum: AxisDatum;
  channels: Channels;
  style: MarkStyle;
  face: Typeface;
}

export interface Typesetter extends Pick<Encoder, "sets"> {
  /** The font of a text that no encoding changes. */
  face: Typeface;
  draft(key: string, datum: AxisDatum, built: Channels): Draft;
  set(draft: Draft): AxisText;
}

function toLine(text: unknown): string {
  const line = String(text ?? "").trim();
  checkLimit("text", line, line.length, MAX_TEXT_LENGTH, "characters");
  return line;
}

export function linesOf({ text, lineBreak }: Channels): string[] {
  if (Array.isArray(text)) return text.map(toLine);
  return lineBreak && typeof text === "string"
    ? text.split(`${lineBreak}`).map(toLine)
    : [toLine(text)];
}

export const lineHeightOf = ({ channels, face }: Draft): number =>
  toFinite(channels.lineHeight, face.size + 2);

/** The height of the lines after the first. */
export const extraLines = (draft: Draft): number =>
  (linesOf(draft.channels).length - 1) * lineHeightOf(draft);

export const hasText = (text: AxisText): boolean => text.lines.some(Boolean);

function setText(draft: Draft): AxisText {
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
  const lines =
    limit > 0 && wholeLength >= limit
      ? whole.map((line) =>
          truncate(line, limit, width, `${channels.ellipsis || "…"}`, channels.dir === "rtl"),
        )
      : whole;
  const tooltip = channels.tooltip?.toString() ?? (lines === whole ? undefined : whole.join(" "));

  const lineHeight = lineHeightOf(draft);
  const baseline = BASELINES[channels.baseline as string];
  const radius = toFinite(channels.radius);
  const x = toFinite(channels.x) + (radius && radius * Math.sin(toFinite(channels.theta)));
  const y = toFinite(channels.y) - (radius && radius * Math.cos(toFinite(channels.theta)));
  const dx = toFinite(channels.dx);
  const dy =
    toFinite(channels.dy) +
    (baseline?.size ? Math.round(baseline.size * size + baseline.line * lineHeight) : 0);
  const angle = toFinite(channels.angle);
  const anchor =
    channels.align === "center" ? "middle" : channels.align === "right" ? "end" : "start";

  const length = lines === whole ? wholeLength : largest(lines, width);
  const left = dx - (anchor === "middle" ? length / 2 : anchor === "end" ? length : 0);
  const top = dy - Math.round(0.8 * size);
  const box = {
    x1: left,
    y1: top,
    x2: left + length,
    y2: top + size + (lines.length - 1) * lineHeight,
  };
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
    bounds: uprightBounds(x, y, angle, box),
  };
}

export function createTypesetter(
  axis: AxisContext,
  part: "labels" | "groups" | "title",
  limit?: number,
): Typesetter {
  const {
    options,
    orient,
    text: { measure, painted },
  } = axis;
  const prefix = part === "title" ? part : "label";
  const props = textProps(axis, prefix);
  props.limit ??= limit;
  // Tiers choose their own angle and anchor.
  if (part === "groups") props.angle = props.align = props.baseline = undefined;

  const defaults = {
    fill: "currentColor",
    font: "sans-serif",
    fontSize: 11,
    lineBreak: options.theme?.lineBreak,
  };
  const encoder = createEncoder(axis, part, props, defaults, `guide-${prefix}`);

  const scope = `${orient} ${options.className ?? ""} ${part}`;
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
            setText(restyle(draft.key, draft.datum, state)),
          )
      : setText,
  };
}
