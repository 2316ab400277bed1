import { scaleLinear } from "d3-scale";
import type { Drawing } from "../../axis/drawing.js";
import type { AxisOptions, AxisSummary } from "../../axis/props/axisProps.js";
import type { Options } from "../../axis/props/resolve.js";
import { inEnglish } from "../../axis/steps/describe.js";
import type { Side } from "../../axis/steps/side.js";
import type { Writing } from "../../base/labels/label.js";
import { sayValues, writeAlone } from "../../base/labels/value.js";
import { toFinite } from "../../base/numbers.js";
import type { AxisScale } from "../../base/scales/types.js";
import type { MarkerLayout } from "../../features/markers/layoutMarkers.js";
import { markersInEnglish, readEnds, THROUGH } from "../../features/markers/locate.js";
import type { AxisMarker } from "../../features/markers/props.js";
import type { Legend, RampLayout } from "./legend.js";

// A ramp's values are colours and not places in the plot, so what marks one keeps to the ramp.

/** The `gridScale` whose range is the ramp's two edges. */
export function scaleAcross({ origin, lineAt, outward }: Side, thickness: number): AxisScale {
  return scaleLinear([origin + lineAt, origin + lineAt - outward * thickness]);
}

/** A ramp is too thin to write on, so a marker's label goes in its badge. */
export function withLabelInBadge(writing: Writing, marker: AxisMarker): AxisMarker {
  if (!marker?.label) return marker;
  const { label, badge, ...rest } = marker;
  const write = (end: unknown): string => writeAlone(writing, end);
  const detail = badge === true ? readEnds(writing, marker).map(write).join(THROUGH) : badge;
  return { ...rest, badge: detail ? `${label}: ${detail}` : label };
}

/** A tint would not show on a ramp, and would falsify its colours. */
export function outlineBands({ bands }: MarkerLayout): void {
  for (const band of bands) band.style = { fill: "none", stroke: band.style.fill };
}

/** The pixels between a frame's plot and a ramp, which would otherwise pass for part of the marks. */
const PLOT_GAP = 10;

/** The ramp stands for the domain line, and a theme's grid is for axes that place the marks. Labels thin out even without `fit`. */
const RAMP_PROPS: AxisOptions = {
  domain: false,
  grid: false,
  minorGrid: false,
  labelOnGrid: false,
  labelOverlap: true,
  tickSize: 4,
};

function classesInEnglish({ title, markers }: AxisSummary, count: number, edges: string[]): string {
  const name = `Colour axis${title && ` titled “${title}”`}`;
  if (!count) return `${name}, with no values`;
  const sentence = `${name}, in ${count} class${count > 1 ? "es" : ""} with edges at ${edges.join("; ")}`;
  return sentence + markersInEnglish(markers);
}

/** The `description` of a ramp's axis, where `given` is the user's. */
function describeRamp(
  { classes }: Legend,
  writing: Writing,
  given: Options["description"],
): Options["description"] {
  if (given && typeof given !== "function") return given;
  if (!classes)
    return given || ((summary) => inEnglish(summary, "Colour", markersInEnglish(summary.markers)));
  const { edges, count } = classes;
  return (summary) => {
    const said = sayValues(writing, edges);
    // The domain of open classes ends at values that are made up.
    const values = [...said.slice(0, 1), ...said.slice(-1)];
    if (typeof given === "function") return given({ ...summary, values });
    return classesInEnglish(summary, count, said);
  };
}

/** Puts a legend's colours between the plot and the ticks of its axis. */
export function rampDrawing(legend: Legend, thickness: number): Drawing {
  return {
    options: RAMP_PROPS,

    prepare({ side, styling: { options }, writing }, { room, offset, stackOffset, crossAt }) {
      const touchesPlot = room && offset == null && !stackOffset && !crossAt;
      const depth = thickness + (touchesPlot ? PLOT_GAP : 0);
      side.lineAt += side.outward * depth;
      side.ticksAt += side.outward * depth;
      // The title clears the ramp even if there are no ticks or labels.
      options.minExtent = Math.max(toFinite(options.minExtent), depth);
      options.gridScale ??= scaleAcross(side, thickness);
      if (Array.isArray(options.markers))
        options.markers = options.markers.map((marker) => withLabelInBadge(writing, marker));
      options.description = describeRamp(legend, writing, options.description);
    },

    finish(layout: RampLayout, { scale, side, styling }) {
      const { horizontal, outward, lineAt } = side;
      const nearEdge = Math.min(lineAt, lineAt - outward * thickness);
      layout.thickness = Math.max(layout.thickness, outward * lineAt);
      if (layout.markers) outlineBands(layout.markers);
      layout.ramp = {
        horizontal,
        along: [scale.low, scale.high],
        across: [nearEdge, nearEdge + thickness],
        // Lines are moved half a pixel to be sharp. Areas are sharp where they are.
        shift: -toFinite(styling.options.translate),
        fill: legend.fill(scale),
      };
    },
  };
}
