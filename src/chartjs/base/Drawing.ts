import type { ReactNode } from "react";
import type { AxisLayout } from "../../layout/result.js";
import type { PartGroup } from "../canvas/painting.js";
import type { ChartArea } from "../chart/chart.js";
import {
  gridLineItems,
  labelItems,
  paintGridLine,
  paintLabel,
  type GridLineItem,
  type LabelItem,
} from "./items.js";
import { inContext, type Looks } from "./looks.js";
import { Measures } from "./Measures.js";

/** The methods through which a class may change what the base `draw` paints. */
const STEPS = [
  "drawBackground",
  "drawGrid",
  "drawBorder",
  "drawTitle",
  "drawLabels",
  "getLabelItems",
  "_computeLabelItems",
  "_computeGridLineItems",
] as const;

/** Whether the base `draw` would paint anything but the standard axis. */
export const changesSteps = (scale: Drawing): boolean =>
  !!scale.options.backgroundColor || STEPS.some((step) => scale[step] !== Drawing.prototype[step]);

const layoutOf = ({ chart: { host } }: Drawing): AxisLayout =>
  host.drawing?.layout ?? host.trial().layout;

const paintParts = ({ chart }: Drawing, parts: PartGroup): void =>
  chart.host.recorder.add({ parts });

const areSame = (a: object, b: object): boolean => JSON.stringify(a) === JSON.stringify(b);

/** How a scale is painted. Each base method paints the axis's own parts, under the transform, clip and alpha of `ctx`. */
export abstract class Drawing extends Measures {
  declare options: Measures["options"] & Looks & { display?: unknown };
  /** Degrees, anticlockwise. */
  labelRotation = 0;

  abstract getPixelForTick(index: number): number;
  abstract getMatchingVisibleMetas(): unknown[];

  // Items last for one run of `draw`, so that what a class does to them does not pile up.

  /** @internal */
  get _labelItems(): LabelItem[] | null {
    return (this.chart.host.drawing?.labelItems ?? null) as LabelItem[] | null;
  }
  set _labelItems(labelItems: LabelItem[] | null) {
    Object.assign(this.chart.host.drawing ?? {}, { labelItems });
  }

  /** @internal As in Chart.js, they are there once the grid has been painted. */
  get _gridLineItems(): GridLineItem[] | null {
    const { drawing, recorder } = this.chart.host;
    if (!drawing) return null;
    if (
      !drawing.gridLineItems &&
      recorder.layers.some((layer) => "parts" in layer && layer.parts === "all")
    )
      drawing.gridLineItems = gridLineItems(this, this.chart.chartArea);
    return (drawing.gridLineItems ?? null) as GridLineItem[] | null;
  }
  set _gridLineItems(gridLineItems: GridLineItem[] | null) {
    Object.assign(this.chart.host.drawing ?? {}, { gridLineItems });
  }

  /** Whether the `display` option shows the scale. With "auto", it does while a dataset on it is visible. */
  _isVisible(): boolean {
    const { display } = this.options;
    return display === "auto" ? this.getMatchingVisibleMetas().length > 0 : !!display;
  }

  /** What an option that is a function is given: for the tick at `index`, or else for the scale. */
  getContext(index?: number): object {
    const tick = this.getTicks()[index ?? -1];
    const context = { chart: this.chart, scale: this, type: "scale" };
    return tick ? { ...context, type: "tick", tick, index } : context;
  }

  /** Each tick's label, with its font and place. If a class changes them, the base `drawLabels` paints them as changed. */
  getLabelItems(chartArea: ChartArea = this.chart.chartArea): LabelItem[] {
    return (this._labelItems ??= this._computeLabelItems(chartArea));
  }

  /** @internal */
  _computeLabelItems(chartArea?: ChartArea): LabelItem[];
  /** @internal */
  _computeLabelItems(): LabelItem[] {
    return labelItems(this, layoutOf(this));
  }

  /** @internal */
  _computeGridLineItems(chartArea: ChartArea = this.chart.chartArea): GridLineItem[] {
    return gridLineItems(this, chartArea);
  }

  /** @internal The area that Chart.js clips labels to. Here they are made to fit. */
  _computeLabelArea(): undefined {}

  draw(chartArea: ChartArea, forOverrides: never): ReactNode | void;
  /** Paints the axis in five steps, and returns it as SVG. An override may paint on `ctx` or return SVG, in plot coordinates. */
  draw<Drawn extends ReactNode = ReactNode>(chartArea?: ChartArea): NoInfer<Drawn>;
  draw(chartArea: ChartArea = this.chart.chartArea): ReactNode {
    const { drawing } = this.chart.host;
    return drawing?.capture(() => {
      const hasItems = drawing.labelItems ?? drawing.gridLineItems;
      if (!this._isVisible() || !(hasItems || changesSteps(this))) return paintParts(this, "all");
      this.drawBackground();
      this.drawGrid(chartArea);
      this.drawBorder();
      this.drawTitle();
      this.drawLabels(chartArea);
      paintParts(this, "others");
    }) as ReactNode;
  }

  /** Fills the scale's box with the `backgroundColor` option. */
  drawBackground(): void {
    const { ctx } = this;
    const { backgroundColor } = inContext(this.options, this.getContext());
    if (!backgroundColor) return;
    ctx.save();
    ctx.fillStyle = backgroundColor;
    ctx.fillRect(this.left, this.top, this.width, this.height);
    ctx.restore();
  }

  /** Paints the grid lines and the tick marks. */
  drawGrid(chartArea: ChartArea = this.chart.chartArea): void {
    const items = (this._gridLineItems ??= this._computeGridLineItems(chartArea));
    if (areSame(items, gridLineItems(this, chartArea))) paintParts(this, "grid");
    else for (const item of items) paintGridLine(this.ctx, item, layoutOf(this));
  }

  /** Paints the axis's line. */
  drawBorder(): void {
    paintParts(this, "border");
  }

  drawTitle(): void {
    paintParts(this, "title");
  }

  drawLabels(chartArea?: ChartArea): void {
    const [items, layout] = [this.getLabelItems(chartArea), layoutOf(this)];
    if (areSame(items, labelItems(this, layout))) return paintParts(this, "labels");
    // With no labels in the layout, the axis's props or `ticks.display` have turned them off.
    if (layout.labels.length) for (const item of items) paintLabel(this.ctx, item);
  }
}
