import type { Orient } from "../base/sides.js";
import type { AxisLine, AxisMark, AxisPart, AxisText, MarkStyle } from "./marks/mark.js";

/** An axis as plain data. Marks are placed relative to (x, y). */
export interface AxisLayout<Value = unknown> {
  orient: Orient;
  x: number;
  y: number;
  domain: AxisLine<undefined>[];
  ticks: AxisLine<Value>[];
  grid: AxisLine<Value>[];
  minorTicks: AxisLine<Value>[];
  minorGrid: AxisLine<Value>[];
  labels: AxisText<Value>[];
  /** The names and separators of the outer tiers. */
  groups: AxisMark[];
  title: AxisText<undefined>[];
  /** What the labels leave out, where `formatFactor` has them do so. */
  factor?: AxisText[];
  /** @internal Marks that a `Drawing` adds and paints itself, such as the names of `EndLabels`. */
  extra?: AxisMark[];
  /** How far the axis reaches outward from its line. */
  thickness: number;
  /** How far it reaches past the range: to the left and right, or above and below. */
  overhang: [number, number];
  /** What screen readers say; nothing if the axis is hidden from them. */
  description: string | undefined;
  zindex: number;
  /** @internal The root's encoding. */
  root: { style: MarkStyle; hover?: MarkStyle };
  /** @internal What each `encode` block says of interaction. */
  interactive: Partial<Record<AxisPart | "axis", { name?: string; on?: boolean }>>;
  /** @internal */
  transition: number;
}
