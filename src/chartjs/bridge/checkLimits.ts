import { AxisError } from "../../shared/errors.js";
import { isDate } from "../../shared/objects.js";
import type { Scale } from "../base/Scale.js";
import { rawValues } from "../data/datasets.js";

/** Whether the limits can carry ticks. Throws if the class is at fault, and not a lack of data. */
export function checkLimits(scale: Scale): boolean {
  const { name, hasData } = scale.chart.host;
  for (const end of ["min", "max"] as const) {
    const limit: unknown = scale[end];
    if (isDate(limit)) scale[end] = +limit;
    else if (typeof limit !== "number" || isNaN(limit)) {
      const mayBeGap = limit === undefined ? hasData : limit === null || typeof limit === "number";
      if (mayBeGap && lacksData(scale)) continue;
      throw new AxisError(
        `${name}.${end}`,
        limit,
        "Make `determineDataLimits` set `this.min` and `this.max` to numbers.",
      );
    }
  }
  return Number.isFinite(scale.min) && Number.isFinite(scale.max);
}

/** Whether there are no values, or some are gaps, or the class's own `parse` rejects some. */
function lacksData(scale: Scale): boolean {
  const values = rawValues(scale).flat();
  const isGap = (value: unknown): boolean =>
    value == null || value === "" || (typeof value !== "string" && !isFinite(Number(value)));
  return !values.length || values.some((value, i) => isGap(value) || isGap(scale.parse(value, i)));
}
