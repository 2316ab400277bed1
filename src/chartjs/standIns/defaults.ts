import { isObject, type Dictionary } from "../../shared/objects.js";
import { LINE_COLOR } from "../base/looks.js";
import { mergeOptions } from "../base/mergeOptions.js";
import { Scale } from "../base/Scale.js";
import { CHART_FONT } from "../canvas/font.js";
import { builtInClasses } from "../registry/catalogue.js";
import { merge } from "./helpers.js";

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
