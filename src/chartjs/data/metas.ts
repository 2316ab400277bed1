import { extent } from "d3-array";
import type { Dictionary } from "../../shared/objects.js";
import type { Dataset } from "../chart/chart.js";
import type { Limits } from "./dataLimits.js";
import { coordinatesOf, datasetsOf, type DataScale } from "./datasets.js";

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
