"use client";
import type { FrameInput, FrameLayout } from "../frame/options.js";
import { layoutFrame } from "../frame/solve.js";
import type { Environment } from "../layout/internalProps.js";
import { sameSnapshot, takeSnapshot, type Snapshot } from "../scales/snapshot.js";
import { withFallback, type Failure } from "../shared/fallback.js";
import type { Dictionary } from "../shared/objects.js";
import { useSnapshotMemo } from "./useSnapshotMemo.js";

/** The props of an axis that follow the data, as any function may. */
const DATA_PROPS = ["values", "encode", "groups", "format", "convert", "markers", "variant"];

function withoutData(entry: object): Dictionary {
  const axis = entry as Dictionary;
  const setting: Dictionary = {};
  for (const name in axis)
    if (typeof axis[name] !== "function" && !DATA_PROPS.includes(name)) setting[name] = axis[name];
  return setting;
}

/** Everything but the data. */
export function settingOf(input: FrameInput, environment: Environment): Snapshot {
  const { width, height, padding, margin, theme, locale } = input;
  const axes = input.axes.map(withoutData);
  return takeSnapshot([width, height, padding, margin, theme, locale, environment, axes]);
}

export interface SolvedFrame {
  input: FrameInput;
  layout: FrameLayout;
  setting: Snapshot;
  /** Set if the fallback was laid out. */
  failure?: Failure;
}

function solve(input: FrameInput, environment: Environment, previous?: SolvedFrame): SolvedFrame {
  // Margins are held while only the data move. Any other change starts afresh, so that one size has one layout.
  const setting = settingOf(input, environment);
  const held = previous && sameSnapshot(previous.setting, setting) ? previous.layout : undefined;
  return { input, layout: layoutFrame(input, environment, held), setting };
}

/**
 * Lays out a frame, if there is one, when the content of its input changes. What an axis reported
 * after the last render may not suit the scales of this one, and then the `fallback` axes stand in.
 */
export function useFrameLayout(
  input: FrameInput | undefined,
  environment: Environment,
  fallback?: FrameInput["axes"],
): SolvedFrame | undefined {
  return useSnapshotMemo<SolvedFrame | undefined>(input && [input, environment], (previous) => {
    if (!input) return undefined;
    const compute = (attempt: FrameInput): SolvedFrame => solve(attempt, environment, previous);
    return withFallback(compute, input, fallback && { ...input, axes: fallback });
  });
}
