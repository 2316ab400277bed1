import type { Drawing } from "../../../axis/drawing.js";
import type { AxisLayout } from "../../../axis/layout.js";
import { toFinite } from "../../../base/numbers.js";
import { isHorizontal, isOrient, type Orient } from "../../../base/sides.js";
import type { Scale } from "../base/Scale.js";
import type { Host, Site } from "../chart/chart.js";

// A Chart.js scale has a box (`left`, `top`, `width` and so on) that its class may read and resize.
// This file sets the box from the axis's layout, and carries the class's changes back.

const paddingsOf = (scale: Scale): readonly `padding${Capitalize<Orient>}`[] =>
  scale.isHorizontal() ? ["paddingLeft", "paddingRight"] : ["paddingTop", "paddingBottom"];

/** Sets the scale's box: as long as the plot, and `thickness` pixels deep outward from the line. */
export function placeBox(scale: Scale, thickness: number): void {
  const { site, lastLayout } = scale.chart.host;
  const { orient, width, height, start = 0 } = site;
  const horizontal = scale.isHorizontal();
  const line =
    site.line ??
    lastLayout?.axis.side.origin ??
    { top: 0, left: 0, bottom: height, right: width }[orient];
  const along = [start, start + (horizontal ? width : height)];
  const across =
    orient === "top" || orient === "left" ? [line - thickness, line] : [line, line + thickness];
  [scale.left, scale.right] = horizontal ? along : across;
  [scale.top, scale.bottom] = horizontal ? across : along;
  [scale.width, scale.height] = horizontal ? [width, thickness] : [thickness, height];
}

/** The base `fit`: sizes the box and the paddings as the axis measures them. */
export function fitToLayout(scale: Scale): void {
  const { host } = scale.chart;
  const { thickness, overhang } = host.trial().layout;
  host.measured = { thickness, overhang };
  placeBox(scale, thickness);
  scale.minSize = { width: scale.width, height: scale.height };
  paddingsOf(scale).forEach((name, end) => (scale[name] = overhang[end]));
}

/** The size, if the class has changed it from the `base` that `fit` measured. */
function changedSize(size: unknown, base = 0): number | undefined {
  return toFinite(size, base) === base ? undefined : Math.max(0, toFinite(size));
}

function chosenThickness(scale: Scale): number | undefined {
  const [across, along] = scale.isHorizontal()
    ? (["height", "width"] as const)
    : (["width", "height"] as const);
  const base = scale.chart.host.measured?.thickness;
  const chosen = changedSize(scale[across], base) ?? changedSize(scale.minSize?.[across], base);
  // A class that skips the base `fit` and gives `minSize` only a length wants no thickness at all.
  const isFlat = base === undefined && scale.minSize?.[along] > 0;
  return chosen ?? (isFlat ? 0 : undefined);
}

/** After an update, records any sizes that the class chose for itself, and makes the box final. */
export function settleBox(scale: Scale): void {
  const { host } = scale.chart;
  if (host.floats) {
    host.imposed = { thickness: 0, overhang: [0, 0] };
    return;
  }
  const thickness = chosenThickness(scale);
  const overhang = paddingsOf(scale).map((name, end) =>
    changedSize(scale[name], host.measured?.overhang[end]),
  );
  const { layout } = host.trial();
  host.measured ??= layout;
  host.imposed = { thickness, overhang };
  placeBox(scale, thickness ?? layout.thickness);
}

/**
 * The size that the class wanted. If it only asked for extra room, the axis may still take more, as
 * it must when its title has grown since it was measured.
 */
function imposedSize(wanted: number | undefined, measured = 0, actual: number): number {
  if (wanted === undefined) return actual;
  return wanted > measured ? Math.max(wanted, actual) : wanted;
}

/** Overrides a layout's thickness and overhang with those that the class chose. */
export function imposeSizes({ imposed, measured }: Host, layout: AxisLayout): void {
  layout.thickness = imposedSize(imposed?.thickness, measured?.thickness, layout.thickness);
  for (const end of [0, 1])
    layout.overhang[end] = imposedSize(
      imposed?.overhang[end],
      measured?.overhang[end],
      layout.overhang[end],
    );
}

// A class with the position "chartArea", such as a legend, "floats" over the plot and takes no
// margin. It lays itself out in a box at the plot's corner, and its `draw` moves that into place.

const isBeforePlot = (orient: Orient): boolean => orient === "top" || orient === "left";

/** Notes whether the class floats, and if so offers it the whole plot, as Chart.js does. */
export function offerPlot(scale: Scale): void {
  const { host, chartArea } = scale.chart;
  host.floats = (scale.options.position as string) === "chartArea";
  if (host.floats)
    Object.assign(scale, chartArea, { maxWidth: chartArea.width, maxHeight: chartArea.height });
}

/** The site of a floating class, from the size that it passed to the base `update`. */
export function floatingSite(scale: Scale, maxWidth?: number, maxHeight?: number): Site {
  const { site } = scale.chart.host;
  const { position } = scale.options;
  const fallback = scale.isHorizontal() ? "bottom" : "right";
  const keepsSide = scale.isHorizontal() === isHorizontal(site.orient);
  const orient = [position, keepsSide && site.orient].find(isOrient) ?? fallback;
  const width = Math.max(0, toFinite(maxWidth, site.width));
  const height = Math.max(0, toFinite(maxHeight, site.height));
  const depth = isHorizontal(orient) ? height : width;
  return { ...site, orient, width, height, start: 0, line: isBeforePlot(orient) ? depth : 0 };
}

/** Moves the axis of a floating class to the side that the class chose, whatever its `orient`. */
export function moveToBox({ orient, line }: Site): Drawing["prepare"] {
  if (line === undefined) return undefined;
  const outward = isBeforePlot(orient) ? -1 : 1;
  return ({ side }) =>
    Object.assign(side, { orient, horizontal: isHorizontal(orient), outward, origin: line });
}
