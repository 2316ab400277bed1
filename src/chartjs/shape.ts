import { toText } from "../labels/label.js";
import type { AxisExtension } from "../layout/extension.js";
import type { AxisLayout } from "../layout/result.js";
import type { AnyScale } from "../scales/shape.js";
import { AxisError, warnOnce } from "../shared/errors.js";
import { clamp, toFinite } from "../shared/numbers.js";
import { isHorizontal } from "../shared/sides.js";
import type { Registration } from "./catalogue.js";
import { CategoryScale } from "./CategoryScale.js";
import type { Site } from "./host.js";
import { createInstance, requireMethod } from "./instance.js";
import type { Scale } from "./Scale.js";
import { typeMembers } from "./trial.js";
import type { ClassScale, ScaleConfig } from "./types.js";
import { overrides } from "./update.js";
import { viewOf, type View } from "./view.js";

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

function withDomain(recipe: Recipe, view: View, given: unknown[]): Recipe {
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

/** Gives a layout the sizes that the class chose. One that asked for more room never cuts off what a longer title needs. */
function impose({ chart: { host } }: Scale, layout: AxisLayout): void {
  const pick = (wanted: number | undefined, measured = 0, actual: number): number =>
    wanted === undefined ? actual : wanted > measured ? Math.max(wanted, actual) : wanted;
  layout.thickness = pick(host.imposed?.thickness, host.measured?.thickness, layout.thickness);
  for (const end of [0, 1])
    layout.overhang[end] = pick(
      host.imposed?.overhang[end],
      host.measured?.overhang[end],
      layout.overhang[end],
    );
}

function drawAxis(scale: Scale, standard: unknown): unknown {
  const { host, chartArea } = scale.chart;
  let asked = false;
  host.standard = () => ((asked = true), standard);
  try {
    const drawn = scale.draw({ ...chartArea });
    // Written for a canvas, an override calls `super.draw` and returns nothing.
    return drawn === undefined && asked ? standard : drawn;
  } finally {
    host.standard = undefined;
  }
}

/** Such an axis is blank, with nothing else to say why. */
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
  // `Array.map` passes the array where a dataset's index would be.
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
    const axiskit: AxisExtension = {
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
      options: view.options,
      tickPosition: view.tickPosition,
      finish: (layout) => impose(instance, layout),
      draw: overrides(instance, "draw") ? (standard) => drawAxis(instance, standard) : undefined,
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
