import type { ReactNode } from "react";
import type { AxisLayout } from "../../../axis/layout.js";
import { toFinite } from "../../../base/numbers.js";
import type { PartGroup } from "../canvas/layers.js";
import type { ChartArea, TickLabel } from "../chart/chart.js";
import { Measures, type ResolvedFont } from "./Box.js";
import { inContext, type Looks } from "./looks.js";

// The drawing methods of `Scale`. Chart.js paints from lists of "items", one for each tick, which a
// class may change. While it does not, the axis's own SVG parts are used instead.

/** A tick's label and its place, as Chart.js's `renderText` takes them. */
export interface LabelItem {
  label: TickLabel;
  font: ResolvedFont;
  /** How far the middle of the first line is below the anchor. */
  textOffset: number;
  options: {
    /** Radians, clockwise. */
    rotation: number;
    color: string;
    textAlign: CanvasTextAlign;
    textBaseline: CanvasTextBaseline;
    /** The anchor. */
    translation: [x: number, y: number];
  };
}

/** A tick's grid line, from (x1, y1) to (x2, y2), and its mark, from (tx1, ty1) to (tx2, ty2). */
export interface GridLineItem extends Record<`${"" | "t"}${"x" | "y"}${1 | 2}`, number> {
  width: number;
  color: string;
  borderDash: number[];
  borderDashOffset: number;
  tickWidth: number;
  tickColor: string;
  tickBorderDash: number[];
  tickBorderDashOffset: number;
}

/** The members of `Scale` that the items are computed from. */
export interface ItemSource extends Measures {
  options: Measures["options"] & Looks;
  labelRotation: number;
  getPixelForTick(index: number): number;
  getContext(index?: number): object;
}

/** A line one pixel wide is crisp when it is this far past a whole pixel. */
const SHARP = 0.5;

/** Where the axis's line is across the plot, and the direction that leads away from the plot. */
function lineOf(scale: ItemSource): { line: number; outward: number } {
  const { orient } = scale.chart.host.site;
  const edges = { top: scale.bottom, bottom: scale.top, left: scale.right, right: scale.left };
  return { line: edges[orient], outward: orient === "top" || orient === "left" ? -1 : 1 };
}

function alignmentOf(horizontal: boolean, outward: number, rotation: number): CanvasTextAlign {
  if (!horizontal) return outward > 0 ? "left" : "right";
  if (!rotation) return "center";
  return outward * rotation > 0 ? "left" : "right";
}

/**
 * One item for each tick. They are as far from the line as the axis's own labels, so that they fit
 * the margin that was measured for those.
 */
export function labelItems(scale: ItemSource, { labels, x, y }: AxisLayout): LabelItem[] {
  const { ticks, grid } = scale.options;
  const horizontal = scale.isHorizontal();
  const { line, outward } = lineOf(scale);
  const [first] = labels;
  const usual = line + outward * (grid.tickLength + ticks.padding);
  const across = toFinite(first && (horizontal ? y + first.y : x + first.x) - SHARP, usual);
  const rotation = (Math.PI / 180) * (first?.angle ?? -scale.labelRotation) + 0;
  return scale.getTicks().map((tick, i) => {
    const font = scale._resolveTickFontOptions();
    const label = tick.label ?? "";
    const height = [label].flat().length * font.lineHeight;
    const top = horizontal ? Math.min(0, outward * height) : -height / 2;
    // A slanted label points at its tick with the middle of its first line.
    const slant = horizontal ? (Math.sin(rotation) * font.lineHeight) / 2 : 0;
    const along = scale.getPixelForTick(i) + slant;
    const options: LabelItem["options"] = {
      rotation,
      color: inContext(ticks, scale.getContext(i)).color,
      textAlign: alignmentOf(horizontal, outward, rotation),
      textBaseline: "middle",
      translation: horizontal ? [along, across] : [across, along],
    };
    return { label, font, textOffset: top + font.lineHeight / 2, options };
  });
}

