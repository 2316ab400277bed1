import { AxisError, warnOnce } from "../../shared/errors.js";
import { isHorizontal } from "../../shared/sides.js";
import { localZone, namedZone } from "../../time/zone.js";
import { isExtended } from "../base/extend.js";
import { addLooks } from "../base/looks.js";
import { mergeOptions, type ScaleClass } from "../base/mergeOptions.js";
import { overrides } from "../base/overrides.js";
import { Scale } from "../base/Scale.js";
import type { ScaleOptions } from "../base/scaleOptions.js";
import type { LabelStyle } from "../canvas/font.js";
import { Recorder } from "../canvas/recorder.js";
import type { ScaleInit } from "../chart/chart.js";
import type { Host, Site } from "../chart/host.js";
import { addBoundMembers } from "../data/dataLimits.js";
import { addOlderLooks, withCurrentNames } from "../older/olderOptions.js";
import { fitToLayout, placeBox } from "./boxSize.js";
import type { ScaleConfig } from "./classScale.js";
import { createChart } from "./createChart.js";
import { chooseRotation } from "./crowding.js";
import { floatingSite } from "./floating.js";
import { findLabelStyle, fontProps } from "./labelStyle.js";
import { runSteps, updateScale } from "./lifecycle.js";
import { runTrial } from "./trial.js";

declare const process: { env: { NODE_ENV?: string } };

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

/** Puts labels as far from the line as Chart.js does, where tick marks are 3 pixels longer and the gap is 1 more. */
const CHART_LABEL_PADDING = 6;

function start(scale: Scale & { destroy?(): void }): void {
  try {
    if (isExtended(scale)) scale.initialize();
    scale.init(scale.options);
    updateScale(scale);
  } catch (error) {
    // The class may have started timers, which would otherwise run for ever.
    scale.destroy?.();
    if (process.env.NODE_ENV !== "production" && error instanceof TypeError)
      warnOnce(
        `${scale.chart.host.name} has thrown. If it needs its package's plugin or chart type, it cannot run here: see docs/custom-scales.md.`,
      );
    throw error;
  }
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
  // A minifier renames the class, and the key still finds it.
  const name = type.name && type.name !== key ? `${type.name} ("${key}")` : key;
  let labelStyle: LabelStyle | undefined;
  const host: Host = {
    site,
    name,
    recorder: new Recorder(name),
    fixedProps: fontProps(options.ticks.font),
    zone: timeZone == null ? localZone : namedZone(timeZone),
    locale: site.locale ?? options.locale,
    hasData: site.data != null,
    steps: {
      update(maxWidth, maxHeight) {
        if (host.floats) host.site = floatingSite(scale, maxWidth, maxHeight);
        runSteps(scale);
      },
      setDimensions: () => placeBox(scale, 0),
      chooseRotation: () => chooseRotation(scale),
      fit: () => fitToLayout(scale),
    },
    labelStyle: () => (labelStyle ??= findLabelStyle(type, site, host.fixedProps)),
    trial: (trialOptions) => runTrial(scale, trialOptions),
  };
  addLooks(options, host.labelStyle);
  const chart = createChart(host, options, () => scale);
  const scale = construct(type, { id: site.id, type: key, chart, ctx: chart.ctx });
  requireMethod(scale, "getPixelForValue");
  Object.assign(chart, { scales: { [site.id]: scale } });
  // Set first, in case an override of `init` does not call the base one.
  Object.assign(scale, { options, axis: options.axis });
  addBoundMembers(scale);
  if (isExtended(scale)) addOlderLooks(options);
  if (overrides(scale, "drawGrid") || overrides(scale, "drawLabels"))
    host.fixedProps.labelPadding = CHART_LABEL_PADDING;
  start(scale);
  return scale;
}
