import type { Locale } from "../../format/locale.js";
import { floatFormat, type NumberFormat } from "../../format/number.js";
import { power } from "../../ticks/powers.js";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
/** The digits of a multiple that survive the division by a power. */
const MULTIPLE_DIGITS = 12;

const raised = (exponent: number): string =>
  `${exponent}`.replace("-", "⁻").replace(/\d/g, (digit) => SUPERSCRIPTS[+digit]);

/** A size as `multiple` × base^exponent, with a multiple from 1 up to the base. */
export function splitPower(base: number, size: number): [multiple: number, exponent: number] {
  // A logarithm can fall just short of a whole number, so the nearest is tried first.
  const nearest = Math.round(Math.log(size) / Math.log(base));
  const multipleOf = (exponent: number): number =>
    +(size / power(base, exponent)).toPrecision(MULTIPLE_DIGITS);
  const exponent = multipleOf(nearest) < 1 ? nearest - 1 : nearest;
  return [multipleOf(exponent), exponent];
}

/** Writes 10³, and 5×10³ between the powers. */
export function powerFormat(base: number, locale: Locale): NumberFormat {
  const write = floatFormat(locale, "");
  return (value) => {
    if (!isFinite(value)) return "";
    if (!value) return write(0);
    const [multiple, exponent] = splitPower(base, Math.abs(value));
    const text = (base === Math.E ? "e" : write(base)) + raised(exponent);
    if (multiple !== 1) return `${write(Math.sign(value) * multiple)}×${text}`;
    return value < 0 ? `−${text}` : text;
  };
}
