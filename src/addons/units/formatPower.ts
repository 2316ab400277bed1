import { AxisError } from "../../base/errors.js";
import { defaultLocale, type Locale } from "../../base/formats/locale.js";
import { floatFormat, type NumberFormat } from "../../base/formats/number.js";
import type { Writing } from "../../base/labels/label.js";
import type { TickValues } from "../../base/scales/extension.js";
import { logBase, power, spansPowers } from "../../base/ticks/powers.js";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
/** The multiple is rounded to this many digits, to remove the error of dividing by a power. */
const MULTIPLE_DIGITS = 12;

const raised = (exponent: number): string =>
  `${exponent}`.replace("-", "⁻").replace(/\d/g, (digit) => SUPERSCRIPTS[+digit]);

/** A size as `multiple` × base^exponent, with a multiple from 1 up to the base. */
function splitPower(base: number, size: number): [multiple: number, exponent: number] {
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

/** If a log axis spans fewer than two powers, these multiples of a power are labelled too. */
const ROUND_MULTIPLES = [1, 2, 5];

/**
 * Whether these are d3's own log ticks, at 1 to 9 times each power, which are too many to label.
 */
function hasEveryMultiple({ scale }: Writing, { values, count }: TickValues): boolean {
  if (scale.type !== "log" || !count || !spansPowers(scale)) return false;
  return `${values}` === `${scale.source.ticks?.(count)}`;
}

function formatOnAxis(base: number, writing: Writing, ticks: TickValues): NumberFormat {
  const write = powerFormat(base, writing.locale);
  if (base !== logBase(writing.scale) || !hasEveryMultiple(writing, ticks)) return write;
  const multipleOf = (value: unknown): number => splitPower(base, Math.abs(Number(value)))[0];
  const powers = ticks.values.filter((value) => multipleOf(value) === 1);
  const labelled = powers.length > 1 ? [1] : ROUND_MULTIPLES;
  return (value) => (labelled.includes(multipleOf(value)) ? write(value) : "");
}

/**
 * A `format` that writes powers of a base, as 10⁻³ or 2⁴⁰, and the values between them as 5×10³.
 */
export function formatPower(base = 10): (value: number | { valueOf(): number }) => string {
  if (!(base > 1 && base < Infinity)) throw new AxisError("base", base, "Use a number above 1.");
  const write = powerFormat(base, defaultLocale);
  return Object.assign((value: unknown) => write(Number(value)), {
    onAxis: (writing: Writing, ticks: TickValues) => formatOnAxis(base, writing, ticks),
    writesPowers: true,
  });
}
