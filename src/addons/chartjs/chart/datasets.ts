import { extent } from "d3-array";
import { AxisError } from "../../../base/errors.js";
import { parseNumber, parseTime, temporalText } from "../../../base/formats/parse.js";
import { isDateLike, isObject, toArray, type Dictionary } from "../../../base/objects.js";
import type { ChartData, Dataset, ScaleChart, ScaleTick } from "./chart.js";

// Reads Chart.js data (`{ labels, datasets }`) for one scale: which datasets belong to it, their
// coordinates along it, and their limits.

/** The options that bound a scale. */
export type BoundName = "min" | "max" | "suggestedMin" | "suggestedMax";

/** The members of `Scale` that reading the data needs. */
export interface DataScale {
  id: string;
  axis: "x" | "y";
  chart: ScaleChart;
  options: Partial<Record<BoundName, unknown>> & { stacked?: boolean };
  parse(raw: unknown, index?: number): unknown;
  getLabels(): readonly unknown[];
}

/** A point's unparsed coordinates. Points with the same `across` are stacked together. */
export interface Coordinate {
  along: unknown;
  across: unknown;
}

/** Checks the user's data, and fills in `labels` and `datasets` if they are missing. */
export function readData(given: unknown): ChartData {
  const data = (given ?? {}) as Partial<ChartData>;
  const { labels = [], datasets = [] } = data;
  if (
    !isObject(data) ||
    Array.isArray(data) ||
    !Array.isArray(labels ?? []) ||
    !Array.isArray(datasets) ||
    datasets.some((dataset) => !isObject(dataset))
  )
    throw new AxisError(
      "data",
      given,
      "Pass Chart.js data: { labels: […], datasets: [{ data: […] }] }.",
    );
  return { ...data, labels: labels ?? [], datasets };
}

/**
 * The prop to name in an error about a value that `parse` rejects. There may be no chart, since
 * classes call a built-in `parse` without an instance.
 */
export const parsedProp = ({ chart }: Partial<DataScale>): string =>
  chart?.host.parsedOption ?? "data";

/**
 * Whether a value is an object that stands for a date: a `Date`, one of Temporal's, or a date
 * library's.
 */
export const isDateObject = (value: unknown): boolean =>
  isDateLike(value) || temporalText(value) !== undefined;

/** Whether a datum holds its coordinates by name. */
export const isPoint = (datum: unknown): datum is Dictionary =>
  isObject(datum) && !Array.isArray(datum) && !isDateObject(datum);

/**
 * Converts any kind of date to epoch milliseconds, reading one that has no zone in the scale's.
 * Other values are returned unchanged.
 */
export const withoutDate = ({ chart }: DataScale, value: unknown): unknown =>
  isDateObject(value) ? parseTime(value, chart.host.zone, "data") : value;

/** Converts the result of a class's `parse` to a number, since it may still be text or a date. */
export function toNumber({ chart }: DataScale, parsed: unknown, prop: string): number {
  return isDateObject(parsed) || (typeof parsed === "string" && /^\s*\d{4}[-/]\d/.test(parsed))
    ? parseTime(parsed, chart.host.zone, prop)
    : parseNumber(parsed, prop);
}

/**
 * The visible datasets on this scale. Those that name no scale belong to it too, unless it is a
 * secondary one such as "y2".
 */
export function datasetsOf({ id, axis, chart }: DataScale): Dataset[] {
  const { datasets } = chart.data;
  const key = `${axis}AxisID` as const;
  const secondary = id !== axis && datasets.some((dataset) => dataset[key] === id);
  return datasets.filter(
    (dataset) => !dataset.hidden && (dataset[key] == null ? !secondary : dataset[key] === id),
  );
}

function valueAt(point: unknown, path: string[]): unknown {
  let value = point;
  for (const key of path) value = isObject(value) ? value[key] : undefined;
  return value;
}

