import { AxisError } from "../base/errors.js";
import { toFinite } from "../base/numbers.js";
import { isDiscrete, isScale, isStepped } from "../base/scales/read.js";
import type { AnyScale } from "../base/scales/types.js";
import { isHorizontal } from "../base/sides.js";
import { insetPixels, insetsOf } from "./inset.js";
import type { FrameSetup } from "./roomForAxis.js";

// With `rowHeight`, the categories of a vertical scale decide the height of the plot, and the frame
// is as high as that and its margins.

/** Whether a scale has categories, which a vertical axis lists from the top. */
export const hasRows = (scale: unknown): scale is AnyScale =>
  isScale(scale) && isDiscrete(scale) && !isStepped(scale);

/** A range so long that a scale which rounds its step to pixels loses nothing that counts. */
const LONG_RANGE = 2 ** 50;

/** How many steps long a scale's range is. Ten bands with a padding of 0.2 take 10.2. */
function stepsIn(scale: AnyScale): number {
  const count = scale.domain().length;
  const step = count && scale.copy?.().range([0, LONG_RANGE]).step?.();
  return step ? LONG_RANGE / step : count;
}

/** The rounding error in a number of steps must not add a pixel to the plot. */
const EPSILON = 0.01;

/** The height of the plot, if `rowHeight` decides it. */
export function heightOfRows(setup: Pick<FrameSetup, "model" | "input">): number | undefined {
  const { rowHeight, scales } = setup.input;
  if (rowHeight == null) return undefined;
  if (!(toFinite(rowHeight) > 0))
    throw new AxisError("rowHeight", rowHeight, "Pass a number of pixels above 0.");
  const heights = [...setup.model.scales].flatMap(([name, { orient }]) => {
    const scale = scales[name];
    if (isHorizontal(orient) || !hasRows(scale)) return [];
    const rows = stepsIn(scale) * rowHeight;
    const [start, end] = insetPixels(insetsOf(setup, name, false), rows);
    return Math.abs(Math.ceil(rows + start + end - EPSILON));
  });
  return heights.length ? Math.max(...heights) : undefined;
}
