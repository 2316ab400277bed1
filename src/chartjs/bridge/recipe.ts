import { AxisError } from "../../shared/errors.js";
import { toFinite } from "../../shared/numbers.js";
import { isHorizontal } from "../../shared/sides.js";
import { CategoryScale } from "../builtins/CategoryScale.js";
import type { Site } from "../chart/host.js";
import type { ScaleConfig } from "./classScale.js";
import type { Registration } from "./instance.js";
import type { View } from "./view.js";

/** All that it takes to make an instance. */
export interface Recipe {
  registration: Registration;
  config: ScaleConfig;
  site: Site;
  /** Whether the range runs against the usual direction. */
  flip: boolean;
}

/** The recipe for another range. Vertical categories run downward whichever way their range is written. */
export function withRange(recipe: Recipe, given: Iterable<number>): Recipe {
  const pixels = Symbol.iterator in Object(given) ? [...given] : [];
  if (pixels.length !== 2)
    throw new AxisError("range", given, "Pass the first and the last pixel, such as [0, 500].");
  const [from, to] = pixels.map((pixel) => toFinite(pixel));
  const { site, registration } = recipe;
  const horizontal = isHorizontal(site.orient);
  const categories =
    registration.type === CategoryScale || registration.type.prototype instanceof CategoryScale;
  return {
    ...recipe,
    site: {
      ...site,
      start: Math.min(from, to),
      [horizontal ? "width" : "height"]: Math.abs(to - from),
    },
    flip: horizontal ? from > to : from < to && !categories,
  };
}

export function withDomain(recipe: Recipe, view: View, given: unknown[]): Recipe {
  if (view.values.discrete)
    return {
      ...recipe,
      config: { ...recipe.config, labels: given, min: undefined, max: undefined },
    };
  const [first, last] = [given[0], given.at(-1)].map((value) => view.values.toInner(value) ?? NaN);
  return {
    ...recipe,
    config: {
      ...recipe.config,
      min: Math.min(first, last),
      max: Math.max(first, last),
      reverse: first > last,
    },
  };
}
