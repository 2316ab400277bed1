import { AxisError, lookUp } from "../../base/errors.js";
import { toFinite } from "../../base/numbers.js";
import { extensionOf, type ScaleExtension } from "../../base/scales/extension.js";
import { isDiscrete, isScale, isStepped } from "../../base/scales/read.js";
import type { AnyScale, AxisScale, ContinuousScale, ScaleValue } from "../../base/scales/types.js";
import { inPlot } from "../../react/paint/marks.js";
import { canBlend, continuousLegend } from "./continuousLegend.js";
import { rampDrawing } from "./drawing.js";
import { drawRamp } from "./Ramp.js";
import { steppedLegend } from "./steppedLegend.js";

export interface RampOptions {
  /** The pixels across the band of colour. @default 10 */
  thickness?: number;
  /** The most pixels that the ramp takes of its range. @default all */
  length?: number;
  /** Where a shorter ramp is in its range: "start" is the left or the top. @default "start" */
  align?: "start" | "middle" | "end";
}

/** What stays the same when a ramp is copied, or given another domain or range. */
interface RampDesign {
  extension: Partial<ScaleExtension>;
  length: number;
  /** The share of the spare pixels that comes before the ramp: 0.5 centres it. */
  lead: number;
}

const DEFAULT_THICKNESS = 10;
const LEADS = { start: 0, middle: 0.5, end: 1 };

/** The part of the range `room` that a ramp takes, in the same direction. */
function pixelsWithin(room: number[], { length, lead }: RampDesign): number[] {
  const [start, end] = [room[0], room[room.length - 1]];
  const spare = Math.abs(end - start) - length;
  if (!(spare > 0)) return [start, end];
  const low = Math.min(start, end) + Math.round(lead * spare);
  return start < end ? [low, low + length] : [low + length, low];
}

/** Makes a position scale a ramp. `room` is the range that was asked for. */
function asRamp(scale: AnyScale, room: number[], design: RampDesign): AnyScale {
  const { copy, range } = scale as Required<AnyScale>;
  range(pixelsWithin(room, design));
  return Object.assign(scale, {
    axiskit: { ...extensionOf(scale), ...design.extension },
    range(pixels?: Iterable<number>): unknown {
      if (!pixels) return range();
      room = Array.from(pixels, Number);
      return range(pixelsWithin(room, design));
    },
    copy: () => asRamp(copy(), room, design),
  });
}

function checkSize(prop: string, size: number): void {
  if (!(typeof size === "number" && size >= 0))
    throw new AxisError(prop, size, "Use 0 or more pixels.");
}

/** A colour scale as a position scale whose axis has a ramp. */
function createRamp(
  colorScale: unknown,
  { thickness = DEFAULT_THICKNESS, length = Infinity, align = "start" }: RampOptions,
): AnyScale {
  checkSize("thickness", thickness);
  checkSize("length", length);
  const lead = lookUp(LEADS, align, "align", "alignment");
  const colors = readColors(colorScale);
  const legend = colors.invertExtent ? steppedLegend(colors) : continuousLegend(colors);
  const extension = {
    key: [legend.key, thickness],
    format: legend.format,
    drawings: [{ ...rampDrawing(legend, toFinite(thickness)), paint: inPlot(drawRamp) }],
  };
  const room = [0, toFinite(length, 1)];
  return asRamp(legend.track, room, { extension, length, lead });
}

/**
 * Checks and copies the colour scale, so that later changes to the user's do not affect the ramp.
 */
function readColors(given: unknown): AnyScale {
  const isMeasure = (value: unknown): boolean => typeof value !== "string";
  const scale = isScale(given) ? given : undefined;
  if (!scale || (isDiscrete(scale) && !isStepped(scale)) || !scale.domain().every(isMeasure)) {
    const fix =
      "Pass a colour scale of numbers or dates: sequential, diverging, continuous, quantize, quantile or threshold.";
    throw new AxisError("scale", given, fix);
  }
  if (canBlend(scale) && typeof scale(scale.domain()[0]) === "number")
    throw new AxisError(
      "scale",
      given,
      "It gives numbers: give it a range or an interpolator of colours.",
    );
  return scale.copy?.() ?? scale;
}

/** A position scale whose axis is the legend of a colour scale. */
export type RampScale<Value = number> = ContinuousScale<Value>;

/**
 * A position scale whose axis is the legend of a sequential, diverging, continuous, quantize,
 * quantile or threshold colour scale. The marks go on using the colour scale.
 */
export function scaleRamp<Scale extends AxisScale>(
  colorScale: Scale,
  options: RampOptions = {},
): RampScale<ScaleValue<Scale> extends Date ? Date : number> {
  const ramp: unknown = createRamp(colorScale, options);
  return ramp as RampScale<ScaleValue<Scale> extends Date ? Date : number>;
}
