import { bisectLeft, range } from "d3-array";
import { scaleLinear } from "d3-scale";
import { checkLimit, MAX_TICKS } from "../../base/errors.js";
import { defaultLocale, type Locale } from "../../base/formats/locale.js";
import { shortFormat, significand, type NumberFormat } from "../../base/formats/number.js";
import { multiFormat } from "../../base/formats/time.js";
import { areYears, MOST_DECIMALS } from "../../base/labels/numbers.js";
import { toDigits, writeNumber } from "../../base/labels/value.js";
import { gapsOf, largest, smallest } from "../../base/numbers.js";
import { isDate } from "../../base/objects.js";
import { thresholdsOf, type ScaleInfo } from "../../base/scales/read.js";
import type { AnyScale } from "../../base/scales/types.js";
import { localZone } from "../../base/time/zone.js";
import { rowOf, rowOfOne, writeWithin } from "../units/row.js";
import { colorAt, type ColorBlock, type Legend } from "./drawing.js";

// The legend of a quantize, quantile or threshold scale: one block of equal length for each "class"
// of values that share a colour, with labels at the edges between them.

/** The classes of a quantize, quantile or threshold scale. */
export interface Classes {
  /** The values between the classes and at both ends. An open-ended class gets a made-up end. */
  bounds: number[];
  /** The bounds that are not made up, which get ticks. */
  edges: number[];
  colors: string[];
}

function breaksOf(scale: AnyScale): number[] {
  // A threshold scale ignores any thresholds beyond the number of its colours.
  const breaks = thresholdsOf(scale).slice(0, scale.range().length - 1);
  return breaks.map(Number);
}

/** Whether it is a threshold scale, which has no ends, so its first and last classes are open. */
const isThreshold = (scale: AnyScale): boolean => !scale.thresholds && !scale.quantiles;

/** Reads the classes. Empty ones, which ties in the data of a quantile scale make, are left out. */
function classesOf(scale: AnyScale): Classes {
  const domain = scale.domain();
  const breaks = breaksOf(scale).filter(Number.isFinite);
  const ends = isThreshold(scale) ? [] : [domain[0], domain.at(-1)].map(Number);
  const edges = [...new Set([...breaks, ...ends])].filter(Number.isFinite).sort((a, b) => a - b);
  if (!edges.length) return { bounds: [], edges, colors: [] };

  const [first, last] = [edges[0], edges[edges.length - 1]];
  const gaps = edges.length > 1 ? gapsOf(edges) : [Math.abs(first) || 1];
  // A break at the greatest value starts a class of that value alone.
  const isOpenAbove = breaks.includes(last) || edges.length === 1;
  const below = isThreshold(scale) ? [first - gaps[0]] : [];
  const above = isOpenAbove ? [last + gaps[gaps.length - 1]] : [];
  const bounds = [...below, ...edges, ...above];
  return { bounds, edges, colors: bounds.slice(0, -1).map((start) => colorAt(scale, start)) };
}

/** What a track of classes is made from. */
export interface ClassTrackSource {
  classes: Classes;
  /** Converts a number back to a date, if the colour scale is one of dates. */
  typed(value: number): unknown;
  write: NumberFormat;
}

/**
 * A position scale that gives each class the same length. A narrower domain shows some of them, as
 * a zoom needs.
 */
function classTrack(source: ClassTrackSource): AnyScale {
  const { classes, typed, write } = source;
  const { bounds, edges } = classes;
  const toClass = scaleLinear(bounds, range(bounds.length));
  const toPixel = scaleLinear();
  let limits: number[] = [];

  const track = ((value: unknown) => toPixel(toClass(value as number))) as AnyScale;

  function setDomain(values: Iterable<unknown>): AnyScale {
    limits = Array.from(values, Number);
    toPixel.domain(limits.map(toClass));
    return track;
  }

  function setRange(pixels: Iterable<number>): AnyScale {
    toPixel.range(pixels);
    return track;
  }

  function ticks(): unknown[] {
    const [min, max] = [Math.min(...limits), Math.max(...limits)];
    return edges.filter((edge) => edge >= min && edge <= max).map(typed);
  }

  Object.assign(track, {
    // An axis treats `bins` like `values`: each gets a tick, and only the labels are thinned.
    bins: edges.map(typed),
    domain: (values?: Iterable<unknown>) => (values ? setDomain(values) : limits.map(typed)),
    range: (pixels?: Iterable<number>) => (pixels ? setRange(pixels) : toPixel.range()),
    invert: (pixel: number) => typed(toClass.invert(toPixel.invert(pixel))),
    ticks,
    tickFormat: () => write,
    copy: () => classTrack(source).domain(limits).range(toPixel.range()),
  });
  return setDomain(bounds.length ? [bounds[0], bounds[bounds.length - 1]] : []);
}

/**
 * An edge with up to this many digits is written in full. Thresholds are chosen by the user, so
 * they are allowed more than computed edges.
 */
const WHOLE_DIGITS = { computed: 6, chosen: 12 };
/** A longer edge is rounded, by at most this share of the narrower class beside it. */
const CLASS_SHARE = 2e-3;
/** An edge nearer to zero than this share of a class is zero. */
const NOISE_OF_CLASS = 1e-12;
/**
 * Edges are abbreviated, as 250k, if one is at least this large and none has more digits than this.
 */
