import type { Dictionary } from "../../shared/objects.js";
import type { Orient } from "../../shared/sides.js";
import type { Host } from "./host.js";

/** Pixels by side: the edges of a rectangle, or the margins around one. */
export type ChartArea = Record<Orient, number>;

/** The plot's edges and its size. */
export type PlotArea = ChartArea & { width: number; height: number };

export interface Dataset {
  data: readonly unknown[];
  hidden?: boolean;
  xAxisID?: string;
  yAxisID?: string;
  /** The axis that `labels` run along. */
  indexAxis?: "x" | "y";
  stack?: string;
  /** Where a point keeps its coordinates, as dotted paths. */
  parsing?: { xAxisKey?: string; yAxisKey?: string } | false;
  [property: string]: unknown;
}

export interface ChartData {
  labels: readonly unknown[];
  xLabels?: readonly unknown[];
  yLabels?: readonly unknown[];
  datasets: readonly Dataset[];
}

export interface ChartOptions {
  locale?: string;
  timeZone?: string;
  /** The options of this scale alone, by its name. */
  scales: Record<string, Dictionary>;
}

/** What a scale class can ask of its chart. */
export interface ScaleChart {
  data: ChartData;
  /** The size with the margins. */
  width: number;
  height: number;
  /** The plot. Its top left corner is the origin. */
  chartArea: PlotArea;
  options: ChartOptions;
  config: { data: ChartData; options: ChartOptions };
  ctx: CanvasRenderingContext2D;
  /** Always 1: SVG is sharp on any screen. */
  currentDevicePixelRatio: number;
  isDatasetVisible(index: number): boolean;
  /** @internal */
  host: Host;
}

/** What a scale class's constructor is given. */
export interface ScaleInit {
  id: string;
  type: string;
  chart: ScaleChart;
  ctx?: Pick<CanvasRenderingContext2D, "font" | "save" | "restore"> & {
    measureText(text: string): { width: number };
  };
}
