import type { ChartArea, ScaleChart, ScaleInit } from "../chart/chart.js";
import { bareValue, isTickObject, type ScaleTick, type TickLabel } from "../chart/scaleTick.js";
import { dataLimits, userBounds, type Limits, type UserBounds } from "../data/dataLimits.js";
import { isPoint } from "../data/datasets.js";
import { matchingMetas, type DatasetMeta } from "../data/metas.js";
import { Drawing } from "./Drawing.js";
import { extendClass, type Extended, type OlderThis } from "./extend.js";
import { pixelOf } from "./pixelOf.js";
import type { ResolvedOptions, ScaleDefaults } from "./scaleOptions.js";

/**
 * The base of a custom scale, with Chart.js's interface. A subclass implements `getPixelForValue`, and as a rule
 * `determineDataLimits`, `buildTicks` and `getValueForPixel`. `Options` types options of its own.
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

  /** The extent of the visible data within the user's bounds. `canStack` lets the `stacked` option add datasets up. */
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

  /** Runs all the steps, from `beforeUpdate` to `afterUpdate`. The frame decides the size, unless the scale floats over the plot. */
  update(maxWidth?: number, maxHeight?: number, margins?: ChartArea): void;
  update(maxWidth?: number, maxHeight?: number): void {
    this.chart.host.steps.update(maxWidth, maxHeight);
  }

  setDimensions(): void {
    this.chart.host.steps.setDimensions();
  }

  /** Sets `min` and `max`. */
  determineDataLimits(): void {}

  // A signature with `forOverrides` cannot be called, and says what an override may return. The generic one after it serves
  // callers, and binds no override. So `super` gives a narrow type, while a subclass may return a wider one.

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

  /** Sets `labelRotation`. Only crowded labels on a horizontal scale turn further than `ticks.minRotation`. */
  calculateLabelRotation(): void {
    this.labelRotation = this.chart.host.steps.chooseRotation();
  }

  /** Sets `width`, `height`, `minSize` and the paddings to what the axis measures. A frame's margins follow them. */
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

  /** The older constructor: runs on a new instance of a class that `extend` made, once it has its options. */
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

  /** For an older `buildTicks` to call: it lists the ticks of a vertical scale from the top down. */
  handleDirectionalChanges(ticks: ScaleTick[] = this.ticks): ScaleTick[] {
    return this.isHorizontal() ? ticks : ticks.reverse();
  }

  /** A data point's coordinate along this scale, unparsed, or NaN for a gap. */
  getRightValue(point: unknown): unknown {
    if (point == null || (typeof point === "number" && !isFinite(point))) return NaN;
    return isPoint(point) ? this.getRightValue(point[this.isHorizontal() ? "x" : "y"]) : point;
  }
}
