import type { AxisOptions } from "../../../axis/props/axisProps.js";
import { AxisError, warnOnce } from "../../../base/errors.js";
import { isObject } from "../../../base/objects.js";
import { isHorizontal } from "../../../base/sides.js";
import { localZone, namedZone } from "../../../base/time/zone.js";
import { addLooks, addTextLook } from "../base/looks.js";
import { mergeOptions, type ScaleClass } from "../base/mergeOptions.js";
import {
  isExtended,
  overrides,
  Scale,
  type ResolvedOptions,
  type ScaleOptions,
} from "../base/Scale.js";
import { createContext } from "../canvas/context.js";
import type { FontOptions, LabelStyle } from "../canvas/font.js";
import { Recorder } from "../canvas/recorder.js";
import type { Host, ScaleChart, ScaleInit, Site } from "../chart/chart.js";
import { addBoundMembers, metaOf, readData, type DatasetMeta } from "../chart/datasets.js";
import { fitToLayout, floatingSite, placeBox } from "./boxSize.js";
import { addOlderLooks, withCurrentNames } from "./chartjs2.js";
import type { ScaleConfig } from "./classScale.js";
import { chooseRotation } from "./crowding.js";
import { runSteps, updateScale } from "./lifecycle.js";
import { findLabelStyle, runTrial } from "./trial.js";

// Makes an instance of a scale class: merges its options, builds the stand-in chart and canvas that
// it expects, and runs its first update.

declare const process: { env: { NODE_ENV?: string } };

/**
 * Builds the chart that an instance sees, which holds this scale alone. `instance` is a getter
 * because the chart has to exist before the scale's constructor runs.
 */
function createChart(host: Host, options: ResolvedOptions, instance: () => Scale): ScaleChart {
  const { id, width, height, margin, orient, start = 0, timeZone } = host.site;
  const [left, top] = isHorizontal(orient) ? [start, 0] : [0, start];
  const data = readData(host.site.data);
  const chartOptions = {
    locale: typeof host.locale === "string" ? host.locale : undefined,
    timeZone: timeZone ?? options.timeZone,
    scales: { [id]: options },
  };
  addTextLook(chartOptions, host.labelStyle);
  const size = {
    width: margin.left + width + margin.right,
    height: margin.top + height + margin.bottom,
  };
  const metas: DatasetMeta[] = [];
  const getDatasetMeta = (index: number): DatasetMeta =>
    (metas[index] ??= metaOf(instance(), data.datasets[index] ?? { data: [] }, index));
  const chart: ScaleChart = {
    data,
    ...size,
    chartArea: { left, top, right: left + width, bottom: top + height, width, height },
    options: chartOptions,
    config: { data, options: chartOptions },
    ctx: createContext(host.recorder, host.labelStyle, size),
    currentDevicePixelRatio: 1,
    isDatasetVisible: (index) => !!data.datasets[index] && !data.datasets[index].hidden,
    host,
  };
  return Object.assign(chart, {
    getDatasetMeta,
    getSortedVisibleDatasetMetas: () =>
      data.datasets.flatMap(({ hidden }, index) => (hidden ? [] : getDatasetMeta(index))),
  });
}

/**
 * Turns `ticks.font` into axis props, so that labels look alike whether the class or the axis draws
 * them.
 */
function fontProps(font: unknown): AxisOptions {
  const { family, size, style, weight } = (isObject(font) ? font : {}) as Partial<FontOptions>;
  return { labelFont: family, labelFontSize: size, labelFontStyle: style, labelFontWeight: weight };
}

export interface Registration {
  type: ScaleClass;
  /** The defaults that `registerScaleType` was given. */
  defaults?: ScaleOptions;
}

/**
 * Constructs a class. If it does not extend `Scale`, the members that it lacks are copied onto it.
 */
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

/**
 * Puts labels as far from the line as in Chart.js, whose tick marks are 3 pixels longer than ours
 * and whose gap is 1 more.
 */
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
        `${scale.chart.host.name} has thrown. If it needs its package's plugin or chart type, it cannot run here: see docs/chartjs.md.`,
      );
    throw error;
  }
}

/** Makes an instance and updates it for its site. `flip` inverts the `reverse` option. */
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
  // The name in errors includes the key, since a minifier may have renamed the class.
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
