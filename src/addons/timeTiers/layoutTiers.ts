import { checkDateSpecifier } from "../../axis/checks/axis.js";
import type { Marked, PreparedAxis, Speech } from "../../axis/features.js";
import type { AxisLayout } from "../../axis/layout.js";
import { blankLayout } from "../../axis/layoutAxis.js";
import { tickMaker } from "../../axis/marks/encoder.js";
import { distance } from "../../axis/marks/geometry.js";
import {
  hasText,
  NO_DATUM,
  placeTicks,
  type AxisLine,
  type AxisText,
} from "../../axis/marks/mark.js";
import { createTypesetter, type Typesetter } from "../../axis/marks/typesetter.js";
import type { Fit } from "../../axis/room.js";
import { describeAxis } from "../../axis/steps/describe.js";
import { domainLine, gridLines } from "../../axis/steps/lines.js";
import { acrossLine, outwardReach, takeRoom, type Placement } from "../../axis/steps/side.js";
import { draftTitle, placeTitle } from "../../axis/steps/title.js";
import { speaker } from "../../axis/words.js";
import { AxisError, lookUp, missingFeature } from "../../base/errors.js";
import { clamp } from "../../base/numbers.js";
import { isRecord } from "../../base/objects.js";
import { fitTitle } from "../../features/fit/title.js";
import { cellsOf, PERIODS, type Cell, type Period, type TimeTier } from "./cells.js";
import {
  chooseRows,
  kindOf,
  NAME_PADDING,
  rowOf,
  type Header,
  type Row,
  type TierFormat,
} from "./rows.js";
import { TIER_WORDS } from "./words.js";

declare const process: { env: { NODE_ENV?: string } };

// Draws the rows of a calendar header, such as days under months: the name of each cell, and the
// lines between cells.

/** The props that only `TimeTiers` has. */
export interface TierOptions {
  /**
   * The rows, innermost first.
   * @remarks No row is added, so include one that states the year. A "week" starts on the locale's
   * first day and is named for it, and an "isoWeek" is numbered.
   * @default two or three, chosen by the zoom
   */
  tiers?: readonly TimeTier[];
  /**
   * The month, from 1 to 12, that quarters and years start with.
   * @remarks A fiscal year is named for the year in which it ends.
   * @default 1
   */
  yearStart?: number;
  /**
   * For each tier, a d3 time specifier, or a function of a cell's start and end.
   * @remarks Names follow `locale`, except for Q, FY and W, which only this changes.
   * @default the longest wording that fits
   */
  format?: Partial<Record<TimeTier, TierFormat>>;
}

/** The height of a row in em: as it should be, and in a shallow margin. */
const ROW_HEIGHT = { best: 2, least: 1.2 };

/**
 * The pixels that a cell needs to have lines around it. In narrower cells they would run together.
 */
const LEAST_CELL = 4;
/**
 * Where names are wider than their cells, the lines between cells are only notches, which take this
 * share of the height of the row.
 */
const NOTCH_SHARE = 0.18;

/** A row's index, counted outward from the plot, and its height. */
interface RowPlace {
  index: number;
  height: number;
  /** The cells of the header's row of months that have a name, if it has such a row. */
  months: Cell[] | undefined;
}

const middleOf = ({ low, high }: Cell): number => (low + high) / 2;

/** Whether the name of a cell stands under anything but the name of the month that it starts in. */
function isAway(cell: Cell, months: RowPlace["months"]): boolean {
  if (!months) return false;
  const own = months.find(({ start, end }) => start <= cell.start && cell.start < end);
  return !own || middleOf(cell) <= own.low || middleOf(cell) >= own.high;
}

/** The longest name that fits the part of a cell that is in view. */
function nameOf(
  { face, scale }: Header,
  { wordings, stride }: Row,
  cell: Cell,
  months?: Cell[],
): string | undefined {
  const middle = middleOf(cell);
  const room =
    stride > 1 ? 2 * Math.min(middle - scale.low, scale.high - middle) : cell.high - cell.low;
  return wordings
    .filter(({ isTerse }, i) => !i || !isTerse)
    .map(({ write, writeAway }) => (writeAway && isAway(cell, months) ? writeAway : write)(cell))
    .find((name) => face.width(name) + (NAME_PADDING * face.size) / 2 <= room);
}

