import type { AxisScale } from "axiskit";
import { extent } from "d3-array";
import * as d3 from "d3-scale";
import type { Column } from "./datasets";
import type { Row } from "./types";

/** A scale as data, from which it can be both built and printed. */
export interface ScaleRecipe {
  factory: keyof typeof d3;
  calls: [method: string, ...parameters: unknown[]][];
}

export const scaleTypes = {
  linear: ["scaleLinear", "number"],
  log: ["scaleLog", "number"],
  pow: ["scalePow", "number", ["exponent", 2]],
  sqrt: ["scaleSqrt", "number"],
  symlog: ["scaleSymlog", "number"],
  time: ["scaleTime", "time"],
  utc: ["scaleUtc", "time"],
  band: ["scaleBand", "category", ["padding", 0.2]],
  point: ["scalePoint", "category", ["padding", 0.5]],
} satisfies Record<string, [ScaleRecipe["factory"], Column, ...ScaleRecipe["calls"]]>;

export type ScaleType = keyof typeof scaleTypes;

export function scaleRecipe(type: ScaleType, values: Row["value"][]): ScaleRecipe {
  const [factory, column, ...calls] = scaleTypes[type];
  if (column === "category") return { factory, calls: [["domain", values], ...calls] };
  return { factory, calls: [["domain", extent(values as number[])], ...calls, ["nice"]] };
}

type Chainable = AxisScale & Record<string, (...parameters: unknown[]) => Chainable>;

export const buildScale = ({ factory, calls }: ScaleRecipe): AxisScale =>
  calls.reduce(
    (scale, [method, ...parameters]) => scale[method](...parameters),
    ({ ...d3 }[factory] as () => unknown)() as Chainable,
  );
