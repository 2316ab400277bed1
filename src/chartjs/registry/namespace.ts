import { isObject } from "../../shared/objects.js";
import type { ScaleClass } from "../base/mergeOptions.js";
import { Scale } from "../base/Scale.js";
import { CategoryScale } from "../builtins/CategoryScale.js";
import { Ticks } from "../builtins/formatters.js";
import { LinearScale } from "../builtins/LinearScale.js";
import { LogarithmicScale } from "../builtins/LogarithmicScale.js";
import { TimeScale } from "../builtins/TimeScale.js";
import { TimeSeriesScale } from "../builtins/TimeSeriesScale.js";
import { registered } from "./catalogue.js";
import { register, registry, scaleService } from "./register.js";

const isScaleClass = (item: unknown): item is ScaleClass =>
  typeof item === "function" && item.prototype instanceof Scale;

/** The scale classes among components, lists of them and modules of them. */
function scaleClassesIn(items: unknown[]): ScaleClass[] {
  const members = items
    .flat()
    .flatMap((item) => (isObject(item) && !("id" in item) ? Object.values(item) : item));
  return members.filter(isScaleClass);
}

/** As much of Chart.js's `Chart` as scale classes use. It makes no charts. */
export const Chart = {
  /** Registers the scale classes among `items`. Plugins, controllers and elements have no part here, and are passed over. */
  register: (...items: unknown[]): void => register(scaleClassesIn(items)),
  unregister(...items: unknown[]): void {
    for (const { id = "" } of scaleClassesIn(items)) registered.delete(id);
  },
  registry,
  scaleService,
  Scale,
  LinearScale,
  LinearScaleBase: LinearScale,
  LogarithmicScale,
  CategoryScale,
  TimeScale,
  TimeSeriesScale,
  Ticks,
};
