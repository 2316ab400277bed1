import {
  formatSpecifier,
  precisionFixed,
  precisionPrefix,
  precisionRound,
  type FormatSpecifier,
} from "d3-format";
import { cached } from "../shared/cache.js";
import { AxisError } from "../shared/errors.js";
import type { Locale } from "./locale.js";

export type NumberFormat = (value: number) => string;

export function parseSpecifier(specifier: unknown): FormatSpecifier {
  try {
    return formatSpecifier(specifier as string);
  } catch {
    throw new AxisError(
      "format",
      specifier,
      'Use a d3-format specifier such as ",.2f", or set `formatType` for dates.',
    );
  }
}

/** A format with the digits to tell apart values `step` apart, up to `max`, unless the specifier has its own precision. */
export function stepFormat(
  locale: Locale,
  specifier: unknown,
  step: number,
  max: number,
): NumberFormat {
  const parsed = parseSpecifier(specifier ?? ",f");
  const { type } = parsed;
  if (parsed.precision == null) {
    const digits =
      type === "s"
        ? precisionPrefix(step, max)
        : /[f%]/.test(type)
          ? precisionFixed(step) - (type === "%" ? 2 : 0)
          : /^[egpr]?$/.test(type)
            ? precisionRound(step, max) - (type === "e" ? 1 : 0)
            : NaN;
    if (!isNaN(digits)) parsed.precision = digits;
    if (type === "s") return locale.prefixed(`${parsed}`, max);
  }
  return locale.number(`${parsed}`);
}

/** A format that gives each value the digits it needs, for values of many magnitudes. */
export function floatFormat(locale: Locale, specifier?: unknown): NumberFormat {
  const parsed = parseSpecifier(specifier || ",");
  if (parsed.precision == null) {
    parsed.precision = parsed.type === "%" ? 10 : parsed.type === "e" ? 11 : 12;
    parsed.trim = true;
  }
  return locale.number(`${parsed}`);
}

const compactIn = cached(
  20,
  (tag: string) =>
    new Intl.NumberFormat(tag, { notation: "compact", maximumSignificantDigits: 15 }),
);

/** Short forms for values from `min` to `max` in magnitude: 2.5M and 8B, or 4e-7 where words run out. */
export function shortFormat(locale: Locale, min: number, max: number): NumberFormat {
  const exponential = max >= 1e15 || min < 1e-4;
  return (value) => {
    const size = Math.abs(value);
    if (!value || (size < 1e3 && size >= (exponential ? 1 : 0))) return floatFormat(locale)(value);
    if (exponential) return floatFormat(locale, "e")(value).replace("+", "");
    return locale.tag
      ? compactIn(locale.tag).format(value).replace("-", "−")
      : floatFormat(locale, "s")(value).replace("G", "B");
  };
}

/** A value's significant digits and the power of ten of the last: 2500 is ["25", 2]. */
export function significand(value: number): [digits: string, exponent: number] {
  const [mantissa, exponent] = Math.abs(value).toExponential(13).split("e");
  const digits = mantissa.replace(".", "").replace(/0+$/, "");
  return [digits, +exponent - digits.length + 1];
}
