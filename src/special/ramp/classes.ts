import type { AnyScale } from "../../scales/shape.js";
import { thresholdsOf } from "../../scales/stepped.js";
import { gapsOf } from "../../shared/numbers.js";
import { colorAt } from "./legend.js";

/** The classes of a quantize, quantile or threshold scale. */
export interface Classes {
  /** The values between the classes, and at both ends. A class with no end is given one. */
  bounds: number[];
  /** Those of the bounds that are real. */
  edges: number[];
  colors: string[];
}

function breaksOf(scale: AnyScale): number[] {
  // A threshold scale ignores the values that it has no colour after.
  const breaks = thresholdsOf(scale).slice(0, scale.range().length - 1);
  return breaks.map(Number);
}

/** A threshold scale has nothing but its breaks, so its outer classes are open. */
export const isThreshold = (scale: AnyScale): boolean => !scale.thresholds && !scale.quantiles;

/** Ties in the data make classes that no value is in. Those are left out. */
export function classesOf(scale: AnyScale): Classes {
  const domain = scale.domain();
  const breaks = breaksOf(scale).filter(Number.isFinite);
  const ends = isThreshold(scale) ? [] : [domain[0], domain.at(-1)].map(Number);
  const edges = [...new Set([...breaks, ...ends])].filter(Number.isFinite).sort((a, b) => a - b);
  if (!edges.length) return { bounds: [], edges, colors: [] };

  const [first, last] = [edges[0], edges[edges.length - 1]];
  const gaps = edges.length > 1 ? gapsOf(edges) : [Math.abs(first) || 1];
  // A break at the greatest value starts a class of that value alone.
  const isOpenAbove = breaks.includes(last) || edges.length === 1;
  const below = isThreshold(scale) ? [first - gaps[0]] : [];
  const above = isOpenAbove ? [last + gaps[gaps.length - 1]] : [];
  const bounds = [...below, ...edges, ...above];
  return { bounds, edges, colors: bounds.slice(0, -1).map((start) => colorAt(scale, start)) };
}
