import { scaleLinear } from "d3-scale";
import { writeAlone } from "../../labels/alone.js";
import type { Writing } from "../../labels/label.js";
import type { MarkerLayout } from "../../layout/markers/layoutMarkers.js";
import { readEnds, THROUGH } from "../../layout/markers/locate.js";
import type { Side } from "../../layout/parts/side.js";
import type { AxisMarker } from "../../options/markers.js";
import type { AxisScale } from "../../scales/axisScale.js";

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
