import {
  formatSpecifier,
  precisionFixed,
  precisionPrefix,
  precisionRound,
  type FormatSpecifier,
} from "d3-format";
import { AxisError, checkLimit, MAX_TEXT_LENGTH } from "../errors.js";
import type { Locale } from "./locale.js";

// Builds d3 number formats that have the right number of digits for an axis.

export type NumberFormat = (value: number) => string;

/** Digits beyond these are the noise of arithmetic, as in 0.30000000000000004. */
const SAFE_DIGITS = 12;

/** Outside these magnitudes, few readers know the word or the prefix, so an exponent is clearer. */
const SMALLEST_NAMED = 1e-4;
const LARGEST_NAMED = 1e15;

export function parseSpecifier(specifier: unknown): FormatSpecifier {
  let parsed: FormatSpecifier;
  try {
    parsed = formatSpecifier(specifier as string);
  } catch {
    const fix = 'Use a d3-format specifier such as ",.2f", or set `formatType` for dates.';
    throw new AxisError("format", specifier, fix);
  }
  checkLimit("format", specifier, parsed.width ?? 0, MAX_TEXT_LENGTH, "characters");
  return parsed;
}

/** Adds the type "f" to a bare specifier such as "$,", for which d3 would write 2,000 as 2e+3. */
export function withType(specifier: string): string {
  const { type, precision } = parseSpecifier(specifier);
  return type || precision != null ? specifier : `${specifier}f`;
}

/**
 * The precision that a type of format needs to tell apart values that are `step` apart. It is NaN
 * for a type that takes no precision, such as "d".
 */
function precisionFor(type: string, step: number, max: number): number {
  switch (type) {
    case "s":
      return precisionPrefix(step, max);
    case "f":
      return precisionFixed(step);
    case "%":
      return precisionFixed(step) - 2;
    case "e":
      return precisionRound(step, max) - 1;
    case "":
    case "g":
    case "p":
    case "r":
      return precisionRound(step, max);
    default:
      return NaN;
  }
}

/**
 * A format for evenly spaced ticks, of which `max` is the largest. All get the same digits: a step
 * of 0.25 gives 0.50, 0.75 and 1.00. A precision in the specifier wins.
 */
export function stepFormat(
  locale: Locale,
  specifier: unknown,
  step: number,
  max: number,
): NumberFormat {
  const parsed = parseSpecifier(specifier ?? ",f");
  const { type } = parsed;
  if (parsed.precision == null) {
    const digits = precisionFor(type, step, max);
    if (!isNaN(digits)) parsed.precision = digits;
    if (type === "s") return locale.prefixed(`${parsed}`, max);
  }
  return locale.number(`${parsed}`);
}

/** A format that gives each value only the digits that it needs, as in 0.01, 1 and 100. */
export function floatFormat(locale: Locale, specifier?: unknown): NumberFormat {
  const parsed = parseSpecifier(specifier || ",");
  if (parsed.precision == null) {
    // These two types count only the digits after the point.
    const digitsBeforePoint: Record<string, number> = { "%": 2, e: 1 };
    parsed.precision = SAFE_DIGITS - (digitsBeforePoint[parsed.type] ?? 0);
    parsed.trim = true;
  }
  return locale.number(`${parsed}`);
}

/**
 * Short forms such as 2.5M and 8B, for values whose magnitudes lie between `min` and `max`. If any
 * has no common word, all take an exponent, as in 4e-7.
 */
export function shortFormat(locale: Locale, min: number, max: number): NumberFormat {
  const exponential = max >= LARGEST_NAMED || min < SMALLEST_NAMED;
  const smallestInFull = exponential ? 1 : 0;
  return (value) => {
    const size = Math.abs(value);
    if (!value || (size < 1e3 && size >= smallestInFull)) return floatFormat(locale)(value);
    if (exponential) return floatFormat(locale, "e")(value).replace("+", "");
    return locale.compact?.(value) ?? floatFormat(locale, "s")(value).replace("G", "B");
  };
}

/** A value's significant digits and the power of ten of the last: 2500 is ["25", 2]. */
export function significand(value: number): [digits: string, exponent: number] {
  const [mantissa, exponent] = Math.abs(value)
    .toExponential(SAFE_DIGITS + 1)
    .split("e");
  const digits = mantissa.replace(".", "").replace(/0+$/, "");
  return [digits, +exponent - digits.length + 1];
}
