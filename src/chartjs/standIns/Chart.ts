import { AxisError } from "../../shared/errors.js";
import { isObject } from "../../shared/objects.js";
import type { ScaleClass } from "../base/mergeOptions.js";
import { Scale } from "../base/Scale.js";
import { CategoryScale } from "../builtins/CategoryScale.js";
import { Ticks } from "../builtins/formatters.js";
import { LinearScale } from "../builtins/LinearScale.js";
import { LogarithmicScale } from "../builtins/LogarithmicScale.js";
import { TimeScale } from "../builtins/TimeScale.js";
import { TimeSeriesScale } from "../builtins/TimeSeriesScale.js";
import { registered } from "../registry/catalogue.js";
import { register, registry, scaleService } from "../registry/register.js";
import { defaults } from "./defaults.js";
import { canvasHelpers, helpers } from "./helpers.js";
import * as inert from "./inert.js";

const isScaleClass = (item: unknown): item is ScaleClass =>
  typeof item === "function" && item.prototype instanceof Scale;

/** The scale classes among components, lists of them and modules of them. */
function scaleClassesIn(items: unknown[]): ScaleClass[] {
  const members = items
    .flat()
    .flatMap((item) => (isObject(item) && !("id" in item) ? Object.values(item) : item));
  return members.filter(isScaleClass);
}

export const scales = {
  CategoryScale,
  LinearScale,
  LogarithmicScale,
  TimeScale,
  TimeSeriesScale,
};

/** What to pass to `Chart.register` for all that is built in. */
export const registerables = [scales];

const statics = {
  ...inert,
  ...scales,
  /** Registers the scale classes among `items`. Plugins, controllers and elements have no part here, and are passed over. */
  register: (...items: unknown[]): void => register(scaleClassesIn(items)),
  unregister(...items: unknown[]): void {
    for (const { id = "" } of scaleClassesIn(items)) registered.delete(id);
  },
  registry,
  scaleService,
  Scale,
  LinearScaleBase: LinearScale,
  Ticks,
  defaults,
  overrides: {},
  helpers,
  canvasHelpers,
};

/** As much of Chart.js's `Chart` as packages use. It is a class, for those that extend it, but it makes no charts. */
export const Chart = /* @__PURE__ */ Object.assign(
  class Chart {
    constructor(_canvas?: unknown, config?: { type?: string }) {
      throw new AxisError(
        "new Chart",
        config?.type,
        "`chart.js` is aliased to axiskit, which runs only its scales. Pass the scale's config to `AxisFrame`.",
      );
    }
  },
  statics,
);
