import { extent } from "d3-array";
import { AxisError } from "../../shared/errors.js";
import { toFinite } from "../../shared/numbers.js";
import { overrides } from "../base/overrides.js";
import { pixelOf } from "../base/pixelOf.js";
import type { Scale } from "../base/Scale.js";
import { isDateObject, rawValues, toNumber, withoutDate } from "../data/datasets.js";

const ENDS = ["min", "max"] as const;
/** A value is at an end of the scale if it is within this many pixels of it. */
const END_TOLERANCE = 0.5;

function refuseLimit(scale: Scale, end: "min" | "max"): never {
  throw new AxisError(
    `${scale.chart.host.name}.${end}`,
    scale[end],
    "Make `determineDataLimits` set `this.min` and `this.max` to numbers.",
  );
}

/** Whether ticks can be built. Throws if the class is at fault, and not a lack of data. A class need not set limits at all. */
export function checkLimits(scale: Scale): boolean {
  for (const end of ENDS) {
    const limit: unknown = scale[end];
    if (isDateObject(limit)) scale[end] = toNumber(scale, limit, end);
    else if (limit === null || Number.isNaN(limit)) {
      if (!lacksData(scale)) refuseLimit(scale, end);
    } else if (limit !== undefined && typeof limit !== "number") refuseLimit(scale, end);
  }
  const unsetByGap = (): boolean =>
    overrides(scale, "determineDataLimits") && isWaitingForData(scale);
  return ENDS.every((end) =>
    scale[end] === undefined ? !unsetByGap() : Number.isFinite(scale[end]),
  );
}

const isWaitingForData = (scale: Scale): boolean => scale.chart.host.hasData && lacksData(scale);

/** For each end, the values that it may have, the likeliest first. */
function likelyLimits(scale: Scale, pixels: number[]): Record<"min" | "max", number[]> {
  const { min, max, minDefined, maxDefined } = scale.getUserBounds();
  const inverted = pixels
    .map((pixel) => toFinite(scale.getValueForPixel(pixel), NaN))
    .sort((a, b) => a - b);
  const [firstTick, lastTick] = extent(scale.getTicks(), ({ value }) => toFinite(value, NaN));
  const data = overrides(scale, "determineDataLimits") ? undefined : scale.getMinMax(false);
  const finite = (...values: unknown[]): number[] => values.filter(Number.isFinite) as number[];
  return {
    min: finite(minDefined && min, firstTick, inverted[0], data?.min),
    max: finite(maxDefined && max, lastTick, inverted[1], data?.max),
  };
}

/** Finds the domain of a class that leaves `min` or `max` unset. They stay so, as in Chart.js, where code tests for it. */
export function implyLimits(scale: Scale): void {
  if (ENDS.every((end) => scale[end] !== undefined)) return;
  const determines = overrides(scale, "determineDataLimits");
  if (determines && isWaitingForData(scale)) return;
  const pixels = scale.isHorizontal() ? [scale.left, scale.right] : [scale.top, scale.bottom];
  const isAtEnd = (value: number): boolean =>
    pixels.some((pixel) => Math.abs(pixelOf(scale, value) - pixel) < END_TOLERANCE);
  const likely = likelyLimits(scale, pixels);
  scale.chart.host.impliedLimits = ENDS.map((end) => {
    const limit = scale[end] ?? likely[end].find(isAtEnd) ?? likely[end].at(0);
    return limit ?? (determines ? refuseLimit(scale, end) : NaN);
  });
}

/** Whether there are no values, or some are gaps, or the class's own `parse` rejects some. */
function lacksData(scale: Scale): boolean {
  const values = rawValues(scale).flat();
  const isGap = (value: unknown): boolean =>
    value == null ||
    value === "" ||
    (typeof value !== "string" && !isFinite(Number(withoutDate(scale, value))));
  return !values.length || values.some((value, i) => isGap(value) || isGap(scale.parse(value, i)));
}
