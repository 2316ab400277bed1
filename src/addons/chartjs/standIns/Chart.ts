import { AxisError } from "../../../base/errors.js";
import { isObject, type Dictionary } from "../../../base/objects.js";
import { LINE_COLOR } from "../base/looks.js";
import { mergeOptions, type ScaleClass } from "../base/mergeOptions.js";
import { Scale } from "../base/Scale.js";
import { CategoryScale } from "../builtins/CategoryScale.js";
import { LinearScale } from "../builtins/LinearScale.js";
import { LogarithmicScale } from "../builtins/LogarithmicScale.js";
import { Ticks } from "../builtins/numberLabels.js";
import { TimeScale } from "../builtins/TimeScale.js";
import { TimeSeriesScale } from "../builtins/TimeSeriesScale.js";
import { CHART_FONT } from "../canvas/font.js";
import { builtInClasses, register, registered, registry, scaleService } from "../register.js";
import { canvasHelpers, helpers, merge } from "./helpers.js";
import * as inert from "./inert.js";

// The `Chart` and `defaults` that packages import from "chart.js". They exist so that a package can
// load and register its scales; nothing here draws.

const emptyObjects = (names: string): Record<string, Dictionary> =>
  Object.fromEntries(names.split(" ").map((name) => [name, {}]));

/** The object at a dotted path, made if it is missing. */
function scopeAt(root: Dictionary, path: string): Dictionary {
  let scope = root;
  for (const key of path.split(".").filter(Boolean)) {
    if (key === "__proto__") return {};
    if (!Object.hasOwn(scope, key) || !isObject(scope[key])) scope[key] = {};
    scope = scope[key] as Dictionary;
  }
  return scope;
}

export interface Defaults extends Dictionary {
  color: string;
  font: typeof CHART_FONT;
  get(path: string): Dictionary;
  set(path: string | object, values?: object): Dictionary;
}

function createDefaults(): Defaults {
  const color = "currentColor";
  const chartTypes = (): Dictionary =>
    emptyObjects("bar horizontalBar bubble doughnut line pie polarArea radar scatter");
  const shared = {
    elements: emptyObjects("arc bar line point rectangle"),
    datasets: chartTypes(),
    ...emptyObjects("animation animations hover interaction layout transitions"),
  };
  const [legend, tooltip] = [{ labels: {} }, { callbacks: {} }];
  const set: Defaults["set"] = (path, values) =>
    typeof path === "string" ? merge(scopeAt(root, path), values) : merge(root, path);
  const root: Defaults = {
    ...shared,
    color,
    backgroundColor: LINE_COLOR,
    borderColor: LINE_COLOR,
    font: { ...CHART_FONT },
    plugins: { legend, tooltip, ...emptyObjects("colors decimation filler subtitle title") },
    scale: mergeOptions(Scale),
    scales: Object.fromEntries(builtInClasses().map((type) => [type.id, mergeOptions(type)])),
    get: (path) => scopeAt(root, path),
    set,
    describe() {},
    override() {},
    route() {},
    // The rest is Chart.js 2's.
    ...chartTypes(),
    _set: set,
    global: {
      ...shared,
      ...emptyObjects("plugins title"),
      legend,
      tooltips: tooltip,
      defaultColor: LINE_COLOR,
      defaultFontColor: color,
      defaultFontFamily: CHART_FONT.family,
      defaultFontSize: CHART_FONT.size,
      defaultFontStyle: CHART_FONT.style,
      defaultLineHeight: CHART_FONT.lineHeight,
    },
  };
  return root;
}

/** Chart.js's defaults, for packages to read and add to. No axis reads them. */
export const defaults = /* @__PURE__ */ createDefaults();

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
  /** Registers the scale classes among `items`, and ignores plugins, controllers and elements. */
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

/**
 * As much of Chart.js's `Chart` as packages use. It is a class, for those that extend it, but it
 * makes no charts.
 */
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
