import { lookUp } from "../shared/errors.js";
import { CategoryScale } from "./CategoryScale.js";
import { LinearScale } from "./LinearScale.js";
import { LogarithmicScale } from "./LogarithmicScale.js";
import { TimeScale } from "./TimeScale.js";
import type { ScaleClass, ScaleOptions } from "./types.js";

export interface Registration {
  type: ScaleClass;
  /** The defaults that `registerScaleType` was given. */
  defaults?: ScaleOptions;
}

/** Holds classes only: instances and data never outlive a render. */
export const registered = new Map<string, Registration>();

export function findClass(key: unknown, prop: string): Registration {
  const builtIn = [LinearScale, LogarithmicScale, CategoryScale, TimeScale].map(
    (type): [string, Registration] => [type.id, { type }],
  );
  return lookUp(
    Object.fromEntries([...builtIn, ...registered]),
    key,
    prop,
    "scale type, or `register` its class",
  );
}
