import { scaleBroken, scaleBytes, scaleDuration, scaleRamp, type AxisScale } from "axiskit";
import { extent, greatest, pairs, sort } from "d3-array";
import * as d3 from "d3-scale";
import type { Column } from "./datasets";
import type { Row } from "./types";

/** The library's own scales, by the names that the code imports. */
export const ownFactories = { scaleBroken, scaleBytes, scaleDuration, scaleRamp };
const factories = { ...d3, ...ownFactories };

/** A scale as data, from which it can be both built and printed. */
export interface ScaleRecipe {
  factory: keyof typeof factories;
  /** The factory's type argument, where TypeScript's default will not do. */
  valueType?: string;
  /** For a factory that takes another scale: that scale, and the arguments after it. */
  wraps?: [inner: ScaleRecipe, ...parameters: unknown[]];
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
  bytes: ["scaleBytes", "number"],
  duration: ["scaleDuration", "number"],
  broken: ["scaleBroken", "number"],
  ramp: ["scaleRamp", "number"],
} satisfies Record<string, [ScaleRecipe["factory"], Column, ...ScaleRecipe["calls"]]>;

export type ScaleType = keyof typeof scaleTypes;

/** The middle of the widest stretch that holds no value. */
function widestGap(values: number[]): number[] {
  const [from, to] = greatest(pairs(sort(values)), ([low, high]) => high - low)!;
  return [0.1, 0.9].map((share) => Number((from + share * (to - from)).toPrecision(3)));
}

export function scaleRecipe(type: ScaleType, values: Row["value"][]): ScaleRecipe {
  const [factory, column, ...calls] = scaleTypes[type];
  if (type === "broken") {
    const cuts = [widestGap(values as number[])];
    return { factory, wraps: [scaleRecipe("linear", values), cuts], calls };
  }
  if (type === "ramp") {
    const colours = { ...scaleRecipe("linear", values), valueType: "string" };
    colours.calls.push(["range", ["#f1e9da", "#d9542b"]]);
    return { factory, wraps: [colours], calls };
  }
  const domain = column === "category" ? values : extent(values as number[]);
  return { factory, calls: [["domain", domain], ...calls] };
}

type Chainable = AxisScale & Record<string, (...parameters: unknown[]) => Chainable>;

function buildScale({ factory, wraps, calls }: ScaleRecipe): AxisScale {
  const create = factories[factory] as (...parameters: unknown[]) => Chainable;
  const scale = wraps ? create(buildScale(wraps[0]), ...wraps.slice(1)) : create();
  return calls.reduce((built, [method, ...parameters]) => built[method](...parameters), scale);
}

export const buildScales = (recipes: Record<string, ScaleRecipe>) =>
  Object.fromEntries(Object.entries(recipes).map(([name, recipe]) => [name, buildScale(recipe)]));
