import { sayValues } from "../../labels/alone.js";
import type { Writing } from "../../labels/label.js";
import type { AxisExtension } from "../../layout/axisExtension.js";
import { inEnglish } from "../../layout/english.js";
import { markersInEnglish } from "../../layout/markers/spoken.js";
import type { AxisOptions } from "../../options/axisProps.js";
import type { Options } from "../../options/resolve.js";
import type { AxisSummary } from "../../options/summary.js";
import { toFinite } from "../../shared/numbers.js";
import type { Legend, RampLayout } from "./legend.js";
import { outlineBands, scaleAcross, withLabelInBadge } from "./rampMarkers.js";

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
export function rampExtension(legend: Legend, thickness: number): AxisExtension {
  return {
    key: [legend.key, thickness],
    format: legend.format,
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