/**
 * Whether the scale can place a label. If a linear x cannot place "Apples", the labels belong to y
 * and the chart is a horizontal one.
 */
function canPlace(scale: DataScale, label: unknown): boolean {
  if (typeof label !== "string") return !Array.isArray(label);
  try {
    return isFinite(toNumber(scale, scale.parse(label, 0), "data"));
  } catch (error) {
    if (error instanceof AxisError) return false;
    throw error;
  }
}

/**
 * A dataset's points as one scale sees them. The data may be numbers, pairs, `{ x, y }` objects, or
 * an object of values by label.
 */
export function coordinatesOf(
  scale: DataScale,
  { data, indexAxis, parsing }: Dataset,
  labels: readonly unknown[],
): Coordinate[] {
  const { axis } = scale;
  const other = axis === "x" ? "y" : "x";
  const pair = (index: unknown, value: unknown, isIndex: boolean): Coordinate =>
    isIndex ? { along: index, across: value } : { along: value, across: index };
  if (!isObject(data)) return [];
  // A class whose axis is neither x nor y, such as a colour legend, is given the whole point.
  if (axis !== "x" && axis !== "y")
    return Object.values(data).map((point, i) => ({ along: point, across: i }));
  if (!(Symbol.iterator in data))
    return Object.entries(data).map(([key, value]) =>
      pair(key, value, axis === (indexAxis ?? "x")),
    );

  const [path, otherPath] = ([axis, other] as const).map((name) =>
    ((parsing && parsing[`${name}AxisKey`]) || name).split("."),
  );
  let takesLabels: boolean | undefined = indexAxis && indexAxis === axis;
  return Array.from(data, (point, i) => {
    // A pair is [x, y], unless there are labels: then it is the two ends of a floating bar.
    if (Array.isArray(point) && !labels.length) return pair(point[0], point[1], axis === "x");
    if (isPoint(point))
      return { along: valueAt(point, path), across: valueAt(point, otherPath) ?? i };
    takesLabels ??= axis === "x" && labels.length > 0 && canPlace(scale, labels[0]);
    return pair(takesLabels ? labels[i] : i, point, takesLabels);
  });
}

/** Every coordinate of the scale's datasets, unparsed. */
export const rawValues = (
  scale: DataScale,
  labels: readonly unknown[] = scale.getLabels(),
): unknown[] =>
  datasetsOf(scale).flatMap((dataset) =>
    coordinatesOf(scale, dataset, labels).map(({ along }) => along),
  );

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

/**
 * Calls `visit` with each parsed value. When `stacked`, it gets the running total of the stack
 * instead, with positive and negative values summed apart.
 */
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
  // All the data lie beyond the user's one bound, so the scale collapses to that bound.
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

/**
 * Adds `_userMin` and the other private members in which Chart.js keeps the parsed bounds. They are
 * getters, since a class's `parse` may not work until it has been initialised.
 */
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

/** What Chart.js knows of a dataset, as far as one scale can tell. */
export interface DatasetMeta {
  /** The dataset's place in `chart.data.datasets`. */
  index: number;
  label: unknown;
  hidden: boolean;
  /** @internal */
  visible: boolean;
  /** @internal */
  xAxisID: string;
  /** @internal */
  yAxisID: string;
  /** @internal Chart.js's elements, one for each point. */
  readonly data: { hidden: boolean }[];
  /** @internal The points, with the coordinate along this scale parsed. */
  readonly _parsed: Dictionary[];
  /** @internal */
  controller: {
    getDataset(): Dataset;
    getParsed(index: number): Dictionary;
    getAllParsedValues(): unknown[];
    getMinMax(): Limits;
  };
}

function parsePoints(scale: DataScale, dataset: Dataset): Dictionary[] {
  const other = scale.axis === "x" ? "y" : "x";
  return coordinatesOf(scale, dataset, scale.getLabels()).map(({ along, across }, index) => ({
    [scale.axis]: along == null ? null : scale.parse(along, index),
    [other]: across,
  }));
}

