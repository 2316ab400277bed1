import { toFinite } from "../../base/numbers.js";
import type { Dictionary } from "../../base/objects.js";
import type { MeasureText, PaintedFonts } from "../../base/text/measure.js";
import type { AxisDatum } from "../props/channels.js";
import { evaluate, type Scope } from "../props/evaluate.js";
import type { Options } from "../props/resolve.js";
import type { Channels } from "./style.js";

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

/** Goes through the few props that are set, which is faster than asking for all that could be. */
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

/** What decides how marks look. It knows nothing of where they go. */
export interface Styling {
  options: Options;
  props: StyleProps;
  scope: Scope;
  measure: MeasureText;
  painted: PaintedFonts | undefined;
  /** Tells this axis's fonts from those of the others in `painted`. */
  fontScope: string;
  /** The text that starts a new line. */
  lineBreak: unknown;
}

/** A numeric prop's value for one item. */
export function lengthFor({ scope }: Styling, prop: unknown, datum: AxisDatum): number {
  if (prop == null) return 0;
  return toFinite(typeof prop === "number" ? prop : evaluate(prop, scope, datum));
}