function namesOf(
  { side }: Placement,
  header: Header,
  typesetter: Typesetter,
  row: Row,
  { index, height, months }: RowPlace,
): AxisText[] {
  const across = side.outward * (index + 0.5) * height;
  const cells = cellsOf(header, row.period, row.stride);
  const names: AxisText[] = [];
  cells.forEach((cell, i) => {
    const text = nameOf(header, row, cell, months);
    if (!text) return;
    const along = middleOf(cell);
    const place = side.horizontal
      ? { x: along, y: across }
      : { x: across, y: along, angle: side.outward * 90 };
    const datum = { value: new Date(cell.start), label: text, index: i / (cells.length - 1 || 1) };
    const channels = { ...place, text, align: "center", baseline: "middle" };
    const name = typesetter.set(typesetter.draft(`${index} ${cell.start}`, datum, channels));
    // Names that are wider than their cells may meet where a broken scale cuts out what is between.
    const last = names.at(-1);
    if (!last || distance(last.bounds, name.bounds) > 0) names.push(name);
  });
  return names;
}

/** The lines between cells, at the two ends of the row, and along its outer edge. */
function linesOf(
  { side, scale, styling }: Placement,
  header: Header,
  row: Row,
  { index, height }: RowPlace,
): AxisLine[] {
  const makeLine = tickMaker(styling);
  const [inner, outer] = [index, index + 1].map((edge) => side.outward * edge * height);
  const between = row.stride > 1 ? inner + side.outward * Math.round(NOTCH_SHARE * height) : outer;
  const [low, high] = [Math.round(scale.low), Math.round(scale.high)];
  const cells = row.width >= LEAST_CELL ? cellsOf(header, row.period) : [];
  // Neighbouring cells share an edge, unless a break in the scale leaves a gap between them.
  const edges = new Map(
    cells.flatMap((cell) => [cell.high, cell.low].map((edge) => [Math.round(edge), cell.start])),
  );
  const datum = (start?: number): AxisLine["datum"] => ({
    ...NO_DATUM,
    value: start === undefined ? start : new Date(start),
  });
  const line = (at: number, to: number, start?: number): AxisLine =>
    makeLine({ key: `${index} ${at}`, datum: datum(start) }, acrossLine(side, at, inner, to));
  const border = side.horizontal ? { x: low, x2: high, y: outer } : { y: low, y2: high, x: outer };
  return [
    ...[...edges]
      .filter(([at]) => at > low && at < high)
      .map(([at, start]) => line(at, between, start)),
    ...[...new Set([low, high])].map((at) => line(at, outer)),
    makeLine({ key: `${index} border`, datum: NO_DATUM }, border),
  ];
}

function drawRow(
  axis: Placement,
  header: Header,
  typesetter: Typesetter,
  row: Row,
  place: RowPlace,
): { names: AxisText[]; lines: AxisLine[] } {
  return {
    names: row.wordings.length ? namesOf(axis, header, typesetter, row, place) : [],
    lines: axis.styling.options.ticks ? linesOf(axis, header, row, place) : [],
  };
}

function periodsOf(tiers: TierOptions["tiers"]): Period[] | undefined {
  if (tiers == null) return undefined;
  if (!Array.isArray(tiers))
    throw new AxisError("tiers", tiers, 'Pass an array, such as ["day", "month"].');
  return tiers.map((tier) => lookUp(PERIODS, tier, "tiers", "tier"));
}

function headerOf(
  { scale, writing }: PreparedAxis,
  options: TierOptions,
  { face }: Typesetter,
): Header {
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
  for (const [tier, format] of Object.entries(formats)) {
    lookUp(PERIODS, tier, "format", "tier");
    if (process.env.NODE_ENV !== "production") checkDateSpecifier(`format.${tier}`, format);
  }
  return { scale, writing, calendar: writing.calendar, firstMonth: yearStart - 1, formats, face };
}

