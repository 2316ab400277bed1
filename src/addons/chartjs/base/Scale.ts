import {
  bareValue,
  isTickObject,
  type ChartArea,
  type ScaleChart,
  type ScaleInit,
  type ScaleTick,
  type TickLabel,
} from "../chart/chart.js";
import {
  coordinatesOf,
  dataLimits,
  datasetsOf,
  isPoint,
  matchingMetas,
  userBounds,
  withoutDate,
  type DataScale,
  type DatasetMeta,
  type Limits,
  type UserBounds,
} from "../chart/datasets.js";
import { Drawing } from "./Drawing.js";
import { extendClass, type Extended, type OlderThis } from "./extend.js";
import type { ResolvedOptions, ScaleDefaults } from "./options.js";

interface Mapping extends DataScale {
  getTicks(): ScaleTick[];
  getPixelForValue(value: unknown, index?: number, datasetIndex?: number): number;
}

type Indices = [index: number, datasetIndex: number];

/** Where each value first occurs: in the data, or else among the labels or the ticks. */
function findIndices(scale: Mapping): Map<unknown, Indices> {
  const found = new Map<unknown, Indices>();
  const datasets = datasetsOf(scale);
  function note(values: readonly unknown[], dataset = datasets[0]): void {
    const datasetIndex = Math.max(0, scale.chart.data.datasets.indexOf(dataset));
    values.forEach((value, i) => {
      const key = withoutDate(scale, value);
      if (!found.has(key)) found.set(key, [i, datasetIndex]);
    });
  }
  for (const dataset of datasets) {
    const points = coordinatesOf(scale, dataset, scale.getLabels());
    note(
      points.map(({ along }, i) => (along == null ? null : scale.parse(along, i))),
      dataset,
    );
  }
  note(scale.getLabels());
  note(scale.getTicks().map(({ value }) => value));
  return found;
}

const indicesByScale = new WeakMap<Mapping, Map<unknown, Indices>>();

/**
 * Calls `getPixelForValue`. Chart.js always passes a point's index and dataset, which an axis does
 * not have. If a class fails without them, we look the value up and try again, and a value that is
 * found nowhere gives NaN.
 */
export function pixelOf(
  scale: Mapping,
  value: unknown,
  index?: number,
  datasetIndex?: number,
): number {
  const taken = [index, datasetIndex].slice(0, Math.max(0, scale.getPixelForValue.length - 1));
  if (!taken.includes(undefined)) return scale.getPixelForValue(value, index, datasetIndex);
  try {
    const pixel = scale.getPixelForValue(value, index, datasetIndex);
    if (isFinite(pixel)) return pixel;
  } catch {
    // If the missing indices were not the cause, the call below throws the error again.
  }
  if (!indicesByScale.has(scale)) indicesByScale.set(scale, findIndices(scale));
  const found = indicesByScale.get(scale)?.get(value);
  return found ? scale.getPixelForValue(value, index ?? found[0], datasetIndex ?? found[1]) : NaN;
}

/**
 * The base of a custom scale, with Chart.js's interface. A subclass implements `getPixelForValue`,
 * and as a rule `determineDataLimits`, `buildTicks` and `getValueForPixel`. `Options` types options
 * of its own.
 */
export class Scale<Options extends object = object> extends Drawing {
  /** The key that a config's `type` names. */
  declare static id: string;
  /** Options that rank under the user's, and above those of the parent class. */
  declare static defaults: ScaleDefaults;

  /** The older way to subclass. */
  static extend<Base extends new (init: ScaleInit) => Scale, Members extends object>(
    this: Base,
    members: Members & ThisType<OlderThis<InstanceType<Base>> & Members>,
  ): Extended<Base, Members> {
    return extendClass(this, members);
  }

  declare options: ResolvedOptions & Options;
  /** The scale's name in the frame. */
  id: string;
  type: string;
  chart: ScaleChart;
  axis: "x" | "y" = "x";
  declare min: number;
  declare max: number;
  ticks: ScaleTick[] = [];
  /** In the older spelling, the values of the ticks once `ticks` holds their labels. */
  declare ticksAsNumbers: number[];

  constructor({ id, type, chart, ctx }: ScaleInit) {
    super();
    this.id = id;
    this.type = type;
    this.chart = chart;
    this.ctx = ctx as CanvasRenderingContext2D;
  }

  init(options: ResolvedOptions & Options): void {
    this.options = options;
    this.axis = options.axis;
  }

  /** Turns a value from the data or the options into the scale's own. */
  parse(raw: unknown, index?: number): unknown;
  parse(raw: unknown): unknown {
    return raw;
  }

  /** The `min` and `max` options, or else the suggested ones, or else infinities. */
  getUserBounds(): UserBounds {
    return userBounds(this);
  }

  /**
   * The extent of the visible data within the user's bounds. `canStack` lets the `stacked` option
   * add datasets up.
   */
  getMinMax(canStack = false): Limits {
    return dataLimits(this, this.getUserBounds(), canStack);
  }

