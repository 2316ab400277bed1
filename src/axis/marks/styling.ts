import { toFinite } from "../../base/numbers.js";
import type { Dictionary } from "../../base/objects.js";
import { opacityKey, type MeasureText, type PaintedFonts } from "../../base/text/measure.js";
import type { AxisTheme } from "../props/axisProps.js";
import type { AxisDatum } from "../props/channels.js";
import { joinClasses, type PartClasses } from "../props/classNames.js";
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
  className: "className",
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
  return withTint(style, channels);
}

/** Applies a default opacity: that of `FAINT` or `PALE`, or the `tint` that `withClass` gives. */
function withTint(style: Record<string, string | number>, channels: Channels): MarkStyle {
  let tint = toFinite(channels.tint, 1);
  if (style.stroke === FAINT) tint *= FAINT_OPACITY;
  if (style.stroke === PALE && style.strokeOpacity === undefined && !channels.tint)
    tint = PALE_OPACITY;
  if (style.stroke === FAINT || style.stroke === PALE) style.stroke = "currentColor";
  if (tint === 1 || channels.classSetsOpacity) return style;
  const paint = style.fill ? "fill" : "stroke";
  // As an opacity, the tint would also fade the colour that a class gives, and a red grid would
  // vanish. As part of our own colour, it goes when a class sets `stroke`, `fill` or `color`.
  if (channels.classed && style[paint] === "currentColor")
    style.color = `color-mix(in srgb, currentColor ${+(100 * tint).toFixed(2)}%, transparent)`;
  else style[`${paint}Opacity`] = tint * Number(style[`${paint}Opacity`] ?? 1);
  return style;
}

/** The whole `class` of a part's group, with that of the `Grid` or `AxisTitle` that paints it. */
export const classOfPart = ({ options, given }: Styling, part: string): string =>
  joinClasses(options.classNames?.[part as keyof PartClasses], given[`${part}Class`]) ?? "";

/**
 * The channels that props give a part, with its class. An opacity that is only a theme's becomes a
 * `tint`, which gives way to the colour of the class. `prefix` starts the names of those props.
 */
export function withClass(
  styling: Styling,
  part: string,
  prefix: keyof StyleProps,
  props: Channels,
): Channels {
  const { options, given, painted } = styling;
  const className = options.classNames?.[part as keyof PartClasses];
  if (!className && given[`${part}Class`] === undefined) return props;
  const classSetsOpacity = painted?.[opacityKey(classOfPart(styling, part))];
  const opacity = SUFFIXES[prefix] === TEXT_SUFFIXES ? "fillOpacity" : "strokeOpacity";
  const isDefault = given[`${prefix}Opacity`] == null && Number(props[opacity]) > 0;
  const tinted = isDefault && { tint: props[opacity], [opacity]: undefined };
  return { ...props, className, classed: true, classSetsOpacity, ...tinted };
}

/** A halo is a stroke that is painted under the glyphs, so half of its width shows. */
const HALO = { strokeWidth: 3, strokeOpacity: 0.85, strokeLinejoin: "round", paintOrder: "stroke" };
/** Text that is lighter than this is taken to stand on a dark page. */
const LIGHT_TEXT = 0.6;
/** White on a page with light text, and black on any other. */
const PAGE_TEXT = `oklch(from currentColor clamp(0, (l - ${LIGHT_TEXT}) * 1000, 1) 0 0 / 1)`;

/** The colour of a halo in a renderer that cannot parse `oklch(from …)`. */
export const PLAIN_HALO = "#fff";

/**
 * A CSS colour that is white behind dark text and near black behind light text. The browser works
 * it out, so it follows a switch to dark mode. A grey such as #a1a1a1 is used on light and dark
 * pages alike, so a chosen colour is mixed with the page's text, which tips the balance.
 */
function contrastTo(fill: unknown): string {
  const text = fill === "currentColor" ? fill : `color-mix(in oklab, ${fill} 75%, ${PAGE_TEXT})`;
  return `oklch(from ${text} clamp(0.2, (${LIGHT_TEXT} - l) * 1000, 1) 0 0 / 1)`;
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
  /** The axis's own props, without the theme's. */
  given: Dictionary;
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
