import type { AxisScale, ScaleValue } from "../../scales/axisScale.js";
import type { ContinuousScale } from "../../special/continuousScale.js";
import { createRamp, type RampOptions } from "../../special/ramp/createRamp.js";
import { drawRamp } from "./Ramp.js";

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
  const ramp: unknown = createRamp(colorScale, options, drawRamp);
  return ramp as RampScale<ScaleValue<Scale> extends Date ? Date : number>;
}
