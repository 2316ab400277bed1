import { range } from "d3-array";
import { largest } from "../../shared/numbers.js";
import type { Typeface } from "../../text/typeface.js";
import { fromWall } from "../../time/zone.js";
import { cellsOf, cellWidth, type Almanac, type Dates } from "./cells.js";
import { PERIODS, spanOfYears, type Period } from "./periods.js";
import { wordingsOf, type Naming, type Wording } from "./wordings.js";

/** What rows are chosen by. */
export interface Header extends Almanac, Naming {
  face: Typeface;
}

/** How one row is written. */
export interface Row {
  period: Period;
  /** The longest that fits a whole cell, and then the shorter ones, for a cell that is partly in view. */
  wordings: Wording[];
  /** Every so many cells are named. It is 1 unless no name fits a cell. */
  stride: number;
  /** The width of a whole cell. */
  width: number;
}

/** The room that a name leaves in its cell, in em. */
export const NAME_PADDING = 0.4;
/** The gap between names that are wider than their cells, in em. */
const THINNED_GAP = 1.5;
/** A user's format is measured on no more cells than this. */
const MOST_SAMPLES = 60;

const STRIDES = { calendar: [2, 3, 6, 12, 24], decimal: [2, 5, 10], days: [2, 7, 14, 28] };

/** A date in each month, with many digits and on various days of the week. */
function sampleDates({ scale, calendar }: Header, { duration }: Period): Dates[] {
  const year = new Date(scale.min).getUTCFullYear();
  // Years of up to four digits are all alike, which keeps a pan from changing a wording.
  const sampleYear = Math.abs(year) > 9999 ? year : 2028;
  return range(12).map((month) => {
    const start = fromWall(
      calendar.zone,
      Date.UTC(sampleYear, month, 20 + (month % 9), 10 + month),
    );
    return { start, end: start + duration };
  });
}

function nameWidth(header: Header, period: Period, width: number, wording: Wording): number {
  const stride = Math.ceil(header.scale.length / width / MOST_SAMPLES) || 1;
  const samples = wording.isOwn ? cellsOf(header, period, stride) : sampleDates(header, period);
  return largest(samples, (dates) => header.face.width(wording.write(dates)));
}

/** The least round stride of `least` or more. */
function strideFor({ unit, count }: Period, least: number): number {
  if (unit === "hour" || (unit === "month" && count === 1))
    return STRIDES.calendar.find((stride) => stride >= least) ?? 24 * Math.ceil(least / 24);
  if (unit === "day")
    return STRIDES.days.find((stride) => stride >= least) ?? 28 * Math.ceil(least / 28);
  const power = 10 ** Math.max(0, Math.ceil(Math.log10(least)) - 1);
  return power * (STRIDES.decimal.find((stride) => stride * power >= least) ?? 10);
}

/** A row of `period`, among rows of `others`. */
export function rowOf(header: Header, period: Period, others: Period[]): Row {
  const { size } = header.face;
  const width = cellWidth(header, period);
  const all = wordingsOf(header, period, others);
  if (!(width > 0)) return { period, wordings: [], stride: 1, width };
  const fitting = all.findIndex(
    (wording) => nameWidth(header, period, width, wording) + NAME_PADDING * size <= width,
  );
  if (fitting >= 0) return { period, wordings: all.slice(fitting), stride: 1, width };
  // Among others like it, a decade is clear from its first year. An initial needs its next neighbours.
  const wording = all.findLast(({ isTerse }) => !isTerse || !period.tier) as Wording;
  const room = nameWidth(header, period, width, wording) + THINNED_GAP * size;
  return { period, wordings: [wording], stride: strideFor(period, room / width), width };
}

const { hour, day, week, month, quarter, year } = PERIODS;
const DECADE = 10;
/** No date is further from the epoch. */
const MOST_YEARS = 1e6;

/** The pairs of rows from fine to coarse, and at what stride the inner one is still worth its room. */
function* pairs(): Generator<[inner: Period, outer: Period, mostStride: number]> {
  yield [hour, day, 6];
  yield [day, month, 1];
  yield [week, month, 1];
  yield [month, year, 1];
  yield [quarter, year, 1];
  for (let years = 1; years < MOST_YEARS; years *= DECADE)
    yield [years > 1 ? spanOfYears(years) : year, spanOfYears(years * DECADE), 5];
}

const tellsYear = ({ period, wordings: [wording] }: Row): boolean =>
  !wording || period.duration >= year.duration || wording.tells === "year" || !!wording.isOwn;

/** The finest two rows whose names fit, innermost first. A third gives the year, if they cannot. */
export function chooseRows(header: Header): Row[] {
  const isReadable = ({ stride, wordings }: Row, mostStride: number): boolean =>
    stride <= mostStride && !(wordings[0]?.isTerse && mostStride === 1);
  const [inner, outer] = [...pairs()].find(([fine, coarse, most]) =>
    isReadable(rowOf(header, fine, [coarse]), most),
  ) ?? [year, spanOfYears(DECADE)];
  const rowsOf = (periods: Period[]): Row[] =>
    periods.map((period) => rowOf(header, period, periods));
  const two = rowsOf([inner, outer]);
  return tellsYear(two[1]) ? two : rowsOf([inner, outer, outer === day ? month : year]);
}
