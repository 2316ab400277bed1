import type { Dictionary } from "../shared/objects.js";
import type { MarkStyle } from "./mark.js";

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
