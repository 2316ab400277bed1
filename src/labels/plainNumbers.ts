import { tickStep } from "d3-array";
import { floatFormat, significand, stepFormat, type NumberFormat } from "../format/number.js";
import type { TickValues } from "../scales/extension.js";
import { gapsOf, largest, smallest } from "../shared/numbers.js";
import type { Writing } from "./label.js";

/** Values are told apart to this share of the gap between them. */
const RESOLUTION = 1e-3;

/** The last decimal place that the values use, but no finer than it takes to tell them apart well. */
function resolution(values: number[]): number {
  // A difference of fractions has noise, which would cost a decimal.
  const gap = smallest(gapsOf(values), (each) => +each.toPrecision(3) || Infinity);
  const least = smallest(values, (value) => Math.abs(value) || Infinity);
  const lastPlace = 10 ** -largest(values, (value) => (value ? -significand(value)[1] : 0));
  return Math.min(gap, Math.max(lastPlace, Math.min(1, gap * RESOLUTION, least * RESOLUTION)));
}

/** A specifier's format, with the digits that the ticks' step needs. */
export function steppedNumbers(
  { scale: { min, max }, locale, format }: Writing,
  { values, count }: TickValues,
): NumberFormat {
  const step =
    count === undefined ? resolution(values as number[]) : Math.abs(tickStep(min, max, count));
  return stepFormat(locale, format, step, Math.max(-min, max));
}

/** Numbers as Vega writes them. */
export function plainNumbers(writing: Writing, ticks: TickValues): NumberFormat {
  const {
    scale: { type, source },
    locale,
    format,
    localised,
  } = writing;
  if (type === "log") return floatFormat(locale, format);
  if (ticks.count && format == null && !localised && source.tickFormat)
    return source.tickFormat(ticks.count);
  return steppedNumbers(writing, ticks);
}

/** Like d3, leaves the higher multiples in each decade of a log scale blank, more of them as ticks get crowded. */
export function sparseLogNumbers(writing: Writing, ticks: TickValues): NumberFormat {
  const write = plainNumbers(writing, ticks);
  const base = writing.scale.source.base?.() ?? 10;
  const highest = Math.max(1, (base * (ticks.count ?? 10)) / ticks.values.length);
  return (value) => {
    const size = Math.abs(value);
    const ratio = size / base ** Math.round(Math.log(size) / Math.log(base));
    const multiple = ratio * base < base - 0.5 ? ratio * base : ratio;
    return multiple <= highest ? write(value) : "";
  };
}