  getLabels(): string[] {
    const { labels, xLabels, yLabels } = this.chart.data;
    return (this.options.labels ?? (this.isHorizontal() ? xLabels : yLabels) ?? labels) as string[];
  }

  getTicks(): ScaleTick[] {
    return this.chart.host.olderTicks ?? this.ticks;
  }

  /** The visible datasets on this scale. */
  getMatchingVisibleMetas(): DatasetMeta[] {
    return matchingMetas(this);
  }

  /**
   * Runs all the steps, from `beforeUpdate` to `afterUpdate`. The frame decides the size, unless
   * the scale floats over the plot.
   */
  update(maxWidth?: number, maxHeight?: number, margins?: ChartArea): void;
  update(maxWidth?: number, maxHeight?: number): void {
    this.chart.host.steps.update(maxWidth, maxHeight);
  }

  setDimensions(): void {
    this.chart.host.steps.setDimensions();
  }

  /** Sets `min` and `max`. */
  determineDataLimits(): void {}

  // These two overloads let `super.buildTicks()` return a narrow type while an override returns a
  // wider one. The first, with `forOverrides`, cannot be called, and says what an override may
  // return. The second serves callers, and being generic it does not constrain overrides.

  buildTicks(forOverrides: never): ScaleTick[] | number[] | void;
  /** Returns the ticks, or puts them in `ticks`. */
  buildTicks<Built extends ScaleTick[] = ScaleTick[]>(): NoInfer<Built>;
  buildTicks(): ScaleTick[] {
    return [];
  }

  /** Gives each tick its `label`, from the `ticks.callback` option. */
  generateTickLabels(ticks: ScaleTick[] = this.getTicks()): void {
    ticks.forEach(
      (tick, index) =>
        (tick.label = this.options.ticks.callback.call(this, tick.value, index, ticks)),
    );
  }

  /**
   * Sets `labelRotation`. Only crowded labels on a horizontal scale turn further than
   * `ticks.minRotation`.
   */
  calculateLabelRotation(): void {
    this.labelRotation = this.chart.host.steps.chooseRotation();
  }

  /**
   * Sets `width`, `height`, `minSize` and the paddings to what the axis measures. A frame's margins
   * follow them.
   */
  fit(): void {
    this.chart.host.steps.fit();
  }

  getLabelForValue(value: number, forOverrides: never): TickLabel;
  /** The text for any value, such as one in a tooltip. */
  getLabelForValue<Label extends string = string>(value: number): NoInfer<Label>;
  getLabelForValue(value: number): TickLabel {
    return `${value}`;
  }

  getPixelForValue(value: unknown, index?: number, datasetIndex?: number): number;
  getPixelForValue(): number {
    return NaN;
  }

  getPixelForTick(index: number): number {
    const tick = this.getTicks()[index];
    return tick ? pixelOf(this, tick.value) : NaN;
  }

  getValueForPixel(pixel: number): number | undefined;
  getValueForPixel(): number | undefined {
    return undefined;
  }

  /** The value nearest to zero, where bars start. */
  getBaseValue(): number {
    if (this.max < 0) return this.max;
    return this.min > 0 ? this.min : 0;
  }

  getBasePixel(): number {
    return this.getPixelForValue(this.getBaseValue());
  }

  /**
   * The older constructor: runs on a new instance of a class that `extend` made, once it has its
   * options.
   */
  initialize(): void {}

  /** The older `generateTickLabels`: replaces the values in `ticks` by their labels. */
  convertTicksToLabels(ticks?: ScaleTick[]): unknown[] | void;
  convertTicksToLabels(): unknown[] | void {
    const { callback } = this.options.ticks;
    // Bare values are replaced, and objects gain a label.
    const labelled = (this.ticks as (ScaleTick | number)[]).map((tick, index) => {
      const label = callback.call(this, bareValue(tick), index, this.ticks);
      return isTickObject(tick) ? Object.assign(tick, { label }) : label;
    });
    this.ticks = labelled as ScaleTick[];
    return labelled;
  }

  /** The older `calculateLabelRotation`. */
  calculateTickRotation(): void {
    this.labelRotation = this.chart.host.steps.chooseRotation();
  }

  /**
   * For an older `buildTicks` to call: it lists the ticks of a vertical scale from the top down.
   */
  handleDirectionalChanges(ticks: ScaleTick[] = this.ticks): ScaleTick[] {
    return this.isHorizontal() ? ticks : ticks.reverse();
  }

  /** A data point's coordinate along this scale, unparsed, or NaN for a gap. */
  getRightValue(point: unknown): unknown {
    if (point == null || (typeof point === "number" && !isFinite(point))) return NaN;
    return isPoint(point) ? this.getRightValue(point[this.isHorizontal() ? "x" : "y"]) : point;
  }
}