export function metaOf(scale: DataScale, dataset: Dataset, index: number): DatasetMeta {
  let points: Dictionary[] | undefined;
  const parsed = (): Dictionary[] => (points ??= parsePoints(scale, dataset));
  const values = (): unknown[] => parsed().map((point) => point[scale.axis]);
  const isOnScale = datasetsOf(scale).includes(dataset);
  const idOf = (axis: "x" | "y"): string =>
    dataset[`${axis}AxisID`] ?? (isOnScale && axis === scale.axis ? scale.id : axis);
  let elements: DatasetMeta["data"] | undefined;
  return {
    index,
    label: dataset.label,
    hidden: !!dataset.hidden,
    visible: !dataset.hidden,
    xAxisID: idOf("x"),
    yAxisID: idOf("y"),
    get data() {
      return (elements ??= Object.values(dataset.data ?? []).map(() => ({ hidden: false })));
    },
    get _parsed() {
      return parsed();
    },
    controller: {
      getDataset: () => dataset,
      getParsed: (at) => parsed()[at],
      getAllParsedValues: values,
      getMinMax() {
        const [min = Infinity, max = -Infinity] = extent(
          values().filter(Number.isFinite) as number[],
        );
        return { min, max };
      },
    },
  };
}

/** The metas of the visible datasets on this scale. */
export function matchingMetas(scale: DataScale): DatasetMeta[] {
  const matching = new Set(datasetsOf(scale));
  return scale.chart.data.datasets.flatMap((dataset, index) =>
    matching.has(dataset) ? metaOf(scale, dataset, index) : [],
  );
}

interface Mapping extends DataScale {
  getTicks(): ScaleTick[];
  getPixelForValue(value: unknown, index?: number, datasetIndex?: number): number;
}

type Indices = [index: number, datasetIndex: number];

/** Where each value first occurs: in the data, or else among the labels or the ticks. */
function findIndices(scale: Mapping): Map<unknown, Indices> {
  const found = new Map<unknown, Indices>();
  const datasets = datasetsOf(scale);
  function note(values: readonly unknown[], dataset = datasets[0]): void {
    const datasetIndex = Math.max(0, scale.chart.data.datasets.indexOf(dataset));
    values.forEach((value, i) => {
      const key = withoutDate(scale, value);
      if (!found.has(key)) found.set(key, [i, datasetIndex]);
    });
  }
  for (const dataset of datasets) {
    const points = coordinatesOf(scale, dataset, scale.getLabels());
    note(
      points.map(({ along }, i) => (along == null ? null : scale.parse(along, i))),
      dataset,
    );
  }
  note(scale.getLabels());
  note(scale.getTicks().map(({ value }) => value));
  return found;
}

const indicesByScale = new WeakMap<Mapping, Map<unknown, Indices>>();

/**
 * Calls `getPixelForValue`. Chart.js always passes a point's index and dataset, which an axis does
 * not have. If a class fails without them, we look the value up and try again, and a value that is
 * found nowhere gives NaN.
 */
export function pixelOf(
  scale: Mapping,
  value: unknown,
  index?: number,
  datasetIndex?: number,
): number {
  const taken = [index, datasetIndex].slice(0, Math.max(0, scale.getPixelForValue.length - 1));
  if (!taken.includes(undefined)) return scale.getPixelForValue(value, index, datasetIndex);
  try {
    const pixel = scale.getPixelForValue(value, index, datasetIndex);
    if (isFinite(pixel)) return pixel;
  } catch {
    // If the missing indices were not the cause, the call below throws the error again.
  }
  if (!indicesByScale.has(scale)) indicesByScale.set(scale, findIndices(scale));
  const found = indicesByScale.get(scale)?.get(value);
  return found ? scale.getPixelForValue(value, index ?? found[0], datasetIndex ?? found[1]) : NaN;
}
