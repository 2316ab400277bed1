import type { ScaleTick } from "../chart/scaleTick.js";
import { coordinatesOf, datasetsOf, withoutDate, type DataScale } from "../data/datasets.js";

interface Mapping extends DataScale {
  getTicks(): ScaleTick[];
  getPixelForValue(value: unknown, index?: number, datasetIndex?: number): number;
}

type Indices = [index: number, datasetIndex: number];

/** The first place of each value: in the data, or else among the labels, or else among the ticks. */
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
 * A value's pixel. Chart.js asks about data points, and says which; an axis also asks about other values, and a user may not say.
 * So a class that takes the indices and fails without them is given those of the value, and a value that has none has no pixel.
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
    // A fault that is not for want of the indices comes again below.
  }
  if (!indicesByScale.has(scale)) indicesByScale.set(scale, findIndices(scale));
  const found = indicesByScale.get(scale)?.get(value);
  return found ? scale.getPixelForValue(value, index ?? found[0], datasetIndex ?? found[1]) : NaN;
}
