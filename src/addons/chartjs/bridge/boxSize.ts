import type { Drawing } from "../../../axis/drawing.js";
import type { AxisLayout } from "../../../axis/layout.js";
import { toFinite } from "../../../base/numbers.js";
import { isHorizontal, isOrient, type Orient } from "../../../base/sides.js";
import type { Scale } from "../base/Scale.js";
import type { Host, Site } from "../chart/chart.js";

const paddingsOf = (scale: Scale): readonly `padding${Capitalize<Orient>}`[] =>
  scale.isHorizontal() ? ["paddingLeft", "paddingRight"] : ["paddingTop", "paddingBottom"];

/** Sets the box: the length of the plot, and `thickness` outward from the axis's line. */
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

export function fitToLayout(scale: Scale): void {
  const { host } = scale.chart;
  const { thickness, overhang } = host.trial().layout;
  host.measured = { thickness, overhang };
  placeBox(scale, thickness);
  scale.minSize = { width: scale.width, height: scale.height };
  paddingsOf(scale).forEach((name, end) => (scale[name] = overhang[end]));
}

/** A size that the class has set, unless it is still what the base class made it. */
function changedSize(size: unknown, base = 0): number | undefined {
  return toFinite(size, base) === base ? undefined : Math.max(0, toFinite(size));
}

function chosenThickness(scale: Scale): number | undefined {
  const [across, along] = scale.isHorizontal()
    ? (["height", "width"] as const)
    : (["width", "height"] as const);
  const base = scale.chart.host.measured?.thickness;
  const chosen = changedSize(scale[across], base) ?? changedSize(scale.minSize?.[across], base);
  // Without the base `fit`, a `minSize` with only a length asks for no thickness at all.
  const isFlat = base === undefined && scale.minSize?.[along] > 0;
  return chosen ?? (isFlat ? 0 : undefined);
}

/** Notes the sizes that the class chose for itself, if any, and makes the box final. */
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

/** A class that asked for more room than was measured never cuts off what a longer title needs. */
function imposedSize(wanted: number | undefined, measured = 0, actual: number): number {
  if (wanted === undefined) return actual;
  return wanted > measured ? Math.max(wanted, actual) : wanted;
}

/** Gives a layout the sizes that the class chose. */
export function imposeSizes({ imposed, measured }: Host, layout: AxisLayout): void {
  layout.thickness = imposedSize(imposed?.thickness, measured?.thickness, layout.thickness);
  for (const end of [0, 1])
    layout.overhang[end] = imposedSize(
      imposed?.overhang[end],
      measured?.overhang[end],
      layout.overhang[end],
    );
}

// A class with the position "chartArea", such as a legend, takes no margin. It lays itself out in a box of its own
// at the plot's corner, on a side of its choice, and its `draw` moves that to where it belongs.

const isBeforePlot = (orient: Orient): boolean => orient === "top" || orient === "left";

/** Notes whether the class floats, and if so offers it the whole plot, as Chart.js does. */
export function offerPlot(scale: Scale): void {
  const { host, chartArea } = scale.chart;
  host.floats = (scale.options.position as string) === "chartArea";
  if (host.floats)
    Object.assign(scale, chartArea, { maxWidth: chartArea.width, maxHeight: chartArea.height });
}

/** The box that the class passed to the base `update`. */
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

/** The step that puts the axis on a floating class's line, whatever its `orient`. */
export function moveToBox({ orient, line }: Site): Drawing["prepare"] {
  if (line === undefined) return undefined;
  const outward = isBeforePlot(orient) ? -1 : 1;
  return ({ side }) =>
    Object.assign(side, { orient, horizontal: isHorizontal(orient), outward, origin: line });
}
