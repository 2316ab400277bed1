import { defaultLocale } from "../../format/locale.js";
import type { NumberFormat } from "../../format/number.js";
import type { Writing } from "../../labels/label.js";
import type { TickValues } from "../../scales/extension.js";
import { AxisError } from "../../shared/errors.js";
import { logBase, spansPowers } from "../../ticks/powers.js";
import { powerFormat, splitPower } from "./powers.js";

/** The multiples that are labelled among d3's ticks, where those hold fewer than two powers. */
const ROUND_MULTIPLES = [1, 2, 5];

/** Without `fit`, a log axis has d3's tick at every multiple, which are too many to label. */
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

/** A `format` that writes powers of a base, as 10⁻³ or 2⁴⁰, and the values between them as 5×10³. */
export function formatPower(base = 10): (value: number | { valueOf(): number }) => string {
  if (!(base > 1 && base < Infinity)) throw new AxisError("base", base, "Use a number above 1.");
  const write = powerFormat(base, defaultLocale);
  return Object.assign((value: unknown) => write(Number(value)), {
    axiskit: (writing: Writing, ticks: TickValues) => formatOnAxis(base, writing, ticks),
    writesPowers: true,
  });
}
