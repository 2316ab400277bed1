import { toArray } from "../../shared/objects.js";
import {
  coordinatesOf,
  datasetsOf,
  toNumber,
  withoutDate,
  type BoundName,
  type DataScale,
} from "./datasets.js";

export interface Limits {
  min: number;
  max: number;
}

export interface UserBounds extends Limits {
  minDefined: boolean;
  maxDefined: boolean;
}

const firstFinite = (...values: number[]): number | undefined => values.find(Number.isFinite);

function parseBound(scale: DataScale, name: BoundName): number {
  if (scale.options[name] == null) return NaN;
  const { host } = scale.chart;
  host.parsedOption = name;
  try {
    return toNumber(scale, scale.parse(scale.options[name]), name);
  } finally {
    host.parsedOption = undefined;
  }
}

export function userBounds(scale: DataScale): UserBounds {
  const min = parseBound(scale, "min");
  const max = parseBound(scale, "max");
  const suggestedMin = parseBound(scale, "suggestedMin");
  const suggestedMax = parseBound(scale, "suggestedMax");
  return {
    min: firstFinite(min, suggestedMin) ?? Infinity,
    max: firstFinite(max, suggestedMax) ?? -Infinity,
    minDefined: isFinite(min),
    maxDefined: isFinite(max),
  };
}

/** Calls `visit` with each parsed value; when stacking, with the running total of its sign in its stack. */
export function visitValues(
  scale: DataScale,
  stacked: boolean,
  visit: (value: number) => void,
): void {
  const totals = new Map<string, number>();
  for (const dataset of datasetsOf(scale)) {
    coordinatesOf(scale, dataset, scale.getLabels()).forEach(({ along, across }, index) => {
      for (const raw of toArray(along)) {
        let value = raw == null ? NaN : toNumber(scale, scale.parse(raw, index), "data");
        if (!isFinite(value)) continue;
        if (stacked && !Array.isArray(along)) {
          const key = `${dataset.stack}\0${value < 0}\0${withoutDate(scale, across)}`;
          value += totals.get(key) ?? 0;
          totals.set(key, value);
        }
        visit(value);
      }
    });
  }
}

export function dataLimits(scale: DataScale, bounds: UserBounds, canStack: boolean): Limits {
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

const BOUND_MEMBERS: Record<string, BoundName> = {
  _userMin: "min",
  _userMax: "max",
  _suggestedMin: "suggestedMin",
  _suggestedMax: "suggestedMax",
};

/** Adds the private members in which Chart.js keeps the parsed bounds. They parse when read, since `parse` may not be ready yet. */
export function addBoundMembers(scale: DataScale): void {
  for (const [member, name] of Object.entries(BOUND_MEMBERS)) {
    if (Reflect.get(scale, member) != null) continue;
    Object.defineProperty(scale, member, {
      configurable: true,
      enumerable: false,
      get: () => firstFinite(parseBound(scale, name)),
      set: (bound) => (scale.options[name] = bound),
    });
  }
}