const ABBREVIATED = { size: 1e5, digits: 3 };

const digitsOf = (value: number): number => significand(value)[0].length;

/** A value rounded to ever more decimals: to the nearest first, and then down. */
function* roundings(value: number): Generator<number> {
  for (let decimals = 1; decimals <= MOST_DECIMALS; decimals++) {
    const nearest = +value.toFixed(decimals);
    yield nearest;
    if (nearest > value) yield +(nearest - 10 ** -decimals).toFixed(decimals);
  }
}

/**
 * The rounded number to write for each edge. On a quantile scale, rounding never moves an edge past
 * a datum, so the legend still puts every datum in its true class.
 */
function statedEdges(scale: AnyScale, edges: number[]): Map<number, number> {
  const data = scale.quantiles ? (scale.domain() as number[]) : [];
  const wholeDigits = WHOLE_DIGITS[isThreshold(scale) ? "chosen" : "computed"];

  function stated(edge: number, i: number): number {
    const width = smallest(gapsOf(edges.slice(Math.max(0, i - 1), i + 2)), Number);
    const tolerance = CLASS_SHARE * Math.min(width, Math.abs(edge));
    if (isNoise(edge, width)) return 0;
    if (Number.isInteger(edge)) return edge;
    if (digitsOf(edge) <= wholeDigits) return +edge.toPrecision(wholeDigits);
    // Never round to a whole number: "3" for 2.9999 would misplace the data that are exactly 3.
    const isTrue = (rounded: number): boolean =>
      Math.abs(rounded - edge) <= tolerance &&
      !Number.isInteger(rounded) &&
      bisectLeft(data, rounded) === bisectLeft(data, edge);
    for (const rounded of roundings(edge)) if (isTrue(rounded)) return rounded;
    return edge;
  }

  return new Map(edges.map((edge, i) => [edge, stated(edge, i)]));
}

/** Dividing a domain around zero can leave an edge at 1e-17. */
const isNoise = (edge: number, width: number): boolean =>
  width < Infinity && Math.abs(edge) < NOISE_OF_CLASS * width;

/** Writes every digit of these numbers, in the form that suits them all. */
function statedFormat(numbers: number[], locale: Locale): NumberFormat {
  const greatest = largest(numbers, Math.abs);
  const least = smallest(numbers, (number) => Math.abs(number) || Infinity);
  if (greatest >= ABBREVIATED.size && largest(numbers, digitsOf) <= ABBREVIATED.digits)
    return shortFormat(locale, least, greatest);
  const isYear = areYears(smallest(numbers, Number), greatest);
  return (number) => writeNumber(locale, number, toDigits(number), isYear);
}

/**
 * Writes edges as `statedEdges` rounded them. Any other value, such as a pointer's, is written to
 * `resolution`, or else to a small share of a class.
 */
function edgeFormat(
  stated: Map<number, number>,
  locale: Locale,
  resolution?: number,
): NumberFormat {
  const numbers = [...stated.values()];
  const writeEdge = statedFormat(numbers, locale);
  const row = resolution ? rowOfOne(0, resolution) : rowOf(numbers, 0);
  return (value) => {
    const edge = stated.get(value);
    return edge === undefined
      ? writeWithin(locale, value, row.toleranceAt(value))
      : writeEdge(edge);
  };
}

/**
 * A block for each class that is in view. The outer classes run on to the ends, as their colours
 * do.
 */
function blocksOf({ bounds, colors }: Classes, scale: ScaleInfo): ColorBlock[] {
  const { min, max, position } = scale;
  return colors.flatMap((color, i) => {
    const start = i ? Math.max(min, bounds[i]) : min;
    const end = i < colors.length - 1 ? Math.min(max, bounds[i + 1]) : max;
    const [from, to] = [position(start), position(end)].sort((a, b) => a - b);
    return start < end && from < to ? { from, to, color } : [];
  });
}

/** The legend of a quantize, quantile or threshold scale: equal blocks, labelled at their edges. */
export function steppedLegend(colors: AnyScale): Legend {
  const classes = classesOf(colors);
  checkLimit("scale", colors, classes.edges.length, MAX_TICKS, "edges of classes");
  const stated = statedEdges(colors, classes.edges);
  const temporal = isDate(colors.domain()[0]);
  const typed = (value: number): unknown => (temporal ? new Date(value) : value);
  const writeDate = multiFormat(defaultLocale, { zone: localZone, firstDay: 0 });
  const write: NumberFormat = temporal
    ? (date) => writeDate(+date)
    : edgeFormat(stated, defaultLocale);
  return {
    track: classTrack({ classes, typed, write }),
    key: `${[...stated]} ${classes.colors}`,
    format: (_, axisLocale, resolution?: number) => edgeFormat(stated, axisLocale, resolution),
    fill: (scale) => ({ blocks: blocksOf(classes, scale) }),
    classes: { edges: classes.edges.map(typed), count: classes.colors.length },
  };
}
