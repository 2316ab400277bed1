import { OPEN_ENDS } from "../../labels/alone.js";
import type { AxisSummary } from "../../options/summary.js";

export type MarkerSummary = AxisSummary["markers"][number];

function placeInEnglish(ends: string[]): string {
  if (ends.length < 2) return `at ${ends[0]}`;
  const [from, to] = ends.filter((end) => !OPEN_ENDS.includes(end));
  if (to !== undefined) return `from ${from} to ${to}`;
  if (from === undefined) return "over the whole axis";
  return ends.includes(OPEN_ENDS[0]) ? `up to ${from}` : `from ${from} on`;
}

/** The sentence that follows an axis's own, if it has markers. */
export function markersInEnglish(markers: MarkerSummary[]): string {
  const said = markers.map(({ label, values }) => `${label} ${placeInEnglish(values)}`.trimStart());
  return said.length ? `. Markers: ${said.join("; ")}` : "";
}
