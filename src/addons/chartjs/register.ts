import { AxisError } from "../../base/errors.js";
import { isObject } from "../../base/objects.js";
import { scaleClasses, siteOf } from "../../frame/scales.js";
import { mergeOptions, type ScaleClass } from "./base/mergeOptions.js";
import type { ScaleOptions } from "./base/options.js";
import { Scale } from "./base/Scale.js";
import type { ScaleConfig } from "./bridge/classScale.js";
import { findClass, registered } from "./catalogue.js";
import { createInFrame } from "./createScale.js";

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
    createInFrame(config, siteOf(pass, axis));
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
