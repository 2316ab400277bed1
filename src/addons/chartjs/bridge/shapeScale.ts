import { AxisError, warnOnce } from "../../../base/errors.js";
import { toText } from "../../../base/labels/label.js";
import { clamp, toFinite } from "../../../base/numbers.js";
import { EXTENSION_VERSION, type ScaleExtension } from "../../../base/scales/extension.js";
import type { AnyScale } from "../../../base/scales/types.js";
import { isHorizontal } from "../../../base/sides.js";
import type { Scale } from "../base/Scale.js";
import { CategoryScale } from "../builtins/CategoryScale.js";
import type { Site } from "../chart/chart.js";
import { imposeSizes, moveToBox } from "./boxSize.js";
import type { ClassScale, ScaleConfig } from "./classScale.js";
import { createInstance, requireMethod, type Registration } from "./instance.js";
import { paintStepOf } from "./paint.js";
import { typeMembers, viewOf, type View } from "./view.js";

/** Everything needed to make an instance, kept so that a setter can make another. */
export interface Recipe {
  registration: Registration;
  config: ScaleConfig;
  site: Site;
  /** Whether the range runs against the usual direction. */
  flip: boolean;
}

/**
 * The recipe for another range. Vertical categories run downward whichever way their range is
 * written.
 */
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

/** Warns if no tick has a pixel, since the axis is then blank with nothing to say why. */
function warnIfUnplaced({ chart: { host } }: Scale, { ticks, tickPosition }: View): void {
  if (ticks.length && ticks.every((tick) => isNaN(tickPosition(tick))))
    warnOnce(
      `${host.name} has ticks, but the pixel of each is NaN. Check that \`getPixelForValue\` reads only members that are set.`,
    );
}

/** Wraps an instance as a d3 scale. Setters replace the instance, so copies can share one. */
export function shapeScale(initial: Recipe, first?: Scale): ClassScale & AnyScale {
  let recipe: Recipe;
  let view: View;
  // In `data.map(scale)` the third argument is the array, and not a dataset's index.
  const scale = ((value: unknown, index?: number, dataset?: unknown) =>
    view.position(value, index, typeof dataset === "number" ? dataset : undefined)) as ClassScale &
    AnyScale;

  function adopt(
    next: Recipe,
    instance = createInstance(next.registration, next.config, next.site, next.flip),
  ): typeof scale {
    recipe = next;
    view = viewOf(instance);
    warnIfUnplaced(instance, view);
    const { registration, config, site } = next;
    const axiskit: ScaleExtension = {
      version: EXTENSION_VERSION,
      key: [
        registration.type,
        config,
        site.data,
        site.orient,
        site.width,
        site.height,
        site.locale,
        site.timeZone,
        view.ticks.map(view.label),
      ],
      tickPosition: view.tickPosition,
      drawings: [
        {
          options: view.options,
          prepare: moveToBox(instance.chart.host.site),
          finish: (layout) => imposeSizes(instance.chart.host, layout),
          paint: paintStepOf(instance),
        },
      ],
    };
    return Object.assign(scale, typeMembers(view), { instance, axiskit });
  }

  const inOrder = <T>(list: readonly T[]): T[] => (recipe.flip ? [...list].reverse() : [...list]);
  Object.assign(scale, {
    domain: (values?: Iterable<unknown>) =>
      values ? adopt(withDomain(recipe, view, [...values])) : inOrder(view.domain),
    range: (pixels?: Iterable<number>) =>
      pixels ? adopt(withRange(recipe, pixels)) : inOrder(view.range),
    ticks: () => [...view.ticks],
    tickFormat: () => (value: unknown) => toText(view.label(value)),
    copy: () => shapeScale(recipe, scale.instance),
    invert(pixel: number): unknown {
      requireMethod(scale.instance, "getValueForPixel");
      const { toOuter, extent } = view.values;
      const value = scale.instance.getValueForPixel(pixel) as number;
      if (!(scale.instance instanceof CategoryScale)) return toOuter(value);
      return extent.length
        ? toOuter(clamp(value, extent[0], extent[extent.length - 1]))
        : undefined;
    },
  });
  return adopt(initial, first);
}
