import type { Dictionary } from "../shared/objects.js";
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
