import { resolveLocale } from "../format/locale.js";
import { floatFormat, significand } from "../format/number.js";
import { parseNumber } from "../format/parse.js";
import { cached } from "../shared/cache.js";
import { AxisError } from "../shared/errors.js";
import { clamp } from "../shared/numbers.js";
import { parsedProp } from "./data.js";
import type { Scale } from "./Scale.js";
import type { ScaleTick } from "./types.js";

/** A finite number from the data or an option, or null for a gap. */
export function parseFinite(scale: Scale, raw: unknown): number | null {
  const value = parseNumber(raw, parsedProp(scale));
  return isFinite(value) ? value : null;
}

const intlFor = cached(100, (json: string): Intl.NumberFormat => {
  const [tag, options, format] = JSON.parse(json);
  // The user's digits replace ours, since a minimum above their maximum is an error.
  const setsDigits = Object.keys(format ?? {}).some((name) => name.endsWith("Digits"));
  try {
    return new Intl.NumberFormat(tag, { ...(!setsDigits && options), ...format });
  } catch {
    throw new AxisError("ticks.format", format, "Pass the options of an Intl.NumberFormat.");
  }
});

/** A number in the scale's locale and `ticks.format`. `Intl` writes it, as in Chart.js, unless the locale is one of d3's. */
export function writeNumber(
  { chart, options }: Scale,
  value: number,
  digits: Intl.NumberFormatOptions,
): string {
  const locale = resolveLocale(chart.host.locale);
  if (chart.host.locale && !locale.tag) return floatFormat(locale)(value);
  return intlFor(JSON.stringify([locale.tag ?? "en-US", digits, options.ticks.format])).format(
    value + 0,
  );
}

const decimalsOf = (value: number): number =>
  value && isFinite(value) ? clamp(-significand(value)[1], 0, 20) : 0;
const needsExponent = (size: number): boolean => size > 1e15 || (size > 0 && size < 1e-4);

/** A value with the digits that it needs. */
export const writeAlone = (scale: Scale, value: number): string =>
  writeNumber(scale, value, {
    maximumSignificantDigits: 15,
    notation: needsExponent(Math.abs(value)) ? "scientific" : "standard",
  });

/** A tick with the decimals of the step, and more if it falls between steps. */
export function writeTick(this: Scale, value: number, _index: number, ticks: ScaleTick[]): string {
  // The older spelling passes bare values.
  const at = (i: number): number => Number(ticks.at(i)?.value ?? ticks.at(i));
  // The first step is a short one if it starts at the user's `min`.
  const step = +Math.abs(ticks.length > 3 ? at(2) - at(1) : at(1) - at(0)).toPrecision(3);
  if (!value || !step) return writeAlone(this, value);
  if (needsExponent(Math.max(Math.abs(at(0)), Math.abs(at(-1)))))
    return writeNumber(this, value, { notation: "scientific", maximumSignificantDigits: 15 });
  const least = step < 1 && !this.options.ticks.format ? decimalsOf(step) : 0;
  const most = clamp(
    decimalsOf(value),
    least,
    Math.min(20, Math.max(least, 2 - Math.floor(Math.log10(step)), 2)),
  );
  return writeNumber(this, value, { minimumFractionDigits: least, maximumFractionDigits: most });
}
