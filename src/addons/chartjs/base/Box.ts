import { maxIndex } from "d3-array";
import { largest } from "../../../base/numbers.js";
import { isHorizontal, isOrient, type Orient } from "../../../base/sides.js";
import { CHART_FONT, type FontOptions } from "../canvas/font.js";
import type { ChartArea, ScaleChart, ScaleTick } from "../chart/chart.js";

// The lowest layers of `Scale`, which is built up as Hooks, Box, Measures, Drawing and Scale.

export type HookName =
  | `${"before" | "after"}${"Update" | "SetDimensions" | "DataLimits" | "BuildTicks" | "Fit"}`
  | `${"before" | "after"}${"TickToLabelConversion" | "CalculateLabelRotation"}`;

function notify(scale: Hooks, name: HookName): void {
  const hooks = scale.options as Partial<Record<HookName, (scale: Hooks) => void>>;
  // `withCurrentNames` has already wrapped any Chart.js 2 hook that takes a second parameter.
  hooks[name]?.(scale);
}

/** The moments before and after each step of an update. Each calls the option of the same name. */
export class Hooks {
  declare options: object;

  beforeLayout(): void {}
  beforeUpdate(): void {
    notify(this, "beforeUpdate");
  }
  beforeSetDimensions(): void {
    notify(this, "beforeSetDimensions");
  }
  afterSetDimensions(): void {
    notify(this, "afterSetDimensions");
  }
  beforeDataLimits(): void {
    notify(this, "beforeDataLimits");
  }
  afterDataLimits(): void {
    notify(this, "afterDataLimits");
  }
  beforeBuildTicks(): void {
    notify(this, "beforeBuildTicks");
  }
  afterBuildTicks(): void {
    notify(this, "afterBuildTicks");
  }
  beforeTickToLabelConversion(): void {
    notify(this, "beforeTickToLabelConversion");
  }
  afterTickToLabelConversion(): void {
    notify(this, "afterTickToLabelConversion");
  }
  beforeCalculateLabelRotation(): void {
    notify(this, "beforeCalculateLabelRotation");
  }
  afterCalculateLabelRotation(): void {
    notify(this, "afterCalculateLabelRotation");
  }
  afterAutoSkip(): void {}
  beforeFit(): void {
    notify(this, "beforeFit");
  }
  afterFit(): void {
    notify(this, "afterFit");
  }
  afterUpdate(): void {
    notify(this, "afterUpdate");
  }
}

/** The rectangle that a scale takes, in plot coordinates, and the pixels along it. */
export class Box extends Hooks {
  declare options: { position: Orient; axis: string; reverse?: boolean };
  left = 0;
  right = 0;
  top = 0;
  bottom = 0;
  width = 0;
  height = 0;
  /** The most that the scale may take. */
  maxWidth = 0;
  maxHeight = 0;
  /** The size that `fit` asks for. */
  minSize = { width: 0, height: 0 };
  /** The room beyond each end that labels may reach into. */
  margins: ChartArea = { left: 0, right: 0, top: 0, bottom: 0 };
  /** How far labels reach past each end. */
  paddingLeft = 0;
  paddingRight = 0;
  paddingTop = 0;
  paddingBottom = 0;
  // Chart.js keeps these private, yet subclasses read them.
  _startPixel = 0;
  _endPixel = 0;
  _length = 0;
  _reversePixels = false;

  isHorizontal(): boolean {
    const { position, axis } = this.options;
    return isOrient(position) ? isHorizontal(position) : axis === "x";
  }

  getPadding(): ChartArea {
    return {
      left: this.paddingLeft,
      top: this.paddingTop,
      right: this.paddingRight,
      bottom: this.paddingBottom,
    };
  }

  /** @internal Does nothing, because the frame makes the margins hold the paddings. */
  _handleMargins(): void {}

  /** Prepares the mapping to pixels. Runs once there are ticks, and again when the box is final. */
  configure(): void {
    const horizontal = this.isHorizontal();
    [this._startPixel, this._endPixel] = horizontal
      ? [this.left, this.right]
      : [this.top, this.bottom];
    this._length = this._endPixel - this._startPixel;
    this._reversePixels = horizontal === !!this.options.reverse;
  }

  /** The pixel at a share of the way from the scale's minimum to its maximum. */
  getPixelForDecimal(decimal: number): number {
    return this._startPixel + this._length * (this._reversePixels ? 1 - decimal : decimal);
  }

  getDecimalForPixel(pixel: number): number {
    const share = this._length ? (pixel - this._startPixel) / this._length : 0;
    return this._reversePixels ? 1 - share : share;
  }
}

/** A font with its CSS shorthand, and its line height in pixels. */
export type ResolvedFont = FontOptions & { string: string; lineHeight: number };

interface Size {
  width: number;
  height: number;
}

interface LabelSizes extends Record<"first" | "last" | "widest" | "highest", Size> {
  widths: number[];
  heights: number[];
}

/**
 * How a scale measures its labels. Chart.js keeps most of this private, yet published classes call
 * it.
 */
export abstract class Measures extends Box {
  abstract chart: ScaleChart;
  /** Measures text as the axis does. What `draw` and its steps paint on it becomes SVG. */
  declare ctx: CanvasRenderingContext2D;

  /** @internal A place for subclasses to cache their own results, as in Chart.js. */
  _cache = {};

  abstract getTicks(): ScaleTick[];

  /** @internal */
  _resolveTickFontOptions(): ResolvedFont {
    const { font, shorthand } = this.chart.host.labelStyle();
    return { ...font, string: shorthand, lineHeight: CHART_FONT.lineHeight * font.size };
  }

  /** @internal How many lines of text the scale is long. */
  _maxDigits(): number {
    const length = this.isHorizontal() ? this.width : this.height;
    return length / this._resolveTickFontOptions().lineHeight;
  }

  /** @internal */
  _getLabelSizes(): LabelSizes {
    const { shorthand, font, measure } = this.chart.host.labelStyle();
    const labels = this.getTicks().map(({ label }) => [label ?? []].flat());
    const widths = labels.map((lines) => largest(lines, (line) => measure(`${line}`, shorthand)));
    const heights = labels.map((lines) => lines.length * CHART_FONT.lineHeight * font.size);
    const sizeAt = (i: number): Size => ({ width: widths[i] ?? 0, height: heights[i] ?? 0 });
    return {
      first: sizeAt(0),
      last: sizeAt(labels.length - 1),
      widest: sizeAt(maxIndex(widths)),
      highest: sizeAt(maxIndex(heights)),
      widths,
      heights,
    };
  }
}
