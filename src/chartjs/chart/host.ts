import type { LocaleSetting } from "../../format/locale.js";
import type { ScaleSite } from "../../frame/scaleClasses.js";
import type { Placement } from "../../layout/parts/side.js";
import type { AxisLayout } from "../../layout/result.js";
import type { AxisOptions } from "../../options/axisProps.js";
import type { Zone } from "../../time/zone.js";
import type { LabelStyle } from "../canvas/font.js";
import type { Layer } from "../canvas/painting.js";
import type { Recorder } from "../canvas/recorder.js";
import type { ScaleTick } from "./scaleTick.js";

/** Makes React nodes of what a class paints. */
export interface Renderer {
  /** `standard` is the axis as it would be without the class's drawing. */
  render(layers: Layer[], standard: unknown): unknown;
  stack(under: unknown, middle: unknown, over: unknown): unknown;
}

/** Where an instance lives: in a frame, or on a range of its own. */
export interface Site extends ScaleSite {
  /** The pixel at which the scale's box starts along the axis, if that is not the plot's edge. */
  start?: number;
  /** For a scale that floats over the plot: where its line is across its own box. */
  line?: number;
  renderer: Renderer;
}

/** The axis as it would be drawn from an instance's present state. */
export interface Trial {
  layout: AxisLayout;
  axis: Placement;
  /** The ticks whose labels are drawn, unless the axis's own props decide that. */
  labelled: Set<ScaleTick> | undefined;
}

/** The steps of the base class that depend on the axis's layout. */
export interface LayoutSteps {
  update(maxWidth?: number, maxHeight?: number): void;
  setDimensions(): void;
  chooseRotation(): number;
  fit(): void;
}

/** The library's side of one instance. It is kept off the instance, where a subclass's names could collide with it. */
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
  /** The props that the class's options and methods call for, whatever its state. */
  fixedProps: AxisOptions;
  /** What the class paints on its `ctx` goes here. */
  recorder: Recorder;
  /** Whether the class has asked for the position "chartArea", as a legend does. */
  floats?: boolean;
  /** The values at the ends of the scale, if the class leaves `min` or `max` unset. */
  impliedLimits?: number[];
  /** Lays out the axis with `options` in place of those that the instance implies. */
  trial(options?: AxisOptions): Trial;
  /** The option that `parse` is reading, if it is not reading the data. */
  parsedOption?: string;
  /** What a built-in class's `buildTicks` gave. */
  builtTicks?: ScaleTick[];
  /** The values among those that are there only for a callback or a subclass to choose from. */
  spareValues?: number[];
  /** The tick objects of a class that keeps bare values or labels in `ticks`. */
  olderTicks?: ScaleTick[];
  /** What the base `fit` found, to tell whether an override changed it. */
  measured?: Pick<AxisLayout, "thickness" | "overhang">;
  /** What the class wants in place of the measured sizes. */
  imposed?: { thickness?: number; overhang: (number | undefined)[] };
  /** The latest trial's layout. Its `axis` tells where the line is, and what the props and the theme set. */
  lastLayout?: Omit<Trial, "labelled"> & { key: string | undefined; ownValues: boolean };
  /** Set while `draw` runs. */
  drawing?: {
    /** The axis that is being painted. */
    layout: AxisLayout;
    /** The items that the class has asked for, and may have changed. */
    labelItems?: object[] | null;
    gridLineItems?: object[] | null;
    /** Runs `paint`, and gives what it painted as a React node. */
    capture(paint: () => void): unknown;
  };
}
