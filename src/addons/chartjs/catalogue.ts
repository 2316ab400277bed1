import { lookUp } from "../../base/errors.js";
import type { Scale } from "./base/Scale.js";
import type { Registration } from "./bridge/instance.js";
import { CategoryScale } from "./builtins/CategoryScale.js";
import { LinearScale } from "./builtins/LinearScale.js";
import { LogarithmicScale } from "./builtins/LogarithmicScale.js";
import { TimeScale } from "./builtins/TimeScale.js";
import { TimeSeriesScale } from "./builtins/TimeSeriesScale.js";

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
