"use client";
import type { Features } from "../axis/features.js";
import { AxisError } from "../base/errors.js";
import { createAxis, type AxisComponent } from "../react/Axis.js";
import { createAxisFrame, type AxisFrameComponent } from "../react/AxisFrame.js";
import { createAxisTitle, type AxisTitleComponent } from "../react/AxisTitle.js";
import { createGrid, type GridComponent } from "../react/Grid.js";

// `createAxes` and `createFrame`, with which an app makes components that have only some features.

/** An optional part of the library, which `axiskit/core` exports under this name. */
export interface Feature<Name extends string> {
  readonly name: Name;
}

type GivenFeatures = { [Name in keyof Features]?: Feature<Name> };

/**
 * What `createFrame` takes: every feature but `richText`, which only a title uses. A prop whose
 * feature is left out throws an `AxisError`.
 */
export type FrameFeatures = Omit<GivenFeatures, "richText">;

/** What `createAxes` takes: every feature but `nice`, which needs a frame. */
export type AxisFeatures = Omit<GivenFeatures, "nice">;

/** The components that `createAxes` makes. */
export interface Axes {
  Axis: AxisComponent;
  Grid: GridComponent;
  AxisTitle: AxisTitleComponent;
}

/** Drops the features that are not set, and throws for one that is under another's name. */
function checked(features: GivenFeatures): Features {
  const given = Object.entries(features).filter(([, feature]) => feature);
  for (const [name, feature] of given) {
    if (feature.name !== name)
      throw new AxisError(name, feature, 'Pass the export of this name from "axiskit/core".');
  }
  return Object.fromEntries(given);
}

/** Makes `Axis`, `Grid` and `AxisTitle` with these features and no others. Call it once, outside any component. */
export function createAxes(features: AxisFeatures = {}): Axes {
  const given = checked(features);
  return { Axis: createAxis(given), Grid: createGrid(given), AxisTitle: createAxisTitle(given) };
}

/** Makes an `AxisFrame` with these features, to which its child axes add theirs. Call it once, outside any component. */
export const createFrame = (features: FrameFeatures = {}): AxisFrameComponent =>
  createAxisFrame(checked(features));