/** Names lie along their rows, whatever a theme says of the angle and the anchor of labels. */
function typesetterOf({ styling }: Placement): Typesetter {
  const unset = { angle: undefined, align: undefined, baseline: undefined, limit: undefined };
  const props = { ...styling.props, label: { ...styling.props.label, ...unset } };
  return createTypesetter({ ...styling, props }, "labels");
}

/**
 * Fits the rows into a shallow margin. They first get lower, and then the inner ones are dropped,
 * since days say little without their month.
 */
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
function gridOf(axis: PreparedAxis, header: Header, rows: Row[]): AxisLayout["grid"] {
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

function namedMonths(header: Header, rows: Row[]): RowPlace["months"] {
  const row = rows.find(({ period }) => period === PERIODS.month);
  return row && cellsOf(header, row.period, row.stride).filter((cell) => nameOf(header, row, cell));
}

/** Tells a screen reader what the rows are, as in "Rows of days and months". */
function describeRows({ styling, notes }: Speech, rows: Row[]): void {
  const say = speaker(styling, TIER_WORDS);
  const tiers = rows.map(({ period }) =>
    say(kindOf(period), { count: period.count / PERIODS.year.count }),
  );
  if (tiers.length) notes.push(say("list", { tiers }));
}

/** The markers, whose badges may take the margin that the title leaves. */
function markersOf(axis: PreparedAxis, titleDepth: number): Partial<Marked> {
  const { features, fit, styling } = axis;
  const { markers } = styling.options;
  if (!markers) return {};
  const edge = (fit?.edge.maxThickness ?? Infinity) - titleDepth;
  const feature = features.markers ?? missingFeature("markers", "markers", markers);
  return feature.add(axis, [], { edge });
}

/** A title takes up to this many lines. */
const TITLE_LINES = 2;

/**
 * Lays out a header from the plot outward: the rows, with any badges over them, and then the title.
 * The names and the lines of the cells are its `labels` and `ticks`, and the key of each starts
 * with its row's index.
 */
export function layoutTiers(axis: PreparedAxis, options: TierOptions): AxisLayout {
  const { side, fit, styling } = axis;
  const typesetter = typesetterOf(axis);
  const header = headerOf(axis, options, typesetter);
  const periods = periodsOf(options.tiers);
  const wanted = periods?.map((period) => rowOf(header, period, periods)) ?? chooseRows(header);
  const fittedTitle = fit && fitTitle(axis, fit, TITLE_LINES);
  const title = fittedTitle ?? draftTitle(axis);
  const titleDepth = fittedTitle?.thickness ?? 0;
  const { rows, height } = withinRoom(wanted, typesetter.face.size, fit, titleDepth);
  const months = namedMonths(header, rows);
  const drawn = rows.map((row, index) =>
    drawRow(axis, header, typesetter, row, { index, height, months }),
  );
  const { badges = [], markers, describe } = markersOf(axis, titleDepth);
  const isClear = ({ bounds }: AxisText): boolean =>
    badges.every((badge) => distance(badge.bounds, bounds) > 0);
  const reach = outwardReach(side, badges, rows.length * height + 0.5);

  const layout = {
    ...blankLayout(axis),
    ...describeAxis(axis, {
      orient: side.orient,
      title: title?.text,
      labels: [],
      addNotes(speech) {
        describe?.(speech);
        describeRows(speech, rows);
      },
    }),
    domain: styling.options.domain ? [domainLine(axis)] : [],
    grid: gridOf(axis, header, rows),
    title: title ? [placeTitle(axis, title, reach)].filter(hasText) : [],
    badges,
    markers,
    thickness: reach,
  };
  takeRoom(layout, axis);
  return {
    ...layout,
    labels: drawn.flatMap(({ names }) => names).filter(isClear),
    ticks: drawn.flatMap(({ lines }) => lines),
  };
}
