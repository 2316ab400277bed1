import { isHorizontal } from "../../shared/sides.js";
import { addTextLook } from "../base/looks.js";
import type { Scale } from "../base/Scale.js";
import type { ResolvedOptions } from "../base/scaleOptions.js";
import { createContext } from "../canvas/context.js";
import type { ScaleChart } from "../chart/chart.js";
import type { Host } from "../chart/host.js";
import { readData } from "../data/datasets.js";
import { metaOf, type DatasetMeta } from "../data/metas.js";

/** The chart that an instance is given: one with this scale alone. `instance` gives the scale, once it is constructed. */
export function createChart(
  host: Host,
  options: ResolvedOptions,
  instance: () => Scale,
): ScaleChart {
  const { id, width, height, margin, orient, start = 0, timeZone } = host.site;
  const [left, top] = isHorizontal(orient) ? [start, 0] : [0, start];
  const data = readData(host.site.data);
  const chartOptions = {
    locale: typeof host.locale === "string" ? host.locale : undefined,
    timeZone: timeZone ?? options.timeZone,
    scales: { [id]: options },
  };
  addTextLook(chartOptions, host.labelStyle);
  const size = {
    width: margin.left + width + margin.right,
    height: margin.top + height + margin.bottom,
  };
  const metas: DatasetMeta[] = [];
  const getDatasetMeta = (index: number): DatasetMeta =>
    (metas[index] ??= metaOf(instance(), data.datasets[index] ?? { data: [] }, index));
  const chart: ScaleChart = {
    data,
    ...size,
    chartArea: { left, top, right: left + width, bottom: top + height, width, height },
    options: chartOptions,
    config: { data, options: chartOptions },
    ctx: createContext(host.recorder, host.labelStyle, size),
    currentDevicePixelRatio: 1,
    isDatasetVisible: (index) => !!data.datasets[index] && !data.datasets[index].hidden,
    host,
  };
  return Object.assign(chart, {
    getDatasetMeta,
    getSortedVisibleDatasetMetas: () =>
      data.datasets.flatMap(({ hidden }, index) => (hidden ? [] : getDatasetMeta(index))),
  });
}
