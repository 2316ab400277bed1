import type { Dictionary } from "../../base/objects.js";
import type { AxisTheme } from "../props/axisProps.js";
import type { AxisText, MarkStyle } from "./mark.js";

/** Vega's channels of one mark, by name. */
export type Channels = Dictionary;

const ATTRIBUTES: Record<string, string | undefined> = {
  fill: "fill",
  fillOpacity: "fillOpacity",
  font: "fontFamily",
  fontSize: "fontSize",
  fontStyle: "fontStyle",
  fontWeight: "fontWeight",
  stroke: "stroke",
  strokeOpacity: "strokeOpacity",
  strokeWidth: "strokeWidth",
  strokeCap: "strokeLinecap",
  strokeJoin: "strokeLinejoin",
  strokeDash: "strokeDasharray",
  strokeDashOffset: "strokeDashoffset",
  opacity: "opacity",
  cursor: "cursor",
};

/** A stroke that is quiet on any page. It is a colour of its own so that an opacity, or another colour, acts on it as on any. */
export const FAINT = "faint";
/** With black text on a white page, this gives Vega's grid colour. */
const FAINT_OPACITY = 0.135;
/** The same for a theme, where an opacity of the user's replaces its own. */
export const PALE = "pale";
export const PALE_OPACITY = 0.1;

export const isStyleChannel = (channel: string): boolean => typeof ATTRIBUTES[channel] === "string";

/** A channel's value as its attribute takes it, or nothing if it needs none. */
function toAttribute(channel: string, value: unknown): string | number | undefined {
  if (typeof value === "string") return value;
  if (value === null) return channel === "fill" || channel === "stroke" ? "none" : undefined;
  if (Array.isArray(value)) return (value.every(Number.isFinite) && value.join()) || "none";
  const isDefault = channel === "opacity" && value === 1;
  return Number.isFinite(value) && !isDefault ? (value as number) : undefined;
}

export function toStyle(channels: Channels): MarkStyle {
  const style: Record<string, string | number> = {};
  for (const channel in channels) {
    const value = isStyleChannel(channel) ? toAttribute(channel, channels[channel]) : undefined;
    if (value !== undefined) style[ATTRIBUTES[channel] as string] = value;
  }
  if (style.stroke === PALE)
    return { strokeOpacity: PALE_OPACITY, ...style, stroke: "currentColor" };
  if (style.stroke !== FAINT) return style;
  return {
    ...style,
    stroke: "currentColor",
    strokeOpacity: FAINT_OPACITY * Number(style.strokeOpacity ?? 1),
  };
}

/** Half of a stroke shows beyond the glyphs. */
const HALO = { strokeWidth: 3, strokeOpacity: 0.85, strokeLinejoin: "round", paintOrder: "stroke" };
/** The lightness from which text stands on a dark page. A grey that was chosen for labels may be lighter than body text. */
const LIGHT_TEXT = { inherited: 0.6, chosen: 0.78 };

/** What a halo inherits in a renderer that knows no relative colours. */
export const PLAIN_HALO = "#fff";

/** White behind dark text and near black behind light text. The browser works it out, so it follows a change of theme. */
function contrastTo(fill: unknown): string {
  const light = LIGHT_TEXT[fill === "currentColor" ? "inherited" : "chosen"];
  return `oklch(from ${fill} clamp(0.2, (${light} - l) * 1000, 1) 0 0)`;
}

/** A text outlined in the colour behind it, so that lines and marks stop short of its glyphs. */
export function withHalo<Text extends AxisText>(text: Text, theme: AxisTheme | undefined): Text {
  const { background } = (theme ?? {}) as { background?: unknown };
  const isPainted = typeof background === "string" && !/^(transparent|none|)$/.test(background);
  const stroke = isPainted ? background : contrastTo(text.style.fill);
  return {
    ...text,
    style: { stroke, ...HALO, ...text.style },
    hover: text.hover && withHalo(text.hover, theme),
  };
}
