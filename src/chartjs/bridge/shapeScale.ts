import { toText } from "../../labels/label.js";
import type { AxisExtension } from "../../layout/axisExtension.js";
import type { AnyScale } from "../../scales/shape.js";
import { warnOnce } from "../../shared/errors.js";
import { clamp } from "../../shared/numbers.js";
import type { Scale } from "../base/Scale.js";
import { CategoryScale } from "../builtins/CategoryScale.js";
import { imposeSizes } from "./boxSize.js";
import type { ClassScale } from "./classScale.js";
import { drawStepOf } from "./drawAxis.js";
import { moveToBox } from "./floating.js";
import { createInstance, requireMethod } from "./instance.js";
import { withDomain, withRange, type Recipe } from "./recipe.js";
import { typeMembers } from "./trial.js";
import { viewOf, type View } from "./view.js";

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
      prepare: moveToBox(instance.chart.host.site),
      finish: (layout) => imposeSizes(instance.chart.host, layout),
      draw: drawStepOf(instance),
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
