import { AxisError } from "../../shared/errors.js";
import { isHorizontal } from "../../shared/sides.js";
import { localZone, namedZone } from "../../time/zone.js";
import { isExtended } from "../base/extend.js";
import { mergeOptions, type ScaleClass } from "../base/mergeOptions.js";
import { overrides } from "../base/overrides.js";
import { Scale } from "../base/Scale.js";
import type { ScaleOptions } from "../base/scaleOptions.js";
import type { ScaleInit } from "../chart/chart.js";
import type { Host, Site } from "../chart/host.js";
import type { Lettering } from "../chart/textContext.js";
import { addBoundMembers } from "../data/dataLimits.js";
import { withCurrentNames } from "../older/olderOptions.js";
import { fitToLayout, placeBox } from "./boxSize.js";
import type { ScaleConfig } from "./classScale.js";
import { createChart } from "./createChart.js";
import { chooseRotation } from "./crowding.js";
import { findLettering } from "./lettering.js";
import { runSteps, updateScale } from "./lifecycle.js";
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
  let lettering: Lettering | undefined;
  const host: Host = {
    site,
    // A minifier renames the class, and the key still finds it.
    name: type.name && type.name !== key ? `${type.name} ("${key}")` : key,
    zone: timeZone == null ? localZone : namedZone(timeZone),
    locale: site.locale ?? options.locale,
    hasData: site.data != null,
    steps: {
      update: () => runSteps(scale),
      setDimensions: () => placeBox(scale, 0),
      chooseRotation: () => chooseRotation(scale),
      fit: () => fitToLayout(scale),
    },
    lettering: () => (lettering ??= findLettering(type, site)),
    trial: (trialOptions) => runTrial(scale, trialOptions),
  };
  const chart = createChart(host, options, () => scale);
  const scale = construct(type, { id: site.id, type: key, chart, ctx: chart.ctx });
  requireMethod(scale, "getPixelForValue");
  Object.assign(chart, { scales: { [site.id]: scale } });
  // Set first, in case an override of `init` does not call the base one.
  Object.assign(scale, { options, axis: options.axis });
  addBoundMembers(scale);
  if (isExtended(scale)) scale.initialize();
  scale.init(options);
  updateScale(scale);
  return scale;
}
