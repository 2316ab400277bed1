"use client";
import { useCallback } from "react";
import { isScale } from "../scales/read.js";
import { sameSnapshot, takeSnapshot } from "../scales/snapshot.js";
import { sameEntries } from "../shared/objects.js";
import type { Plot } from "./frameProps.js";
import type { SolvedFrame } from "./useFrameLayout.js";
import { useSnapshotMemo } from "./useSnapshotMemo.js";

const keepIfEqual = <Value>(last: Value | undefined, next: Value): Value =>
  last && (last === next || sameSnapshot(takeSnapshot(last), takeSnapshot(next))) ? last : next;

const keepIfSameEntries = <Value extends object>(last: Value | undefined, next: Value): Value =>
  last && sameEntries(last, next) ? last : next;

/** The plot of a layout, made of the objects of the last plot wherever they are equal. */
function plotOf({ input, layout }: SolvedFrame, last: Plot | undefined): Plot {
  const scales = { ...input.scales, ...layout.scales };
  // A scale class may hold more than a snapshot sees, such as what it has read from `data`.
  for (const name in scales)
    if (isScale(input.scales[name])) scales[name] = keepIfEqual(last?.scales[name], scales[name]);
  return keepIfSameEntries(last, {
    scales: keepIfSameEntries(last?.scales, scales as Plot["scales"]),
    width: layout.width,
    height: layout.height,
    margin: keepIfSameEntries(last?.margin, layout.margin),
  });
}

/** A new `format` function lays the axes out again, but is no reason to redraw the marks. */
export function useSteadyPlot(solved: SolvedFrame): Plot {
  // A function is compared by identity, which is all that is wanted here.
  const getSolved = useCallback(() => solved, [solved]);
  return useSnapshotMemo<Plot>(getSolved, (last) => plotOf(solved, last));
}
