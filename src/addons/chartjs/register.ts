import { AxisError, lookUp } from "../../base/errors.js";
import { isObject } from "../../base/objects.js";
import type { AnyScale } from "../../base/scales/types.js";
import { isHorizontal } from "../../base/sides.js";
import { insetAlong } from "../../frame/inset.js";
import type { Pass, SidedAxis } from "../../frame/roomForAxis.js";
import { scaleClasses, setRange, siteOf, type ScaleSite } from "../../frame/scales.js";
import { mergeOptions, type ScaleClass } from "./base/mergeOptions.js";
import { Scale, type ScaleOptions } from "./base/Scale.js";
import { withCurrentNames } from "./bridge/chartjs2.js";
import type { ScaleConfig } from "./bridge/classScale.js";
import type { Registration } from "./bridge/instance.js";
import { shapeScale } from "./bridge/shapeScale.js";
import { CategoryScale } from "./builtins/CategoryScale.js";
import { LinearScale } from "./builtins/LinearScale.js";
import { LogarithmicScale } from "./builtins/LogarithmicScale.js";
import { TimeScale } from "./builtins/TimeScale.js";
import { TimeSeriesScale } from "./builtins/TimeSeriesScale.js";

// The registry, which finds a scale class by the `type` in a config.

/**
 * The registered classes by key. Requests on a server share this, so it never holds instances or
 * data.
 */
export const registered = new Map<string, Registration>();

export const builtInClasses = (): (typeof Scale)[] => [
  TimeSeriesScale,
  LinearScale,
  LogarithmicScale,
  CategoryScale,
  TimeScale,
];

export function findClass(key: unknown, prop: string): Registration {
  const builtIn = builtInClasses().map((type): [string, Registration] => [type.id, { type }]);
  return lookUp(
    Object.fromEntries([...builtIn, ...registered]),
    key,
    prop,
    "scale type, or `register` its class",
  );
}

/** The scale for a config in a frame. */
function createInFrame(config: ScaleConfig, site: ScaleSite): AnyScale {
  const recipe = {
    registration: findClass(config.type, `scales.${site.id}.type`),
    config: withCurrentNames(config),
    site,
    flip: false,
  };
  const scale = shapeScale(recipe);
  // A theme or the axis may set the zone or the locale, which we learn only from a layout. If they
  // differ from what the instance assumed, it is made again.
  const { chart } = scale.instance;
  const { locale, timeZone } = chart.host.lastLayout?.axis.styling.options ?? {};
  const agrees =
    timeZone === chart.options.timeZone &&
    JSON.stringify(locale) === JSON.stringify(chart.host.locale);
  return agrees ? scale : shapeScale({ ...recipe, site: { ...site, locale, timeZone } });
}

/** A class fills the plot by itself, so its range is set only if there is an `inset`. */
function withInset(scale: AnyScale, pass: Pass, axis: SidedAxis): AnyScale {
  const inset = insetAlong(pass, axis);
  const horizontal = isHorizontal(axis.orient);
  if (inset.some(Boolean))
    setRange(scale, scale, horizontal, horizontal ? pass.width : pass.height, inset);
  return scale;
}

function add(key: unknown, type: ScaleClass, defaults?: ScaleOptions): void {
  if (typeof type !== "function" || !type.prototype)
    throw new AxisError("register", type, "Pass a scale class.");
  if (typeof key !== "string" || !key)
    throw new AxisError(
      `${type.name || "Scale"}.id`,
      key,
      "Give the class a static `id` of its own: it is the key that `type` names.",
    );
  registered.set(key, { type, defaults });
}

/**
 * Registers classes under their `id`. It also lets frames take configs in place of scales,
 * including those of the built-in classes.
 */
export function register(...classes: (ScaleClass | readonly ScaleClass[])[]): void {
  // An inherited id would silently replace the parent class.
  for (const type of classes.flat())
    add(type && Object.hasOwn(type, "id") ? type.id : undefined, type);
  scaleClasses.create = (config: ScaleConfig, pass, axis) =>
    withInset(createInFrame(config, siteOf(pass, axis)), pass, axis);
}

const ignore: (...components: unknown[]) => void = () => {};

/** The registered classes. */
export const registry = {
  /** The same as `register`. */
  addScales: register,
  /** The class with this key. Throws if there is none. */
  getScale: (key: string): typeof Scale => findClass(key, "type").type as typeof Scale,
  /** These three do nothing. A package may call them as it loads. */
  addControllers: ignore,
  addElements: ignore,
  addPlugins: ignore,
};

/** The older spelling of the registry. */
export const scaleService = {
  /** Registers a class under `key`, with defaults that rank above the class's own. */
  registerScaleType(key: string, type: ScaleClass, defaults?: ScaleOptions): void {
    if (defaults != null && !isObject(defaults))
      throw new AxisError("defaults", defaults, "Pass an object of options.");
    add(key, type, defaults);
    register();
  },
  getScaleConstructor: (key: string): typeof Scale => registry.getScale(key),
  /** A copy of the options that a scale of this type starts from. */
  getScaleDefaults(key: string): ScaleOptions {
    const { type, defaults } = findClass(key, "type");
    return mergeOptions(type, defaults);
  },
};
