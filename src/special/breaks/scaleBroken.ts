import { bisector, ticks as linearTicks } from "d3-array";
import { resolveLocale } from "../../format/locale.js";
import { parseNumber, parseTime } from "../../format/parse.js";
import { multiFormat } from "../../format/time.js";
import type { AxisExtension } from "../../layout/extension.js";
import type { AxisScale, ScaleValue } from "../../scales/axisScale.js";
import { findScale, readScale } from "../../scales/read.js";
import type { AnyScale } from "../../scales/shape.js";
import { zoneOf } from "../../scales/zoneOf.js";
import { AxisError } from "../../shared/errors.js";
import { clamp, toFinite } from "../../shared/numbers.js";
import { isDate } from "../../shared/objects.js";
import { namedZone, utcZone, type Zone } from "../../time/zone.js";
import { brokenTicks, type Interval } from "./brokenTicks.js";
import { addBreakMarks } from "./slashes.js";

type Input<Value> = Value | number | string;

export interface BrokenScaleOptions {
  /** The pixels left at each cut. With 0 the axis runs on unmarked, as one of trading hours does. @default 12 */
  gap?: number;
  /** The IANA zone of intervals that are written without an offset. @default the scale's: local or UTC */
  timeZone?: string;
}

/** A continuous scale with intervals cut out. */
export interface BrokenScale<Value> {
  (value: Value | number): number;
  invert(position: number): Value;
  domain(): Value[];
  domain(values: Iterable<Value | number>): this;
  range(): number[];
  range(pixels: Iterable<number>): this;
  ticks(count?: number): Value[];
  tickFormat(count?: number, specifier?: string): (value: Value) => string;
  copy(): BrokenScale<Value>;
}

