import type { AxisLayout } from "../../layout/result.js";
import { toFinite } from "../../shared/numbers.js";
import type { ChartArea } from "../chart/chart.js";
import type { TickLabel } from "../chart/scaleTick.js";
import type { Measures, ResolvedFont } from "./Measures.js";
import { inContext, type Looks } from "./looks.js";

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

/** What the items are worked out from. */
export interface Placed extends Measures {
  options: Measures["options"] & Looks;
  labelRotation: number;
  getPixelForTick(index: number): number;
  getContext(index?: number): object;
}

/** A line of one pixel is sharp this far past a whole one. */
const SHARP = 0.5;

/** Where the axis's line is across the plot, and the direction that leads away from the plot. */
function lineOf(scale: Placed): { line: number; outward: number } {
  const { orient } = scale.chart.host.site;
  const edges = { top: scale.bottom, bottom: scale.top, left: scale.right, right: scale.left };
  return { line: edges[orient], outward: orient === "top" || orient === "left" ? -1 : 1 };
}

function alignmentOf(horizontal: boolean, outward: number, rotation: number): CanvasTextAlign {
  if (!horizontal) return outward > 0 ? "left" : "right";
  if (!rotation) return "center";
  return outward * rotation > 0 ? "left" : "right";
}

/** One item for each tick. They stand as far out as the axis's own labels, so they have the room that was made for those. */
export function labelItems(scale: Placed, { labels, x, y }: AxisLayout): LabelItem[] {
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

export function gridLineItems(scale: Placed, area: ChartArea): GridLineItem[] {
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

/** The axis's props decide whether there are grid lines and tick marks at all. */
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
