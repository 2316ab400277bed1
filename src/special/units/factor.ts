import type { Locale } from "../../format/locale.js";
import { exactNumbers, showsYears } from "../../labels/exactNumbers.js";
import type { NumberStyle, Writing } from "../../labels/label.js";
import { toDigits, writeNumber } from "../../labels/value.js";
import { isCountable } from "../../scales/read.js";
import { power } from "../../ticks/powers.js";
import { powerFormat } from "./powers.js";

/** What the labels of an axis leave out: each stands for its number × 10^`exponent` + `offset`. */
export interface Factor {
  exponent: number;
  offset: number;
}

/** Between these exponents a number is short enough as it is: from 0.001 to 99,999. */
const PLAIN_EXPONENTS = { least: -3, most: 4 };
/** An offset is taken out if all values share this many digits. With more than the most, the rest is noise. */
const SHARED_DIGITS = { least: 5, most: 14 };
/** An offset is written with a power of ten once that spares it this many zeros. */
const MANY_ZEROS = 7;

const exponentOf = (size: number): number => Number(size.toExponential(12).split("e")[1]);

/** The roundest number in or just before a narrow domain, or 0 if its values share few digits. */
function offsetOf(min: number, max: number): number {
  if (max < 0) return -offsetOf(-max, -min);
  const place = exponentOf(max - min) + 1;
  const shared = exponentOf(max) - place + 1;
  if (min <= 0 || shared < SHARED_DIGITS.least || shared > SHARED_DIGITS.most) return 0;
  const below = (value: number, exponent: number): number =>
    power(10, exponent, Math.floor(+(value / power(10, exponent)).toPrecision(15)));
  // A domain that straddles a million is better read from there than from 999,999.
  const rounder = below(max, place + 1);
  return rounder >= min ? rounder : below(min, place);
}

/** The factor of an axis, if it has one that saves real room. Years never do. */
export function factorOf(writing: Writing): Factor | undefined {
  const { min, max, type, extension } = writing.scale;
  const isEven = type === "linear" || type === "pow";
  if (!isEven || extension.format || showsYears(writing) || !isCountable({ min, max }))
    return undefined;
  const offset = offsetOf(min, max);
  const size = exponentOf(Math.max(offset - min, max - offset));
  const exponent = size < PLAIN_EXPONENTS.least || size > PLAIN_EXPONENTS.most ? size : 0;
  return exponent || offset ? { exponent, offset } : undefined;
}

/** Writes numbers without their factor. */
export function withoutFactor({ exponent, offset }: Factor): NumberStyle {
  const rest = (value: unknown): number => (Number(value) - offset) / power(10, exponent);
  return (writing, ticks) => {
    const scale = { ...writing.scale, min: rest(writing.scale.min), max: rest(writing.scale.max) };
    const chosen = ticks.chosen && new Set([...ticks.chosen].map(rest));
    const write = exactNumbers(
      { ...writing, scale },
      { ...ticks, values: ticks.values.map(rest), chosen },
    );
    return (value) => write(rest(value));
  };
}

const writeTenTo = (exponent: number, locale: Locale): string =>
  `×${powerFormat(10, locale)(power(10, exponent))}`;

/** An offset with its sign and every digit. */
function writeOffset(offset: number, locale: Locale): string {
  const size = Math.abs(offset);
  const [multiple, exponent] = size.toExponential().split("e");
  const zeros = Math.max(-exponent, Number(exponent) - multiple.slice(2).length);
  const exactly = (value: number): string => writeNumber(locale, value, toDigits(value), false);
  const isShort = zeros < MANY_ZEROS;
  const text = isShort ? exactly(size) : exactly(+multiple) + writeTenTo(+exponent, locale);
  return (offset < 0 ? "−" : "+") + text;
}

/** As "×10²³", "+1,420,405,751" or both. */
export const writeFactor = ({ exponent, offset }: Factor, locale: Locale): string =>
  [exponent && writeTenTo(exponent, locale), offset && writeOffset(offset, locale)]
    .filter(Boolean)
    .join(" ");
