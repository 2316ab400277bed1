import { AxisError } from "../../../base/errors.js";
import { isObject, type Dictionary } from "../../../base/objects.js";
import type { TickLabel } from "../chart/chart.js";
import { LOOK_DEFAULTS } from "./looks.js";
import type { ResolvedOptions } from "./Scale.js";

/** A class that can be registered. It need not derive from `Scale`. */
export interface ScaleClass {
  new (init: never): object;
  id?: string;
  defaults?: object;
}

/** The label of a class that has no `ticks.callback`. */
export const plainLabel = (value: unknown): TickLabel =>
  Array.isArray(value) ? value : `${value}`;

const BASE_DEFAULTS = {
  display: true,
  offset: false,
  reverse: false,
  beginAtZero: false,
  bounds: "ticks",
  grace: 0,
  title: { display: false, text: "" },
  ticks: {
    display: true,
    autoSkip: true,
    minRotation: 0,
    maxRotation: 50,
    callback: plainLabel,
    major: {},
    minor: {},
  },
};

export const isPlain = (value: unknown): value is Dictionary =>
  isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** Merges into new objects, so that an instance that changes its options changes nobody else's. */
function merge(under: Dictionary, over: object | undefined): Dictionary {
  const merged = { ...under };
  for (const [key, value] of Object.entries(over ?? {})) {
    const below = Object.hasOwn(merged, key) ? merged[key] : undefined;
    if (key === "__proto__" || value === undefined || (value === null && below !== undefined))
      continue;
    if (isPlain(value)) merged[key] = merge(isPlain(below) ? below : {}, value);
    else merged[key] = Array.isArray(value) ? [...value] : value;
  }
  return merged;
}

/** The `defaults` of a class and its ancestors, the oldest first. */
function inheritedDefaults(type: ScaleClass | null): (object | undefined)[] {
  return type
    ? [
        ...inheritedDefaults(Object.getPrototypeOf(type)),
        Object.hasOwn(type, "defaults") ? type.defaults : undefined,
      ]
    : [];
}

/** The defaults of a class, with `layers` on top in order. */
export function mergeOptions(type: ScaleClass, ...layers: (object | undefined)[]): ResolvedOptions {
  const options = [
    LOOK_DEFAULTS,
    BASE_DEFAULTS,
    ...inheritedDefaults(type),
    ...layers,
  ].reduce<Dictionary>(merge, {}) as ResolvedOptions;
  // `grid: false` and the like draw nothing, but a class still reads their members.
  for (const name of ["grid", "border"] as const)
    if (!isObject(options[name]))
      Object.assign(options, { [name]: { ...LOOK_DEFAULTS[name], display: !!options[name] } });
  if (!isObject(options.ticks))
    throw new AxisError(
      "ticks",
      options.ticks,
      "Pass an object of tick options, such as { stepSize: 5 }.",
    );
  // Chart.js's time scale writes `callback: false` for none, and classes copy its defaults.
  if ((options.ticks.callback as unknown) === false) options.ticks.callback = plainLabel;
  if (typeof options.ticks.callback !== "function")
    throw new AxisError("ticks.callback", options.ticks.callback, "Pass a function.");
  return options;
}
