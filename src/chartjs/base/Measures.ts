import { maxIndex } from "d3-array";
import { largest } from "../../shared/numbers.js";
import { CHART_FONT, type FontOptions } from "../canvas/font.js";
import type { ScaleChart } from "../chart/chart.js";
import type { ScaleTick } from "../chart/scaleTick.js";
import { Box } from "./Box.js";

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

/** How a scale measures its labels. Chart.js keeps most of this private, yet published classes call it. */
export abstract class Measures extends Box {
  abstract chart: ScaleChart;
  /** Measures text as the axis does. What `draw` and its steps paint on it becomes SVG. */
  declare ctx: CanvasRenderingContext2D;

  /** @internal Chart.js leaves this to subclasses, for what they have worked out. */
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
