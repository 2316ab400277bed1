import type { AxisMarker } from "axiskit";
import { sort } from "d3-array";
import type { Row } from "./types";

/** Gives the value that is a share of the way through the data. */
type ValueAt = (share: number) => Row["value"];

const line = (at: ValueAt) => ({ value: at(0.75), label: "A line", dash: [4, 3] });
const band = (at: ValueAt) => ({ value: at(0.2), to: at(0.4), label: "A band" });
const badge = (at: ValueAt) => ({ value: at(0.55), badge: true, color: "#c4491f" });

export const markerSamples = {
  line: [line],
  band: [band],
  badge: [badge],
  "all three": [line, band, badge],
};
export type MarkerSample = keyof typeof markerSamples;

/** Markers need values on the scale, so they are taken from the data. */
export function sampleMarkers(sample: MarkerSample, values: Row["value"][]): AxisMarker[] {
  const inOrder = typeof values[0] === "string" ? values : sort(new Set(values));
  const at: ValueAt = (share) => inOrder[Math.floor(share * inOrder.length)];
  return markerSamples[sample].map((marker) => marker(at));
}
