import type { Features } from "../../axis/features.js";
import type { Locale, LocaleSetting } from "../../base/formats/locale.js";
import { isScale, readScale, zoneOf } from "../../base/scales/read.js";
import type { AnyScale } from "../../base/scales/types.js";
import type { TickSource } from "../../base/ticks/source.js";
import { namedZone } from "../../base/time/zone.js";
import type { AxisEntry, FrameInput, FrameLayout } from "../../frame/options.js";
import { copyScale } from "../../frame/scales.js";
import { placeCaptions } from "./captions.js";
import { markers as steps } from "./layoutMarkers.js";
import { readEnds } from "./locate.js";
import { MarkerTargets } from "./MarkerTargets.js";
import { bandsElement, markersElement } from "./paint.js";
import type { AxisMarker } from "./props.js";
import { RaisedCaptions } from "./RaisedCaptions.js";

// The `markers` feature: lines and bands across the plot, each with a caption in the plot and a
// badge on the axis if it asks for them. This file has the steps that a frame runs before and after
// it solves, and gathers the rest.

/**
 * Gives a copy of the scale with its domain widened to the markers, or the scale itself if it holds
 * them all.
 */
function holding(
  given: AnyScale,
  markers: AxisMarker[],
  { timeZone, convert }: Pick<AxisEntry, "timeZone" | "convert">,
  locale: Locale | undefined,
): AnyScale {
  const scale = readScale(given);
  const { min, max, domain, discrete, type, extension, position } = scale;
  // The domain of a ramp is what its colours mean, so a marker must not change it.
  if (discrete || extension.drawings?.some(({ paint }) => paint)) return given;
  const temporal = type === "time";
  const zone = temporal && timeZone == null ? zoneOf(given) : namedZone(timeZone ?? "UTC");
  const calendar = { zone, firstDay: 0 };
  // Converted values are numbers, whatever the scale's own are.
  const source: TickSource = convert
    ? { scale: { ...scale, type: "linear" }, temporal: false, calendar }
    : { scale, temporal, calendar, locale };
  const values = markers
    .flatMap((marker) => readEnds(source, marker).map(Number))
    .map((value) => (convert?.from ? Number(convert.from(value)) : value))
    .filter(
      (value) => isFinite(value) && (type === "log" ? value * max > 0 : !isNaN(position(value))),
    );
  const [least, most] = [Math.min(min, ...values), Math.max(max, ...values)];
  if (!(least < min || most > max)) return given;
  const [first, last] = Number(domain[0]) > min ? [most, least] : [least, most];
  const copy = copyScale(given, "");
  copy.domain([first, ...domain.slice(1, -1), last]);
  return copy;
}

/**
 * The input with each domain widened to the markers that have `extend`. A domain that the user has
 * zoomed to stays.
 */
function extend(input: FrameInput, features?: Features): FrameInput {
  let { scales } = input;
  for (const entry of input.axes) {
    const { scale: name, markers, convert, timeZone = input.timeZone } = entry;
    const wanted = Array.isArray(markers) ? markers.filter((marker) => marker?.extend) : [];
    const given = scales[name];
    if (!wanted.length || !isScale(given) || input.exact?.includes(name)) continue;
    const setting = entry.locale ?? input.locale ?? (entry.theme ?? input.theme)?.locale;
    const locale = features?.locales?.resolve(setting as LocaleSetting);
    scales = { ...scales, [name]: holding(given, wanted, { timeZone, convert }, locale) };
  }
  return scales === input.scales ? input : { ...input, scales };
}

/** The frame with the captions of all its axes in their places. */
function withCaptions(frame: FrameLayout): FrameLayout {
  const layouts = placeCaptions(frame.axes.map(({ layout }) => layout));
  return { ...frame, axes: frame.axes.map((axis, i) => ({ ...axis, layout: layouts[i] })) };
}

export const markers = {
  ...steps,
  extend,
  withCaptions,
  paint: markersElement,
  paintBands: bandsElement,
  RaisedCaptions,
  Targets: MarkerTargets,
};
