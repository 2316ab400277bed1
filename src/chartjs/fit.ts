import { toFinite } from "../shared/numbers.js";
import type { Orient } from "../shared/sides.js";
import type { Scale } from "./Scale.js";

const paddingsOf = (scale: Scale): readonly `padding${Capitalize<Orient>}`[] =>
  scale.isHorizontal() ? ["paddingLeft", "paddingRight"] : ["paddingTop", "paddingBottom"];

/** Sets the box: the length of the plot, and `thickness` outward from the axis's line. */
export function placeBox(scale: Scale, thickness: number): void {
  const { site, lastLayout } = scale.chart.host;
  const { orient, width, height, start = 0 } = site;
  const horizontal = scale.isHorizontal();
  const line =
    lastLayout?.axis.side.origin ?? { top: 0, left: 0, bottom: height, right: width }[orient];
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

/** Notes the sizes that the class chose for itself, if any, and makes the box final. */
export function settleBox(scale: Scale): void {
  const { host } = scale.chart;
  const size = scale.isHorizontal() ? "height" : "width";
  const changed = (value: unknown, from = 0): number | undefined =>
    toFinite(value, from) === from ? undefined : Math.max(0, toFinite(value));
  const base = host.measured?.thickness;
  // Without the base `fit`, a `minSize` with only a length asks for no thickness at all.
  const flat =
    base === undefined && scale.minSize?.[size === "height" ? "width" : "height"] > 0
      ? 0
      : undefined;
  const thickness = changed(scale[size], base) ?? changed(scale.minSize?.[size], base) ?? flat;
  const overhang = paddingsOf(scale).map((name, end) =>
    changed(scale[name], host.measured?.overhang[end]),
  );
  const { layout } = host.trial();
  host.measured ??= layout;
  host.imposed = { thickness, overhang };
  placeBox(scale, thickness ?? layout.thickness);
}
