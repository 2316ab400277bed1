import type { AxisLayout } from "../../../axis/layout.js";
import type { AxisOptions } from "../../../axis/props/axisProps.js";
import type { Placement } from "../../../axis/steps/side.js";
import type { LocaleSetting } from "../../../base/formats/locale.js";
import { isDate, isObject, type Dictionary } from "../../../base/objects.js";
import type { Orient } from "../../../base/sides.js";
import type { Zone } from "../../../base/time/zone.js";
import type { ScaleSite } from "../../../frame/scales.js";
import type { LabelStyle } from "../canvas/font.js";
import type { Recorder } from "../canvas/recorder.js";

// The types of what surrounds a scale class: the stand-in `chart` that it reads, and the `Host`, on
// which the library keeps its own state for each instance.

/** Where an instance lives: in a frame, or on a range of its own. */
export interface Site extends ScaleSite {
  /** The pixel at which the scale's box starts along the axis, if that is not the plot's edge. */
  start?: number;
  /** For a scale that floats over the plot: where its line is across its own box. */
  line?: number;
}

/** A layout made in the middle of an update: the axis as it would be if the class stopped here. */
export interface Trial {
  layout: AxisLayout;
  axis: Placement;
  /** The ticks whose labels were drawn. Undefined if the axis's props choose them, not the room. */
  labelled: Set<ScaleTick> | undefined;
}

/**
 * The methods of the base class that need a layout. The host supplies them, so that `Scale` does
 * not import the layout.
 */
export interface LayoutSteps {
  update(maxWidth?: number, maxHeight?: number): void;
  setDimensions(): void;
  chooseRotation(): number;
  fit(): void;
}

/**
 * The library's side of one instance. It is kept off the instance, where a subclass's names could
 * collide with it.
 */
export interface Host {
  site: Site;
  /** The class, for error messages. */
  name: string;
  zone: Zone;
  locale: LocaleSetting | undefined;
  /** Whether `data` was given at all. */
  hasData: boolean;
  steps: LayoutSteps;
  /** Whether `steps.update` has run. */
  updated?: boolean;
  labelStyle(): LabelStyle;
  /** Axis props that follow from the class's options and methods, and never change in an update. */
  fixedProps: AxisOptions;
  /** What the class paints on its `ctx` goes here. */
  recorder: Recorder;
  /** Whether the class has asked for the position "chartArea", as a legend does. */
  floats?: boolean;
  /** The values at the ends of the scale, if the class leaves `min` or `max` unset. */
  impliedLimits?: number[];
  /** Lays out the axis as it stands, with `options` on top of those that the instance implies. */
  trial(options?: AxisOptions): Trial;
  /** The name of the option that `parse` is reading, for errors. Unset while it reads the data. */
  parsedOption?: string;
  /** What a built-in class's `buildTicks` gave. */
  builtTicks?: ScaleTick[];
  /** Values among `builtTicks` that exist only for a callback or a subclass to pick from. */
  spareValues?: number[];
  /** The tick objects of a class that keeps bare values or labels in `ticks`. */
  olderTicks?: ScaleTick[];
  /** What the base `fit` found, to tell whether an override changed it. */
  measured?: Pick<AxisLayout, "thickness" | "overhang">;
  /** What the class wants in place of the measured sizes. */
  imposed?: { thickness?: number; overhang: (number | undefined)[] };
  /** The latest trial. Its `axis` tells where the line is, and what the props and the theme set. */
  lastLayout?: Omit<Trial, "labelled"> & { key: string | undefined; ownValues: boolean };
  /** Set while `draw` runs. */
  drawing?: {
    /** The axis that is being painted. */
    layout: AxisLayout;
    /** The label and grid items that the class has asked for, and may have changed. */
    labelItems?: object[] | null;
    gridLineItems?: object[] | null;
    /** Runs `paint`, and gives what it painted as a React node. */
    capture(paint: () => void): unknown;
  };
}

/** Pixels by side: the edges of a rectangle, or the margins around one. */
export type ChartArea = Record<Orient, number>;

/** The plot's edges and its size. */
export type PlotArea = ChartArea & { width: number; height: number };

export interface Dataset {
  data: readonly unknown[];
  hidden?: boolean;
  xAxisID?: string;
  yAxisID?: string;
  /** The axis that `labels` run along. */
  indexAxis?: "x" | "y";
  stack?: string;
  /** Where a point keeps its coordinates, as dotted paths. */
  parsing?: { xAxisKey?: string; yAxisKey?: string } | false;
  [property: string]: unknown;
}

export interface ChartData {
  labels: readonly unknown[];
  xLabels?: readonly unknown[];
  yLabels?: readonly unknown[];
  datasets: readonly Dataset[];
}

export interface ChartOptions {
  locale?: string;
  timeZone?: string;
  /** The options of this scale alone, by its name. */
  scales: Record<string, Dictionary>;
}

/** What a scale class can ask of its chart. */
export interface ScaleChart {
  data: ChartData;
  /** The size with the margins. */
  width: number;
  height: number;
  /** The plot. Its top left corner is the origin. */
  chartArea: PlotArea;
  options: ChartOptions;
  config: { data: ChartData; options: ChartOptions };
  ctx: CanvasRenderingContext2D;
  /** Always 1: SVG is sharp on any screen. */
  currentDevicePixelRatio: number;
  isDatasetVisible(index: number): boolean;
  /** @internal */
  host: Host;
}

/** What a scale class's constructor is given. */
export interface ScaleInit {
  id: string;
  type: string;
  chart: ScaleChart;
  ctx?: Pick<CanvasRenderingContext2D, "font" | "save" | "restore"> & {
    measureText(text: string): { width: number };
  };
}

export type TickLabel = string | number | readonly (string | number)[];

/** One tick of a scale class. A tick whose label is null or undefined is left out. */
export interface ScaleTick {
  value: number;
  label?: TickLabel | null;
  major?: boolean;
  /**
   * On a logarithmic scale, the leading digits: 2 for 200. A power of ten has 10, or 1 if the scale
   * starts there.
   */
  significand?: number;
}

/**
 * The type of `ticks` in a Chart.js 2 class. They are bare values, but the type includes
 * `ScaleTick[]` so that such a class is still assignable to `Scale`.
 */
export type OlderTicks = number[] & ScaleTick[];

/**
 * Tells a tick object from what an older class keeps in `ticks`: a number, a date, or a label,
 * which may be an array of lines.
 */
export const isTickObject = (tick: unknown): tick is ScaleTick =>
  isObject(tick) && !Array.isArray(tick) && !isDate(tick);

export const bareValue = (tick: ScaleTick | number): number =>
  isTickObject(tick) ? tick.value : tick;