function merge(intervals: Interval[]): Interval[] {
  const merged: Interval[] = [];
  for (const [start, end] of intervals
    .filter(([from, to]) => from < to)
    .sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}

/** A stretch of the domain that is kept: where it starts and ends in the domain, on the inner scale, and from the range's low end. */
interface Piece {
  values: Interval;
  units: Interval;
  pixels: Interval;
}

const byValue = bisector((piece: Piece) => piece.values[0]).right;
const byPixel = bisector((piece: Piece) => piece.pixels[0]).right;

const remap = (value: number, [a, b]: Interval, [c, d]: Interval): number =>
  a === b ? (c + d) / 2 : c + ((value - a) / (b - a)) * (d - c);

/** `inner` is a private copy, whose range is set to run from 0 to 1 as its values grow. */
function createBroken(
  inner: AnyScale,
  initialRange: number[],
  cuts: Interval[],
  gap: number,
  zone: Zone,
): AnyScale {
  let range = initialRange;
  let [pieces, breaks]: [Piece[], Interval[]] = [[], []];
  let [lowPixel, direction] = [0, 1];
  const temporal = isDate(inner.domain()[0]);
  const toValue = (value: number): unknown => (temporal ? new Date(value) : value);

  function rescale(): AnyScale {
    const [first, last] = [inner.domain()[0], inner.domain().at(-1)].map(Number);
    const [min, max] = first > last ? [last, first] : [first, last];
    const [low, high] = first > last ? [range[1], range[0]] : range;
    inner.domain([first, last]).range(first > last ? [1, 0] : [0, 1]);
    [lowPixel, direction] = [low, high < low ? -1 : 1];

    breaks = cuts
      .filter(([start, end]) => end > min && start < max)
      .map(([start, end]) => [Math.max(start, min), Math.min(end, max)]);
    const edges = [min, ...breaks.flat(), max];
    const kept = Array.from({ length: edges.length / 2 }, (_, i): Interval => [
      edges[2 * i],
      edges[2 * i + 1],
    ]).filter(([start, end]) => start < end);
    if (!kept.length) kept.push([min, max]);
    const length = Math.abs(high - low);
    // Gaps give way if they would take more than half the range.
    const space = Math.min(gap, length / 2 / (kept.length - 1) || 0);
    const units = kept.map((values) => values.map((value) => Number(inner(value))) as Interval);
    const perUnit =
      (length - space * (kept.length - 1)) /
      units.reduce((sum, [start, end]) => sum + end - start, 0);
    let at = -space;
    pieces = kept.map((values, i) => ({
      values,
      units: units[i],
      pixels: [
        (at += space),
        (at += (units[i][1] - units[i][0]) * perUnit || (min === max ? length : 0)),
      ],
    }));
    return scale;
  }

  const scale = ((input: unknown): number | undefined => {
    const value = input == null ? NaN : Number(input);
    if (isNaN(value)) return undefined;
    const index = Math.max(0, byValue(pieces, value) - 1);
    const [piece, next] = [pieces[index], pieces[index + 1]];
    // A value in a cut at either end of the domain has no gap to fall in.
    const visible =
      breaks.length && hides(value) && !(next && value > piece.values[1])
        ? clamp(value, ...piece.values)
        : value;
    const distance =
      next && value > piece.values[1]
        ? remap(value, [piece.values[1], next.values[0]], [piece.pixels[1], next.pixels[0]])
        : remap(Number(inner(visible)), piece.units, piece.pixels);
    // Rounding removes the noise of mapping twice.
    return Math.round((lowPixel + direction * distance) * 1e9) / 1e9;
  }) as AnyScale;

  const byStart = bisector(([start]: Interval) => start).right;
  /** Without a gap, a cut's start shares its pixel with its end, and gives way to it. */
  function hides(value: number): boolean {
    const cut = cuts[byStart(cuts, value) - 1];
    return !!cut && value < cut[1] && (value > cut[0] || !gap);
  }

  const keptValues = (): Interval[] => pieces.map(({ values }) => values);
  const innerTicks = (from: number, to: number, count: number): unknown[] =>
    inner.copy?.().domain([from, to]).ticks?.(count) ?? linearTicks(from, to, count);
  const calendar = { zone, firstDay: 0, even: true };
  const source = {
    temporal,
    hides,
    gap,
    innerTicks: inner.base || inner.constant ? innerTicks : undefined,
  };

  Object.assign(scale, {
    domain: (values?: Iterable<unknown>) =>
      values ? (inner.domain([...values]), rescale()) : inner.domain(),
    range: (pixels?: Iterable<number>) =>
      pixels ? ((range = [...pixels].map(Number)), rescale()) : [...range],
    copy: () => createBroken(inner.copy?.() as AnyScale, range, cuts, gap, zone),
    // These tell what kind of scale it is.
    base: inner.base && (() => inner.base?.()),
    constant: inner.constant && (() => inner.constant?.()),
    exponent: inner.exponent && (() => inner.exponent?.()),
    invert(position: number): unknown {
      const distance = (position - lowPixel) * direction;
      const index = Math.max(0, byPixel(pieces, distance + 1e-9) - 1);
      const [piece, next] = [pieces[index], pieces[index + 1]];
      return next && distance > piece.pixels[1]
        ? toValue(
            remap(distance, [piece.pixels[1], next.pixels[0]], [piece.values[1], next.values[0]]),
          )
        : inner.invert?.(remap(distance, piece.pixels, piece.units));
    },
    ticks: (count = 10) => brokenTicks(source, keptValues(), calendar, count).values,
    tickFormat(count = 10, specifier?: string): unknown {
      if (temporal && !specifier) {
        const write = multiFormat(resolveLocale(undefined), calendar);
        const { unit } = brokenTicks(source, keptValues(), calendar, count);
        const daily = inner.tickFormat?.(
          count,
          unit === "year" ? "%Y" : unit === "month" ? "%B" : "%a %d",
        );
        return /day|week|month|year/.test(`${unit}`) ? daily : (date: Date) => write(+date);
      }
      const share =
        keptValues().reduce((sum, [start, end]) => sum + end - start, 0) /
        Math.abs(Number(inner.domain()[1]) - Number(inner.domain()[0]));
      return inner.tickFormat?.(
        inner.base ? Infinity : count / (share || 1),
        specifier ?? (inner.base && ","),
      );
    },
  });
  const extension: AxisExtension = {
    key: [cuts.flat(), gap],
    hides,
    get breaks() {
      return breaks;
    },
    ticks: (count, axisCalendar, step) =>
      brokenTicks(source, keptValues(), axisCalendar, count, step),
    finish: (layout, axis) =>
      addBreakMarks(
        layout,
        axis,
        pieces
          .slice(1)
          .map(
            (piece, i) =>
              [pieces[i].pixels[1], piece.pixels[0]].map(
                (distance) => lowPixel + direction * distance,
              ) as Interval,
          ),
      ),
  };
  scale.axiskit = extension;
  return rescale();
}

/** A copy of a numeric or time scale without the given intervals. They may overlap and come in any order. */
export function scaleBroken<Scale extends AxisScale>(
  scale: Scale,
  intervals: Iterable<readonly Input<ScaleValue<Scale>>[]>,
  { gap = 12, timeZone }: BrokenScaleOptions = {},
): BrokenScale<ScaleValue<Scale>> {
  const source = findScale(scale, undefined, "scale");
  if (!source.invert || !source.copy || source.bandwidth)
    throw new AxisError(
      "scale",
      scale,
      "Pass a continuous d3 scale, such as scaleLinear or scaleUtc.",
    );
  if (!(gap >= 0)) throw new AxisError("gap", gap, "Use 0 or more pixels.");
  const { type, start, end } = readScale(source);
  const zone = type !== "time" ? utcZone : timeZone == null ? zoneOf(source) : namedZone(timeZone);
  if (typeof intervals?.[Symbol.iterator] !== "function")
    throw new AxisError("intervals", intervals, "Pass a list of [start, end] pairs.");
  const cuts = Array.from(intervals, (interval) => {
    if (!Array.isArray(interval) || interval.length !== 2)
      throw new AxisError("intervals", interval, "Pass a list of [start, end] pairs.");
    return interval
      .map((end) =>
        type === "time" ? parseTime(end, zone, "intervals") : parseNumber(end, "intervals"),
      )
      .sort((a, b) => a - b) as Interval;
  });
  return createBroken(
    source.copy(),
    [start, end],
    merge(cuts),
    toFinite(gap),
    zone,
  ) as unknown as BrokenScale<ScaleValue<Scale>>;
}
