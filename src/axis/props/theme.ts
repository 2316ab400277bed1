import { assignSet, isObject, type Dictionary } from "../../base/objects.js";
import { isHorizontal, type Orient } from "../../base/sides.js";
import type { AxisTheme } from "./axisProps.js";
import { addClasses } from "./classNames.js";

// Picks from a theme the sections that apply to one axis, on top of Vega's defaults.

/**
 * Vega's defaults. Those that `fit` may choose, such as the label angle, are left unset, so that it
 * can tell whether the user has set them.
 */
const DEFAULTS = {
  bandPosition: 0.5,
  translate: 0.5,
  titlePadding: 4,
  aria: true,
  domain: true,
  domainColor: "#888",
  domainWidth: 1,
  gridWidth: 1,
  labels: true,
  labelPadding: 2,
  ticks: true,
  tickColor: "#888",
  tickRound: true,
  tickSize: 5,
  tickWidth: 1,
};

const BAND_DEFAULTS = { tickOffset: -0.5 };

const STYLES: Record<string, Dictionary> = {
  "guide-label": { fontSize: 10 },
  "guide-title": { fontWeight: "bold" },
};

const SIDE_SECTIONS = {
  top: "axisTop",
  bottom: "axisBottom",
  left: "axisLeft",
  right: "axisRight",
} as const;

/** The options that a theme gives one axis, in a new object. */
export function themeOptions(
  theme: AxisTheme | undefined,
  orient: Orient | undefined,
  band: boolean,
): Dictionary {
  const options: Dictionary = { ...DEFAULTS };
  if (!theme) return band ? assignSet(options, BAND_DEFAULTS) : options;
  const sections = [
    { locale: theme.locale, timeZone: theme.timeZone, classNames: theme.classNames },
    theme.axis,
    orient && theme[isHorizontal(orient) ? "axisX" : "axisY"],
    orient && theme[SIDE_SECTIONS[orient]],
  ];
  if (band) sections.push(BAND_DEFAULTS, theme.axisBand);
  for (const section of sections as (Dictionary | undefined)[]) {
    const classNames = addClasses(options.classNames, section?.classNames);
    assignSet(options, section).classNames = classNames;
  }
  return options;
}

/** Adds the channels of a named style to `channels`. */
export function applyStyle(channels: Dictionary, theme: AxisTheme | undefined, name: string): void {
  assignSet(assignSet(channels, STYLES[name]), theme?.style?.[name]);
}

/**
 * How deep to merge below a key, where that is unusual. `style` holds named styles, which hold
 * channels, so it has a level more, and so has `words`. Half of one locale and half of another would
 * make no sense.
 */
const MERGE_DEPTHS = new Map([
  ["style", 2],
  ["words", 2],
  ["locale", 0],
]);

function merge(outer: unknown, inner: unknown, depth: number): unknown {
  if (!depth || !isObject(outer) || !isObject(inner)) return inner ?? outer;
  const merged = { ...outer };
  for (const key in inner)
    merged[key] =
      key === "classNames"
        ? addClasses(outer[key], inner[key])
        : merge(outer[key], inner[key], MERGE_DEPTHS.get(key) ?? depth - 1);
  return merged;
}

/** Two themes as one, section by section; the inner wins, but classes add up. */
export const mergeThemes = (
  outer: AxisTheme | undefined,
  inner: AxisTheme | undefined,
): AxisTheme | undefined => merge(outer, inner, 2) as AxisTheme | undefined;
