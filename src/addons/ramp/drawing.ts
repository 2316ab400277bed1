import { scaleLinear } from "d3-scale";
import type { Drawing } from "../../axis/drawing.js";
import type { Speech } from "../../axis/features.js";
import type { AxisLayout } from "../../axis/layout.js";
import type { AxisOptions } from "../../axis/props/axisProps.js";
import { abridge, sayList } from "../../axis/steps/describe.js";
import type { Side } from "../../axis/steps/side.js";
import { speaker } from "../../axis/words.js";
import type { Writing } from "../../base/labels/label.js";
import { sayValues, writeAlone } from "../../base/labels/value.js";
import { toFinite } from "../../base/numbers.js";
import type { ScaleExtension } from "../../base/scales/extension.js";
import type { ScaleInfo } from "../../base/scales/read.js";
import type { AnyScale, AxisScale } from "../../base/scales/types.js";
import type { MarkerLayout } from "../../features/markers/layoutMarkers.js";
import { readEnds, THROUGH } from "../../features/markers/locate.js";
import type { AxisMarker } from "../../features/markers/props.js";
import { RAMP_WORDS } from "./words.js";

// Adapts an axis to be a colour legend. It makes room for the ramp, and keeps grid lines and
// markers on the ramp, since its values are colours and not places in the plot.

/** A colour at a share of the ramp's length, from its left or top end. */
export interface ColorStop {
  offset: number;
  color: string;
}

/** One colour from a pixel to another along the axis. */
export interface ColorBlock {
  from: number;
  to: number;
  color: string;
}

export type RampFill = { stops: ColorStop[] } | { blocks: ColorBlock[] };

/** What a ramp needs to know of its colour scale, whether that blends or has classes. */
export interface Legend extends Pick<ScaleExtension, "key" | "format"> {
  /** A new position scale over the colour scale's domain. We call it the ramp's track. */
  track: AnyScale;
  /** The colours along a copy of the track. */
  fill(scale: ScaleInfo): RampFill;
  /** The labelled edges of a stepped scale's classes, and how many classes there are. */
  classes?: { edges: unknown[]; count: number };
}

/** A ramp as plain data, placed as the other marks of its axis are. */
export interface RampMark {
  horizontal: boolean;
  /** Its ends along the axis, and its edges across it, the lower first. */
  along: [number, number];
  across: [number, number];
  /** How far it is moved right and down. */
  shift: number;
  className: string | undefined;
  fill: RampFill;
}

export interface RampLayout extends AxisLayout {
  ramp?: RampMark;
}

/** A value's colour, or "transparent" if the scale has none for it. */
export const colorAt = (colors: AnyScale, value: unknown): string =>
  `${colors(value) ?? "transparent"}`;

/** The `gridScale` whose range is the ramp's two edges. */
function scaleAcross({ origin, lineAt, outward }: Side, thickness: number): AxisScale {
  return scaleLinear([origin + lineAt, origin + lineAt - outward * thickness]);
}

/** A ramp is too thin to write on, so a marker's label goes in its badge. */
function withLabelInBadge(writing: Writing, marker: AxisMarker): AxisMarker {
  if (!marker?.label) return marker;
  const { label, badge, ...rest } = marker;
  const write = (end: unknown): string => writeAlone(writing, end);
  const detail = badge === true ? readEnds(writing, marker).map(write).join(THROUGH) : badge;
  return { ...rest, badge: detail ? `${label}: ${detail}` : label };
}

/**
 * Draws marker bands as outlines. A tint would hardly show, and would change the ramp's colours.
 */
function outlineBands({ bands }: MarkerLayout): void {
  for (const band of bands) band.style = { fill: "none", stroke: band.style.fill };
}

/**
 * The pixels between a frame's plot and a ramp, so that the ramp is not taken for one of the marks.
 */
const PLOT_GAP = 10;

/**
 * The ramp replaces the domain line, and a theme's grid is turned off because it would mean nothing
 * over the plot. Overlapping labels are thinned even without `fit`.
 */
const RAMP_PROPS: AxisOptions = {
  domain: false,
  grid: false,
  minorGrid: false,
  labelOnGrid: false,
  labelOverlap: true,
  tickSize: 4,
};

function describeRamp({ classes }: Legend, speech: Speech): void {
  const { writing, styling, summary } = speech;
  const say = speaker(styling, RAMP_WORDS);
  speech.direction = say("direction");
  if (!classes) return;
  const { edges, count } = classes;
  const said = sayValues(writing, abridge(styling, edges));
  // Use the real edges, since the domain of an open-ended class ends at a made-up value.
  summary.values = count ? [...said.slice(0, 1), ...said.slice(-1)] : [];
  if (count > 1)
    speech.extent = say("classes", { count, edges: sayList(styling, said, edges.length) });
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
    },

    describe: (speech) => describeRamp(legend, speech),

    finish(layout: RampLayout, { scale, side, styling }) {
      const { horizontal, outward, lineAt } = side;
      const nearEdge = Math.min(lineAt, lineAt - outward * thickness);
      layout.thickness = Math.max(layout.thickness, outward * lineAt);
      if (layout.markers) outlineBands(layout.markers);
      layout.ramp = {
        horizontal,
        along: [scale.low, scale.high],
        across: [nearEdge, nearEdge + thickness],
        // Undo the half pixel by which an axis is moved. It makes lines crisp, but would blur
        // areas.
        shift: -toFinite(styling.options.translate),
        fill: legend.fill(scale),
        className: styling.options.classNames?.ramp,
      };
    },
  };
}
