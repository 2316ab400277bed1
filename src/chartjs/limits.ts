import { AxisError } from "../shared/errors.js";
import { isDate, toArray } from "../shared/objects.js";
import { coordinatesOf, datasetsOf, rawValues, toNumber } from "./data.js";
import type { Scale } from "./Scale.js";

export interface Limits {
  min: number;
  max: number;
}

export interface UserBounds extends Limits {
  minDefined: boolean;
  maxDefined: boolean;
}

const firstFinite = (...values: number[]): number | undefined => values.find(Number.isFinite);

function parseBound(scale: Scale, name: "min" | "max" | "suggestedMin" | "suggestedMax"): number {
  if (scale.options[name] == null) return NaN;
  const { host } = scale.chart;
  host.parsedOption = name;
  try {
    return toNumber(scale, scale.parse(scale.options[name]), name);
  } finally {
    host.parsedOption = undefined;
  }
}

export function userBounds(scale: Scale): UserBounds {
  const [min, max, suggestedMin, suggestedMax] = (
    ["min", "max", "suggestedMin", "suggestedMax"] as const
  ).map((name) => parseBound(scale, name));
  return {
    min: firstFinite(min, suggestedMin) ?? Infinity,
    max: firstFinite(max, suggestedMax) ?? -Infinity,
    minDefined: isFinite(min),
    maxDefined: isFinite(max),
  };
}

/** Calls `visit` with each parsed value; when stacking, with the running total of its sign in its stack. */
export function visitValues(scale: Scale, stacked: boolean, visit: (value: number) => void): void {
  const totals = new Map<string, number>();
  for (const dataset of datasetsOf(scale)) {
    coordinatesOf(scale, dataset, scale.getLabels()).forEach(({ along, across }, index) => {
      for (const raw of toArray(along)) {
        let value = raw == null ? NaN : toNumber(scale, scale.parse(raw, index), "data");
        if (!isFinite(value)) continue;
        if (stacked && !Array.isArray(along)) {
          const key = `${dataset.stack}\0${value < 0}\0${isDate(across) ? +across : across}`;
          totals.set(key, (value += totals.get(key) ?? 0));
        }
        visit(value);
      }
    });
  }
}

export function dataLimits(scale: Scale, canStack: boolean): Limits {
  const bounds = scale.getUserBounds();
  const { minDefined, maxDefined } = bounds;
  let { min, max } = bounds;
  if (minDefined && maxDefined) return { min, max };
  visitValues(scale, canStack && !!scale.options.stacked, (value) => {
    if (!minDefined && value < min) min = value;
    if (!maxDefined && value > max) max = value;
  });
  // The data lie wholly beyond the one bound that is known.
  if (min > max && (isFinite(min) || isFinite(max)))
    min = max = minDefined || !isFinite(max) ? min : max;
  return { min, max };
}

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
