import { bisectLeft } from "d3-array";
import type { Locale } from "../../format/locale.js";
import { shortFormat, significand, type NumberFormat } from "../../format/number.js";
import { areYears, MOST_DECIMALS } from "../../labels/exactNumbers.js";
import { toDigits, writeNumber } from "../../labels/value.js";
import type { AnyScale } from "../../scales/shape.js";
import { gapsOf, largest, smallest } from "../../shared/numbers.js";
import { rowOf, rowOfOne, writeWithin } from "../units/row.js";
import { isThreshold } from "./classes.js";

/** An edge with no more digits than this is written whole. A threshold is the user's own, and may have more. */
const WHOLE_DIGITS = { computed: 6, chosen: 12 };
/** Any other is rounded by at most this share of the narrower class beside it. */
const CLASS_SHARE = 2e-3;
/** An edge nearer to zero than this share of a class is zero. */
const NOISE_OF_CLASS = 1e-12;
/** Edges are abbreviated if one is at least this large, and none has more digits than this. */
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

/** The number that each edge is written as. No datum of a quantile scale lies between the two. */
export function statedEdges(scale: AnyScale, edges: number[]): Map<number, number> {
  const data = scale.quantiles ? (scale.domain() as number[]) : [];
  const wholeDigits = WHOLE_DIGITS[isThreshold(scale) ? "chosen" : "computed"];

  function stated(edge: number, i: number): number {
    const width = smallest(gapsOf(edges.slice(Math.max(0, i - 1), i + 2)), Number);
    const tolerance = CLASS_SHARE * Math.min(width, Math.abs(edge));
    if (isNoise(edge, width)) return 0;
    if (Number.isInteger(edge)) return edge;
    if (digitsOf(edge) <= wholeDigits) return +edge.toPrecision(wholeDigits);
    // A whole number would pass for the exact edge, and whole values are the likeliest to be on it.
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

/** Writes edges as they are `stated`, and any other value to `resolution`, or else to a small share of a class. */
export function edgeFormat(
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
