// A class with the position "chartArea", such as a legend, takes no margin. It lays itself out in a box of its own
// at the plot's corner, on a side of its choice, and its `draw` moves that to where it belongs.

import type { AxisExtension } from "../../layout/axisExtension.js";
import { toFinite } from "../../shared/numbers.js";
import { isHorizontal, isOrient, type Orient } from "../../shared/sides.js";
import type { Scale } from "../base/Scale.js";
import type { Site } from "../chart/host.js";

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
export function moveToBox({ orient, line }: Site): AxisExtension["prepare"] {
  if (line === undefined) return undefined;
  const outward = isBeforePlot(orient) ? -1 : 1;
  return ({ side }) =>
    Object.assign(side, { orient, horizontal: isHorizontal(orient), outward, origin: line });
}
