import type { Step } from "../../time/intervals.js";
import type { Scale } from "../base/Scale.js";
import { coveringInstants, namedStep } from "./timeTicks.js";

const looksLikeTime = (label: unknown): boolean =>
  typeof label === "string" ? /^\s*\d|\d{4}/.test(label) : label != null;

/** Beside a vertical time scale, or dates in the points, the labels may well be the other scale's names. */
export function ownsLabels(scale: Scale): boolean {
  if (scale.options.labels) return true;
  const labels = scale.isHorizontal() ? scale.getLabels() : (scale.chart.data.yLabels ?? []);
  return labels.some(looksLikeTime);
}

/** What a time scale tells of its data. */
interface Timed extends Scale {
  getDataTimestamps(): number[];
  getLabelTimestamps(): number[];
}

export const distinctInOrder = (instants: number[]): number[] =>
  [...new Set(instants)].sort((a, b) => a - b);

/** The instants of the data and of the labels, in order. */
export const pointInstants = (scale: Timed): number[] =>
  distinctInOrder([
    ...scale.getDataTimestamps(),
    ...(ownsLabels(scale) ? scale.getLabelTimestamps() : []),
  ]);

/** The instants whose gaps size `offset`. Without a `time.unit`, bars stand at the data, which may lie further apart than the ticks. */
export function barInstants(scale: Timed, step: Step, ticks: number[]): number[] {
  if (namedStep(scale)) return coveringInstants(scale, step);
  const points = pointInstants(scale);
  return points.length > 1 ? points : ticks;
}
