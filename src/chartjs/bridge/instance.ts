import { AxisError } from "../../shared/errors.js";
import { isHorizontal } from "../../shared/sides.js";
import { localZone, namedZone } from "../../time/zone.js";
import { isExtended } from "../base/extend.js";
import { mergeOptions, type ScaleClass } from "../base/mergeOptions.js";
import { overrides } from "../base/overrides.js";
import { Scale } from "../base/Scale.js";
import type { ScaleOptions } from "../base/scaleOptions.js";
import type { Chart, ScaleInit } from "../chart/chart.js";
import { refuseCanvas, type Host, type Site } from "../chart/host.js";
import { readData } from "../data/datasets.js";
import { withCurrentNames } from "../older/olderOptions.js";
import { fitToLayout, placeBox } from "./boxSize.js";
import type { ScaleConfig } from "./classScale.js";
import { chooseRotation } from "./crowding.js";
import { updateScale } from "./lifecycle.js";
import { runTrial } from "./trial.js";

export interface Registration {
  type: ScaleClass;
  /** The defaults that `registerScaleType` was given. */
  defaults?: ScaleOptions;
}

/** An instance of any class. One that does not derive from `Scale` is lent the members that it lacks. */
function construct(type: ScaleClass, init: ScaleInit): Scale {
  const instance = new type(init as never);
  if (instance instanceof Scale) return instance;
  for (
    let source = new Scale(init);
    source !== Object.prototype;
    source = Object.getPrototypeOf(source)
  ) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(source))) {
      if (!(name in instance)) Object.defineProperty(instance, name, member);
    }
  }
  return Object.assign(instance, init) as Scale;
}

export function requireMethod(scale: Scale, method: keyof Scale): void {
  if (typeof scale[method] !== "function" || !overrides(scale, method))
    throw new AxisError(
      `${scale.chart.host.name}.${method}`,
      undefined,
      `Implement \`${method}\` in the scale class.`,
    );
}

function createChart(host: Host, timeZone: string | undefined): Chart {
  const { width, height, margin, orient, start = 0 } = host.site;
  const [left, top] = isHorizontal(orient) ? [start, 0] : [0, start];
  const data = readData(host.site.data);
  const chart: Chart = {
    data,
    width: margin.left + width + margin.right,
    height: margin.top + height + margin.bottom,
    chartArea: { left, top, right: left + width, bottom: top + height },
    options: { locale: typeof host.locale === "string" ? host.locale : undefined, timeZone },
    isDatasetVisible: (index) => !!data.datasets[index] && !data.datasets[index].hidden,
    host,
  };
  // Not enumerable, so that copying or logging the chart does not throw.
  return Object.defineProperty(chart, "ctx", { get: () => refuseCanvas(host) });
}

/** A new instance, updated for its site. `flip` turns the `reverse` option round. */
export function createInstance(
  { type, defaults }: Registration,
  config: ScaleConfig,
  site: Site,
  flip = false,
): Scale {
  const placement = { axis: isHorizontal(site.orient) ? "x" : "y", position: site.orient };
  const options = mergeOptions(type, defaults && withCurrentNames(defaults), config, placement);
  if (flip) options.reverse = !options.reverse;
  const timeZone = site.timeZone ?? options.timeZone;
  const key = config.type;
  const host: Host = {
    site,
    // A minifier renames the class, and the key still finds it.
    name: type.name && type.name !== key ? `${type.name} ("${key}")` : key,
    zone: timeZone == null ? localZone : namedZone(timeZone),
    locale: site.locale ?? options.locale,
    hasData: site.data != null,
    steps: {
      setDimensions: () => placeBox(scale, 0),
      chooseRotation: () => chooseRotation(scale),
      fit: () => fitToLayout(scale),
    },
    trial: (trialOptions) => runTrial(scale, trialOptions),
  };
  const scale = construct(type, { id: site.id, type: key, chart: createChart(host, timeZone) });
  for (const method of ["determineDataLimits", "buildTicks", "getPixelForValue"] as const)
    requireMethod(scale, method);
  // Set first, in case an override of `init` does not call the base one.
  Object.assign(scale, { options, axis: options.axis });
  if (isExtended(scale)) scale.initialize();
  scale.init(options);
  updateScale(scale);
  return scale;
}
