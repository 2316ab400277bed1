import { maxIndex } from "d3-array";
import { largest } from "../../shared/numbers.js";
import type { ScaleChart } from "../chart/chart.js";
import type { ScaleTick } from "../chart/scaleTick.js";
import type { TextContext } from "../chart/textContext.js";
import { Box } from "./Box.js";

/** Chart.js's line height, in em. */
export const CHART_LINE_HEIGHT = 1.2;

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
  /** Measures text as the axis does. It cannot draw. */
  declare ctx: TextContext;

  /** @internal Chart.js leaves this to subclasses, for what they have worked out. */
  _cache = {};

  abstract getTicks(): ScaleTick[];

  /** @internal */
  _resolveTickFontOptions(): { string: string; size: number; lineHeight: number; family: string } {
    const { font, size } = this.chart.host.lettering();
    const family = font.slice(font.indexOf("px ") + "px ".length);
    return { string: font, size, lineHeight: CHART_LINE_HEIGHT * size, family };
  }

  /** @internal */
  _getLabelSizes(): LabelSizes {
    const { font, size, measure } = this.chart.host.lettering();
    const labels = this.getTicks().map(({ label }) => [label ?? []].flat());
    const widths = labels.map((lines) => largest(lines, (line) => measure(`${line}`, font)));
    const heights = labels.map((lines) => lines.length * CHART_LINE_HEIGHT * size);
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
