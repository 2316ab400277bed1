import { list } from "../../layout/english.js";
import type { Fit } from "../../layout/fit/settings.js";
import { gridLines } from "../../layout/parts/lines.js";
import { outwardReach, type Placement } from "../../layout/parts/side.js";
import { badgeBoxes } from "../../layout/markers/layoutMarkers.js";
import type { AxisLayout } from "../../layout/result.js";
import type { AxisVariant } from "../../layout/variant.js";
import { distance, moved } from "../../marks/geometry.js";
import type { AxisText } from "../../marks/mark.js";
import { placeTicks } from "../../marks/tick.js";
import { createTypesetter, type Typesetter } from "../../marks/typesetter.js";
import { AxisError, lookUp } from "../../shared/errors.js";
import { clamp } from "../../shared/numbers.js";
import { isRecord } from "../../shared/objects.js";
import { cellsOf } from "./cells.js";
import { drawRow, LEAST_CELL } from "./drawRow.js";
import { PERIODS, type Period, type TimeTier } from "./periods.js";
import { chooseRows, rowOf, type Header, type Row } from "./rows.js";
import type { TierFormat } from "./wordings.js";

/** The props that only `TimeTiers` has. */
export interface TierOptions {
  /** The rows, innermost first. @default two or three, chosen by the zoom */
  tiers?: readonly TimeTier[];
  /** The month, from 1 to 12, that quarters and years start with. A fiscal year is named for the year in which it ends. @default 1 */
  yearStart?: number;
  /** For each tier, a d3 time specifier, or a function of a cell's start and end. @default the longest wording that fits */
  format?: Partial<Record<TimeTier, TierFormat>>;
}

type Axis = Parameters<AxisVariant["finish"]>[1];

/** The height of a row in em: as it should be, and in a shallow margin. */
const ROW_HEIGHT = { best: 2, least: 1.2 };

function periodsOf(tiers: TierOptions["tiers"]): Period[] | undefined {
  if (tiers == null) return undefined;
  if (!Array.isArray(tiers))
    throw new AxisError("tiers", tiers, 'Pass an array, such as ["day", "month"].');
  return tiers.map((tier) => lookUp(PERIODS, tier, "tiers", "tier"));
}

function headerOf({ scale, writing }: Axis, options: TierOptions, { face }: Typesetter): Header {
  const { yearStart = 1, format: formats = {} } = options;
  if (scale.discrete || !(writing.temporal || isNaN(scale.min)))
    throw new AxisError(
      "scale",
      scale.source,
      "Give `TimeTiers` a time scale, such as scaleUtc().",
    );
  if (!(Number.isInteger(yearStart) && yearStart >= 1 && yearStart <= 12))
    throw new AxisError("yearStart", yearStart, "Pass a month from 1 to 12: 4 is April.");
  if (!isRecord(formats))
    throw new AxisError("format", formats, 'Pass a format for each tier, as in { month: "%b" }.');
  for (const tier in formats) lookUp(PERIODS, tier, "format", "tier");
  return { scale, writing, calendar: writing.calendar, firstMonth: yearStart - 1, formats, face };
}

/** Names lie along their rows, whatever a theme says of the angle and the anchor of labels. */
function typesetterOf({ styling }: Placement): Typesetter {
  const unset = { angle: undefined, align: undefined, baseline: undefined, limit: undefined };
  const props = { ...styling.props, label: { ...styling.props.label, ...unset } };
  return createTypesetter({ ...styling, props }, "labels");
}

/** In a shallow margin the rows get lower, and then the inner ones go, since the outer say where the view is. */
function withinRoom(
  rows: Row[],
  size: number,
  fit: Fit | undefined,
  titleDepth: number,
): { rows: Row[]; height: number } {
  const least = Math.ceil(ROW_HEIGHT.least * size);
  const count = clamp(
    Math.floor(((fit?.edge.maxThickness ?? Infinity) - titleDepth) / least),
    0,
    rows.length,
  );
  const room = Math.floor(((fit?.maxThickness ?? Infinity) - titleDepth) / count) || 0;
  return {
    rows: rows.slice(rows.length - count),
    height: clamp(room, least, Math.round(ROW_HEIGHT.best * size)),
  };
}

/** Lines across the plot, between the cells of the finest row in which they stand apart. */
function gridOf(axis: Axis, header: Header, rows: Row[]): AxisLayout["grid"] {
  const row = rows.find(({ stride, width }) => stride === 1 && width >= LEAST_CELL) ?? rows.at(-1);
  if (!row || !axis.styling.options.grid) return [];
  const starts = cellsOf(header, row.period, row.stride).filter(
    ({ start }) => start > axis.scale.min,
  );
  return gridLines(
    axis,
    placeTicks(
      axis.scale,
      starts.map(({ start }) => new Date(start)),
    ),
  );
}

const movedOutward = <Text extends AxisText>({ side }: Axis, text: Text, pixels: number): Text =>
  side.horizontal ? moved(text, 0, side.outward * pixels) : moved(text, side.outward * pixels, 0);

function described(
  { description }: AxisLayout,
  { styling }: Axis,
  rows: Row[],
): string | undefined {
  if (!description || styling.options.description || !rows.length) return description;
  return `${description}. It has rows of ${list(rows.map(({ period }) => period.plural))}`;
}

/** Fills an axis that has no ticks with rows of calendar cells. The key of each mark starts with its row's index. */
export function layoutTiers(layout: AxisLayout, axis: Axis, options: TierOptions): AxisLayout {
  const typesetter = typesetterOf(axis);
  const header = headerOf(axis, options, typesetter);
  const periods = periodsOf(options.tiers);
  const wanted = periods?.map((period) => rowOf(header, period, periods)) ?? chooseRows(header);
  // The title was placed before there were rows, and so has cleared only the badges.
  const cleared = outwardReach(axis.side, badgeBoxes(layout.markers));
  const titleDepth = layout.thickness - cleared;
  const { rows, height } = withinRoom(wanted, typesetter.face.size, axis.fit, titleDepth);
  const further = Math.max(0, rows.length * height + 0.5 - cleared);
  const drawn = rows.map((row, index) => drawRow(axis, header, typesetter, row, { index, height }));
  const badges = layout.markers?.badges ?? [];
  const isClear = ({ bounds }: AxisText): boolean =>
    badges.every(({ box }) => distance(box, bounds) > 0);
  return {
    ...layout,
    labels: drawn.flatMap(({ names }) => names).filter(isClear),
    ticks: drawn.flatMap(({ lines }) => lines),
    grid: gridOf(axis, header, rows),
    title: layout.title.map((text) => movedOutward(axis, text, further)),
    thickness: layout.thickness + further,
    description: described(layout, axis, rows),
  };
}
