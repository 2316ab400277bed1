import { toFinite } from "../../base/numbers.js";
import type { Dictionary } from "../../base/objects.js";
import type { MeasureText, PaintedFonts } from "../../base/text/measure.js";
import type { AxisTheme } from "../props/axisProps.js";
import type { AxisDatum } from "../props/channels.js";
import { evaluate, type Scope } from "../props/evaluate.js";
import type { Options } from "../props/resolve.js";
import type { AxisText, MarkStyle } from "./mark.js";

// How marks look. Props such as `tickColor` are sorted into Vega's channels, such as `stroke`, and
// channels become SVG attributes.

/** The properties of one mark under Vega's names, such as { x: 10, fill: "red", align: "left" }. */
export type Channels = Dictionary;

/** The SVG attribute of each channel that is a style. The other channels place or shape a mark. */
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

/**
 * A stroke colour that stands for the page's text colour, mostly transparent, so that it is quiet
 * on light and dark pages alike. It is a name and not an opacity, so that `gridColor="red"` gives a
 * full red, and `gridOpacity` multiplies with it as with any colour.
 */
export const FAINT = "faint";
/** With black text on a white page, this gives Vega's grid colour. */
const FAINT_OPACITY = 0.135;
/** Like `FAINT`, for themes. An opacity of the user's replaces its own, and does not multiply. */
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

/** A halo is a stroke that is painted under the glyphs, so half of its width shows. */
const HALO = { strokeWidth: 3, strokeOpacity: 0.85, strokeLinejoin: "round", paintOrder: "stroke" };
/**
 * Text that is lighter than this is taken to stand on a dark page. A colour that was chosen for
 * labels has a higher bar, since it may be a light grey on a white page.
 */
const LIGHT_TEXT = { inherited: 0.6, chosen: 0.78 };

/** The colour of a halo in a renderer that cannot parse `oklch(from …)`. */
export const PLAIN_HALO = "#fff";

/**
 * A CSS colour that is white behind dark text and near black behind light text. The browser works
 * it out, so it follows a switch to dark mode.
 */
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

/** What follows a prefix in a prop's name, by the channel that it sets. */
const TEXT_SUFFIXES = {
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
};
const STROKE_SUFFIXES = {
  stroke: "Color",
  strokeWidth: "Width",
  strokeOpacity: "Opacity",
  strokeCap: "Cap",
  strokeDash: "Dash",
  strokeDashOffset: "DashOffset",
};

const SUFFIXES = {
  label: TEXT_SUFFIXES,
  title: TEXT_SUFFIXES,
  domain: STROKE_SUFFIXES,
  tick: STROKE_SUFFIXES,
  grid: STROKE_SUFFIXES,
  minorTick: STROKE_SUFFIXES,
  minorGrid: STROKE_SUFFIXES,
};

/** The channels that props set, by the props' prefix: `tickColor` is the `stroke` of `tick`. */
export type StyleProps = Readonly<Record<keyof typeof SUFFIXES, Readonly<Channels>>>;

const TARGETS = new Map(
  Object.entries(SUFFIXES).flatMap(([prefix, suffixes]) =>
    Object.entries(suffixes).map(([channel, suffix]) => [
      prefix + suffix,
      { prefix: prefix as keyof StyleProps, channel },
    ]),
  ),
);

/**
 * Sorts the props by prefix. It loops over the few that are set, which is faster than asking for
 * each of the sixty that could be.
 */
export function sortStyleProps(options: Dictionary): StyleProps {
  const sorted: Record<keyof StyleProps, Channels> = {
    label: {},
    title: {},
    domain: {},
    tick: {},
    grid: {},
    minorTick: {},
    minorGrid: {},
  };
  for (const name in options) {
    const target = TARGETS.get(name);
    if (target && options[name] != null) sorted[target.prefix][target.channel] = options[name];
  }
  return sorted;
}

/** All that decides how the marks of one axis look. It knows nothing of where they go. */
export interface Styling {
  options: Options;
  props: StyleProps;
  scope: Scope;
  measure: MeasureText;
  /** The fonts that CSS was seen to give the text, where they differ from its attributes. */
  painted: PaintedFonts | undefined;
  /** Tells this axis's fonts from those of the others in `painted`. */
  fontScope: string;
  /** The text that starts a new line. */
  lineBreak: unknown;
}

/** The value of a numeric prop for one tick. The prop may be a function or an expression. */
export function lengthFor({ scope }: Styling, prop: unknown, datum: AxisDatum): number {
  if (prop == null) return 0;
  return toFinite(typeof prop === "number" ? prop : evaluate(prop, scope, datum));
}
