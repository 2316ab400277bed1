import type { LocaleSetting } from "../../../base/formats/locale.js";
import type { Orient } from "../../../base/sides.js";
import type { Unit } from "../../../base/time/intervals.js";
import {
  bareValue,
  isTickObject,
  type ChartArea,
  type OlderTicks,
  type ScaleChart,
  type ScaleInit,
  type ScaleTick,
  type TickLabel,
} from "../chart/chart.js";
import {
  dataLimits,
  isPoint,
  matchingMetas,
  pixelOf,
  userBounds,
  type DatasetMeta,
  type Limits,
  type UserBounds,
} from "../chart/datasets.js";
import type { HookName } from "./Box.js";
import { Drawing } from "./Drawing.js";
import type { Looks } from "./looks.js";

// The base class of every Chart.js scale, with the types of its options.

type ScaleConstructor = new (init: ScaleInit) => Scale;

/** The type of `this` in `Scale.extend`, where `ticks` holds bare values and later labels. */
export type OlderThis<Instance> = Omit<Instance, "ticks"> & {
  get ticks(): OlderTicks;
  set ticks(ticks: readonly (ScaleTick | TickLabel | null | undefined)[]);
};

/** What `Scale.extend` makes. */
export type Extended<Base extends ScaleConstructor, Members> = Pick<
  typeof Scale,
  "id" | "defaults" | "extend"
> & {
  new (init: ScaleInit): InstanceType<Base> & Members;
  prototype: InstanceType<Base> & Members;
};

const EXTENDED = Symbol();

/** Only Chart.js 2 has `extend`, so a class that it made expects that version's behaviour. */
export const isExtended = (scale: Scale): boolean => EXTENDED in scale;

function extendClass<Base extends ScaleConstructor, Members extends object>(
  base: Base,
  members: Members,
): Extended<Base, Members> {
  const Subclass = class extends (base as ScaleConstructor) {};
  Object.defineProperties(Subclass.prototype, {
    ...Object.getOwnPropertyDescriptors(members),
    [EXTENDED]: {},
  });
  // The class has no useful name, so errors name it by its key alone.
  return Object.defineProperty(Subclass, "name", { value: "" }) as unknown as Extended<
    Base,
    Members
  >;
}

/** Whether the class has a method of its own in place of the base one. */
export const overrides = (scale: Scale, method: keyof Scale): boolean =>
  scale[method] !== Scale.prototype[method];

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

export interface TickOptions {
  /** Gives a tick's label; null or undefined removes the tick. */
  callback?(
    this: Scale,
    value: number,
    index: number,
    ticks: ScaleTick[],
  ): TickLabel | null | undefined;
  /** The older `callback`. It is given bare values, which on a category scale are the labels. */
  userCallback?(
    this: Scale,
    value: number | string,
    index: number,
    values: (number | string)[],
  ): TickLabel | null | undefined;
  display?: boolean;
  /** Leave ticks out where their labels would collide. @default true */
  autoSkip?: boolean;
  maxTicksLimit?: number;
  /** Degrees, anticlockwise. @default 0 */
  minRotation?: number;
  /** Degrees, anticlockwise. @default 50 */
  maxRotation?: number;
  stepSize?: number;
  count?: number;
  precision?: number;
  /** Put ticks at `min` and `max`. @default true */
  includeBounds?: boolean;
  format?: Intl.NumberFormatOptions;
  /** When ticks are left out, keep the major ones. */
  major?: { enabled?: boolean };
  /** Where a time scale's ticks come from. @default "auto" */
  source?: "auto" | "data" | "labels";
  [option: string]: unknown;
}

/** A scale class's options, under Chart.js's names. `Limit` is the type of the bounds. */
export interface ScaleOptions<Limit = number | string | Date> extends Partial<
  Record<Exclude<HookName, "afterBuildTicks">, (scale: Scale) => void>
> {
  /** With a second parameter it is the older hook, which may return the ticks to use. */
  afterBuildTicks?(scale: Scale, ticks: OlderTicks): unknown;
  min?: Limit;
  max?: Limit;
  suggestedMin?: Limit;
  suggestedMax?: Limit;
  beginAtZero?: boolean;
  /** Room beyond the data, as an amount or a share such as "5%". */
  grace?: number | string;
  /** Whether the scale ends at a tick or at the data. */
  bounds?: "ticks" | "data";
  reverse?: boolean;
  /** Half a step of room at each end. */
  offset?: boolean;
  /** On a time scale, measure `offset` between the ticks that remain. */
  offsetAfterAutoskip?: boolean;
  stacked?: boolean;
  display?: boolean;
  labels?: readonly unknown[];
  title?: { display?: boolean; text?: string | string[] };
  /** The older `title`. */
  scaleLabel?: { display?: boolean; labelString?: string | string[] };
  ticks?: TickOptions;
  time?: {
    unit?: Unit | "quarter";
    minUnit?: Unit | "quarter";
    /** The first day of a week: true for Monday, or 0 (Sunday) to 6. @default the locale's */
    isoWeekday?: boolean | number;
    parser?(value: unknown): number | Date;
  };
  locale?: LocaleSetting;
  timeZone?: string;
  [option: string]: unknown;
}

/** `Options` with any string in place of a choice of strings, at every depth. */
type Widened<Options> = Options extends string
  ? string
  : Options extends CallableFunction | Date | readonly unknown[]
    ? Options
    : { [Name in keyof Options]: unknown extends Options[Name] ? unknown : Widened<Options[Name]> };

/**
 * The type of a class's static `defaults`. It is widened because TypeScript infers `string` for the
 * "data" in `{ bounds: "data" }`.
 */
export type ScaleDefaults = Widened<ScaleOptions>;

/** The options as an instance sees them, with the defaults merged in. */
export interface ResolvedOptions extends ScaleOptions<number> {
  axis: "x" | "y";
  position: Orient;
  ticks: TickOptions &
    Required<Pick<TickOptions, "callback" | "autoSkip" | "minRotation" | "maxRotation" | "major">> &
    Looks["ticks"];
  grid: Looks["grid"];
  border: Looks["border"];
  backgroundColor?: string;
}

/**
 * Records what a built-in `buildTicks` made, and returns it. A Chart.js 2 subclass ignores the
 * result and reads `this.ticks`, so it gets the bare values there.
 */
export function recordBuiltTicks(scale: Scale, ticks: ScaleTick[]): ScaleTick[] {
  scale.chart.host.builtTicks = ticks;
  if (isExtended(scale)) scale.ticks = ticks.map(bareValue) as OlderTicks;
  return ticks;
}
