import type { Drawing } from "../../../axis/drawing.js";
import type { AxisLayout } from "../../../axis/layout.js";
import type { AxisOptions } from "../../../axis/props/axisProps.js";
import type { Placement } from "../../../axis/steps/side.js";
import { AxisError, warnOnce } from "../../../base/errors.js";
import { toText } from "../../../base/labels/label.js";
import { clamp, toFinite } from "../../../base/numbers.js";
import { EXTENSION_VERSION, type ScaleExtension } from "../../../base/scales/extension.js";
import type { AnyScale } from "../../../base/scales/types.js";
import { isHorizontal } from "../../../base/sides.js";
import { inPlot } from "../../../react/paint/marks.js";
import { changesSteps } from "../base/Drawing.js";
import { overrides } from "../base/extend.js";
import type { Scale } from "../base/Scale.js";
import { CategoryScale } from "../builtins/CategoryScale.js";
import type { Layer } from "../canvas/painting.js";
import type { Host, Site, Trial } from "../chart/chart.js";
import { imposeSizes, moveToBox } from "./boxSize.js";
import type { ClassScale, ScaleConfig } from "./classScale.js";
import { createInstance, requireMethod, type Registration } from "./instance.js";
import { viewOf, type View } from "./view.js";

/** The members by which layout tells a scale's type. */
export function typeMembers({ values, domain, logBase, range, position }: View): Partial<AnyScale> {
  if (!values.discrete)
    return { base: logBase ? () => logBase : undefined, bandwidth: undefined, step: undefined };
  return {
    base: undefined,
    bandwidth: () => 0,
    step: () =>
      Math.abs(position(domain[1]) - position(domain[0])) || Math.abs(range[1] - range[0]),
  };
}

/** With more ticks than this, comparing two candidates costs more than laying out the few labels that fit. */
const MOST_COMPARED = 2000;

const signature = ({ domain, ticks, label, tickPosition }: View, options: AxisOptions): string =>
  JSON.stringify([
    options,
    !options.format,
    domain.length,
    domain[0],
    domain.at(-1),
    ticks.map((tick) => [label(tick), tickPosition(tick)]),
  ]);

/** Lays out a candidate. The steps of an update mostly ask about the same one, so the last answer is kept. */
function layOut(host: Host, view: View, options: AxisOptions): NonNullable<Host["lastLayout"]> {
  const key = view.ticks.length > MOST_COMPARED ? undefined : signature(view, options);
  if (key && host.lastLayout?.key === key) return host.lastLayout;
  let axis!: Placement;
  const axiskit: ScaleExtension = {
    version: EXTENSION_VERSION,
    key,
    tickPosition: view.tickPosition,
    drawings: [{ options, prepare: moveToBox(host.site), finish: (_, given) => (axis = given) }],
  };
  const members = {
    domain: () => view.domain,
    range: () => view.range,
    ticks: () => view.ticks,
    axiskit,
  };
  const candidate = Object.assign(
    (value: unknown) => view.position(value),
    members,
    typeMembers(view),
  );
  const layout = host.site.layout(candidate as AnyScale);
  return (host.lastLayout = {
    key,
    layout,
    axis,
    ownValues: axis.styling.options.values === options.values,
  });
}

/** Lays out the axis of an instance that is still being updated. */
export function runTrial(scale: Scale, trialOptions?: AxisOptions): Trial {
  const view = viewOf(scale);
  const { layout, axis, ownValues } = layOut(scale.chart.host, view, {
    ...view.options,
    ...trialOptions,
  });
  const { labels, tickCount, tickMinStep, labelOverlap, labelBound } = axis.styling.options;
  const propsDecide =
    !labels || !ownValues || (tickCount ?? tickMinStep ?? labelOverlap ?? labelBound) != null;
  if (propsDecide) return { layout, axis, labelled: undefined };
  const labelled = new Set(layout.labels.flatMap(({ datum }) => view.tickAt(datum.value) ?? []));
  // Ticks beyond the ends are never drawn, however much room there is.
  const [low, high] = [Math.min(...view.range) - 1, Math.max(...view.range) + 1];
  if (!view.values.discrete) {
    for (const tick of scale.getTicks()) {
      const pixel = toFinite(view.tickPosition(view.values.toOuter(tick.value)), Infinity);
      if (pixel < low || pixel > high) labelled.add(tick);
    }
  }
  return { layout, axis, labelled };
}

/** Runs `draw` on a clean context. */
function drawAxis(scale: Scale, standard: unknown, layout: AxisLayout): unknown {
  const { host, chartArea } = scale.chart;
  const { recorder } = host;
  const { render, stack } = host.site.renderer;
  const handedOver = new Set<Layer>();
  function capture(paint: () => void): unknown {
    const before = new Set(recorder.layers);
    paint();
    const layers = recorder.layers.filter((layer) => !before.has(layer));
    for (const layer of layers) handedOver.add(layer);
    return render(layers, standard);
  }

  recorder.reset();
  host.drawing = { layout, capture };
  try {
    const returned = scale.draw({ ...chartArea });
    const { layers } = recorder;
    if (returned === undefined) return render(layers, standard);
    // What `super.draw` painted is in the SVG that was returned, if the class wanted it. That takes its place.
    const place = handedOver.size
      ? layers.findIndex((layer) => handedOver.has(layer))
      : layers.length;
    const over = layers.slice(place).filter((layer) => !handedOver.has(layer));
    return stack(render(layers.slice(0, place), standard), returned, render(over, standard));
  } finally {
    host.drawing = undefined;
  }
}

/** The step that paints an instance's axis, unless that is the standard one. */
const paintStepOf = (scale: Scale): Drawing["paint"] =>
  overrides(scale, "draw") || changesSteps(scale)
    ? inPlot((standard, layout) => drawAxis(scale, standard, layout))
    : undefined;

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