export function gridLineItems(scale: ItemSource, area: ChartArea): GridLineItem[] {
  const { line, outward } = lineOf(scale);
  return scale.getTicks().map((_, i) => {
    const context = scale.getContext(i);
    const grid = inContext(scale.options.grid, context);
    const border = inContext(scale.options.border, context);
    const at = Math.round(scale.getPixelForTick(i)) + SHARP;
    const [from, to] = [line, line + outward * grid.tickLength].sort((a, b) => a - b);
    const ends = scale.isHorizontal()
      ? { x1: at, x2: at, y1: area.top, y2: area.bottom, tx1: at, tx2: at, ty1: from, ty2: to }
      : { y1: at, y2: at, x1: area.left, x2: area.right, ty1: at, ty2: at, tx1: from, tx2: to };
    return {
      ...ends,
      width: grid.lineWidth,
      color: grid.color,
      borderDash: [...(border.dash ?? [])],
      borderDashOffset: border.dashOffset,
      tickWidth: grid.tickWidth ?? grid.lineWidth,
      tickColor: grid.tickColor ?? grid.color,
      tickBorderDash: [],
      tickBorderDashOffset: 0,
    };
  });
}

export function paintLabel(ctx: CanvasRenderingContext2D, item: LabelItem): void {
  const { label, font, textOffset, options } = item;
  const { color: fillStyle, textAlign, textBaseline } = options;
  ctx.save();
  ctx.translate(...options.translation);
  ctx.rotate(options.rotation);
  Object.assign(ctx, { font: font.string, fillStyle, textAlign, textBaseline });
  [label].flat().forEach((line, i) => ctx.fillText(`${line}`, 0, textOffset + i * font.lineHeight));
  ctx.restore();
}

type Stroke = [width: number, color: string, dash: number[], dashOffset: number];

function paintLine(ctx: CanvasRenderingContext2D, ends: number[], stroke: Stroke): void {
  const [lineWidth, strokeStyle, dash, lineDashOffset] = stroke;
  if (!lineWidth || !strokeStyle) return;
  ctx.save();
  Object.assign(ctx, { lineWidth, strokeStyle, lineDashOffset });
  ctx.setLineDash(dash);
  ctx.beginPath();
  ctx.moveTo(ends[0], ends[1]);
  ctx.lineTo(ends[2], ends[3]);
  ctx.stroke();
  ctx.restore();
}

/** Paints one tick's grid line and mark, each only if the axis's props turn that part on. */
export function paintGridLine(
  ctx: CanvasRenderingContext2D,
  item: GridLineItem,
  { grid, ticks }: AxisLayout,
): void {
  const { x1, y1, x2, y2, width, color, borderDash, borderDashOffset } = item;
  const { tx1, ty1, tx2, ty2, tickWidth, tickColor, tickBorderDash, tickBorderDashOffset } = item;
  if (grid.length) paintLine(ctx, [x1, y1, x2, y2], [width, color, borderDash, borderDashOffset]);
  if (ticks.length)
    paintLine(
      ctx,
      [tx1, ty1, tx2, ty2],
      [tickWidth, tickColor, tickBorderDash, tickBorderDashOffset],
    );
}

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

/**
 * How a scale is painted. Each base method paints the axis's own parts, under the transform, clip
 * and alpha of `ctx`.
 */
export abstract class Drawing extends Measures {
  declare options: Measures["options"] & Looks & { display?: unknown };
  /** Degrees, anticlockwise. */
  labelRotation = 0;

  abstract getPixelForTick(index: number): number;
  abstract getMatchingVisibleMetas(): unknown[];

  // Items are kept for one run of `draw`, so that a class's changes to them do not accumulate.

  /** @internal */
  get _labelItems(): LabelItem[] | null {
    return (this.chart.host.drawing?.labelItems ?? null) as LabelItem[] | null;
  }
  set _labelItems(labelItems: LabelItem[] | null) {
    Object.assign(this.chart.host.drawing ?? {}, { labelItems });
  }

  /** @internal As in Chart.js, they exist once the grid has been painted. */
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

  /**
   * Whether the `display` option shows the scale. With "auto", it does while a dataset on it is
   * visible.
   */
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

  /**
   * Each tick's label, with its font and place. If a class changes them, the base `drawLabels`
   * paints them as changed.
   */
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

  /** @internal Chart.js clips labels to this area. Ours are made to fit, so there is none. */
  _computeLabelArea(): undefined {}

  draw(chartArea: ChartArea, forOverrides: never): ReactNode | void;
  /**
   * Paints the axis in five steps, and returns it as SVG. An override may paint on `ctx` or return
   * SVG, in plot coordinates.
   */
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
