import { acrossLine, type Placement } from "../../layout/parts/side.js";
import { distance } from "../../marks/geometry.js";
import { NO_DATUM, type AxisLine, type AxisText } from "../../marks/mark.js";
import { tickMaker } from "../../marks/strokes.js";
import type { Typesetter } from "../../marks/typesetter.js";
import { cellsOf, type Cell } from "./cells.js";
import { NAME_PADDING, type Header, type Row } from "./rows.js";

/** Lines between narrower cells would run together. */
export const LEAST_CELL = 4;
/** Where names are wider than their cells, lines stop short of them, at this share of the row's height. */
const NOTCH_SHARE = 0.18;

/** Which row from the plot it is, and how high. */
interface RowPlace {
  index: number;
  height: number;
}

/** The longest name that fits the part of a cell that is in view. */
function nameOf(
  { face, scale }: Header,
  { wordings, stride }: Row,
  cell: Cell,
): string | undefined {
  const middle = (cell.low + cell.high) / 2;
  const room =
    stride > 1 ? 2 * Math.min(middle - scale.low, scale.high - middle) : cell.high - cell.low;
  return wordings
    .filter(({ isTerse }, i) => !i || !isTerse)
    .map(({ write }) => write(cell))
    .find((name) => face.width(name) + (NAME_PADDING * face.size) / 2 <= room);
}

function namesOf(
  { side }: Placement,
  header: Header,
  typesetter: Typesetter,
  row: Row,
  { index, height }: RowPlace,
): AxisText[] {
  const across = side.outward * (index + 0.5) * height;
  const cells = cellsOf(header, row.period, row.stride);
  const names: AxisText[] = [];
  cells.forEach((cell, i) => {
    const text = nameOf(header, row, cell);
    if (!text) return;
    const along = (cell.low + cell.high) / 2;
    const place = side.horizontal
      ? { x: along, y: across }
      : { x: across, y: along, angle: side.outward * 90 };
    const datum = { value: new Date(cell.start), label: text, index: i / (cells.length - 1 || 1) };
    const channels = { ...place, text, align: "center", baseline: "middle" };
    const name = typesetter.set(typesetter.draft(`${index} ${cell.start}`, datum, channels));
    // A cut can bring names together that are wider than their cells.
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
  // Two cells share an edge, unless a cut leaves a gap between them.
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

export function drawRow(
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
