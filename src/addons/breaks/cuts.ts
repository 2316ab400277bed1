import { bisector, sum } from "d3-array";

export type Interval = [start: number, end: number];

const byStart = bisector(([start]: Interval) => start).right;

export const lengthOf = ([start, end]: Interval): number => end - start;

export const totalLength = (intervals: Interval[]): number => sum(intervals, lengthOf);

/** From the start of the first interval to the end of the last. */
export const hullOf = (intervals: Interval[]): Interval => [
  intervals[0][0],
  intervals[intervals.length - 1][1],
];

/** The intervals in order, with those that overlap or touch as one. */
export function mergeCuts(intervals: Interval[]): Interval[] {
  const ordered = intervals.filter(([start, end]) => start < end).sort((a, b) => a[0] - b[0]);
  const merged: Interval[] = [];
  for (const [start, end] of ordered) {
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}

/** The parts of the cuts that are within the limits. */
export const cutsWithin = (cuts: Interval[], [min, max]: Interval): Interval[] =>
  cuts
    .filter(([start, end]) => end > min && start < max)
    .map(([start, end]) => [Math.max(start, min), Math.min(end, max)]);

/** What some cuts leave between the limits. If that is nothing, it is all kept, so that the scale still maps. */
export function keptWithin(cuts: Interval[], [min, max]: Interval): Interval[] {
  const starts = [min, ...cuts.map(([, end]) => end)];
  const kept = starts
    .map((start, i): Interval => [start, cuts[i]?.[0] ?? max])
    .filter(([start, end]) => start < end);
  return kept.length ? kept : [[min, max]];
}

/** The limits, moved outward as far as the next cut on each side. One that is in a cut stays. */
export const upToCuts = (cuts: Interval[], [min, max]: Interval): Interval => [
  Math.min(min, cuts.findLast(([start]) => start < min)?.[1] ?? -Infinity),
  Math.max(max, cuts.find(([, end]) => end > max)?.[0] ?? Infinity),
];

/** The cut that starts at or before a value, and ends after it. */
export function cutAt(cuts: Interval[], value: number): Interval | undefined {
  const cut = cuts[byStart(cuts, value) - 1];
  return cut && value < cut[1] ? cut : undefined;
}
