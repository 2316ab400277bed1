import type { Orient } from "../base/sides.js";
import type { AxisLine, AxisMark, AxisPart, AxisText, MarkStyle } from "./marks/mark.js";

// What layout gives and the painter takes, and the one list of its parts.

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
  /** What the labels leave out, such as "×10²³", where `formatFactor` has them do so. */
  factor?: AxisText[];
  /** @internal The labels of markers, which stand in the plot. */
  captions?: AxisText[];
  /**
   * @internal The badges of markers, which stand among the labels. Their bounds are their boxes.
   */
  badges?: AxisText[];
  /** @internal Marks that a `Drawing` adds and paints itself, such as the names of `EndLabels`. */
  extra?: AxisMark[];
  /**
   * @internal Labels that are painted for as long as a pointer covers others. They are `passing` if
   * that pointer only follows the mouse, and an export then leaves them out.
   */
  standIns?: { labels: AxisText[]; passing: boolean }[];
  /** How far the axis reaches outward from its line. */
  thickness: number;
  /** How far it reaches past the range: to the left and right, or above and below. */
  overhang: [number, number];
  /** What screen readers say; nothing if the axis is hidden from them. */
  description: string | undefined;
  /** @internal What they call the role of the axis, and the row of its labels if that is a toolbar. */
  spoken?: { role: string; labels?: string };
  zindex: number;
  /** @internal The style that `encode.axis` gives the root, at rest and while it is hovered. */
  root: { style: MarkStyle; hover?: MarkStyle };
  /** @internal The name of each `encode` block, and whether it makes its part interactive. */
  interactive: Partial<Record<PartField | "axis", { name?: string; on?: boolean }>>;
  /** @internal How many milliseconds the axis takes to move to this layout. */
  transition: number;
}

/** A field of a layout that holds marks. */
export type PartField = AxisPart | "factor" | "captions" | "badges" | "extra";

/** What the rest of the library has to know of a part. */
export interface Part {
  /** The `data-part` of its group. A part with none is painted by the feature that adds it. */
  name?: string;
  /** Whether it counts in `thickness` and `overhang`, so that a frame keeps room for it. */
  takesRoom?: boolean;
  /** Whether the captions of markers keep clear of it, where it lies in the plot. */
  solid?: boolean;
  /**
   * How a transition brings a new mark in: it "slides" from where the old scale had its value, or
   * "fades" where it is. A part with neither changes at once.
   */
  enters?: "slides" | "fades";
}

/**
 * Every part of a layout, in the order of painting. Room, obstacles, transitions and the
 * painter all go through this table, so a new part needs only its field and its row.
 */
export const PARTS: Readonly<Record<PartField, Part>> = {
  minorGrid: { name: "minor-grid", enters: "slides" },
  grid: { name: "grid", enters: "slides" },
  minorTicks: { name: "minor-ticks", takesRoom: true, enters: "slides" },
  ticks: { name: "ticks", takesRoom: true, enters: "slides" },
  labels: { name: "labels", takesRoom: true, solid: true, enters: "slides" },
  groups: { name: "groups", takesRoom: true, solid: true, enters: "fades" },
  domain: { name: "domain", solid: true, enters: "fades" },
  title: { name: "title", takesRoom: true, solid: true, enters: "fades" },
  factor: { name: "factor", takesRoom: true, solid: true, enters: "fades" },
  captions: {},
  badges: { takesRoom: true, solid: true },
  extra: { takesRoom: true },
};

export const PART_FIELDS = /* @__PURE__ */ Object.keys(PARTS) as PartField[];

/** The parts that have a trait, in the order of painting. */
export const partsWith = (trait: keyof Part): PartField[] =>
  PART_FIELDS.filter((field) => PARTS[field][trait]);

/** The marks of one part, which a layout may not have. */
export const marksOf = (layout: AxisLayout, field: PartField): AxisMark[] => layout[field] ?? [];
