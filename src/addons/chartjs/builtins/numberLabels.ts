import { cached } from "../../../base/cache.js";
import { AxisError } from "../../../base/errors.js";
import { floatFormat, significand } from "../../../base/formats/number.js";
import { parseNumber } from "../../../base/formats/parse.js";
import { MOST_DECIMALS } from "../../../base/labels/numbers.js";
import { clamp } from "../../../base/numbers.js";
import { resolveLocale } from "../../../features/locales/feature.js";
import { plainLabel } from "../base/mergeOptions.js";
import type { Scale } from "../base/Scale.js";
import type { ScaleTick } from "../chart/chart.js";
import { parsedProp } from "../chart/datasets.js";

/** A finite number from the data or an option, or null for a gap. */
export function parseFinite(scale: Scale, raw: unknown): number | null {
  const value = parseNumber(raw, parsedProp(scale));
  return isFinite(value) ? value : null;
}

const CACHED_FORMATS = 100;
/** The most digits that a double holds. */
const MOST_DIGITS = 15;
/** Beyond these sizes, numbers are written with an exponent. */
const [SMALLEST_PLAIN, LARGEST_PLAIN] = [1e-4, 1e15];
/** A tick between steps has up to this many decimals more than the step's first digit. */
const EXTRA_DECIMALS = 2;

const intlFor = cached(CACHED_FORMATS, (json: string): Intl.NumberFormat => {
  const [tag, options, format] = JSON.parse(json);
  // The user's digits replace all of ours, since `Intl` throws if our minimum is above their
  // maximum.
  const setsDigits = Object.keys(format ?? {}).some((name) => name.endsWith("Digits"));
  try {
    return new Intl.NumberFormat(tag, { ...(!setsDigits && options), ...format });
  } catch {
    throw new AxisError("ticks.format", format, "Pass the options of an Intl.NumberFormat.");
  }
});

/**
 * A number in the scale's locale and `ticks.format`. `Intl` writes it, as in Chart.js, unless the
 * locale is one of d3's.
 */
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
  value && isFinite(value) ? clamp(-significand(value)[1], 0, MOST_DECIMALS) : 0;
const needsExponent = (size: number): boolean =>
  size > LARGEST_PLAIN || (size > 0 && size < SMALLEST_PLAIN);

/** A value with the digits that it needs. */
export const writeValue = (scale: Scale, value: number): string =>
  writeNumber(scale, value, {
    maximumSignificantDigits: MOST_DIGITS,
    notation: needsExponent(Math.abs(value)) ? "scientific" : "standard",
  });

/** A tick with the decimals of the step, and more if it falls between steps. */
export function writeTick(this: Scale, value: number, _index: number, ticks: ScaleTick[]): string {
  // A Chart.js 2 class passes bare values.
  const at = (i: number): number => Number(ticks.at(i)?.value ?? ticks.at(i));
  // The first step is a short one if it starts at the user's `min`.
  const step = +Math.abs(ticks.length > 3 ? at(2) - at(1) : at(1) - at(0)).toPrecision(3);
  if (!value || !step) return writeValue(this, value);
  if (needsExponent(Math.max(Math.abs(at(0)), Math.abs(at(-1)))))
    return writeNumber(this, value, {
      notation: "scientific",
      maximumSignificantDigits: MOST_DIGITS,
    });
  const least = step < 1 && !this.options.ticks.format ? decimalsOf(step) : 0;
  const allowed = EXTRA_DECIMALS + Math.max(0, -Math.floor(Math.log10(step)));
  const most = clamp(decimalsOf(value), least, clamp(allowed, least, MOST_DECIMALS));
  return writeNumber(this, value, { minimumFractionDigits: least, maximumFractionDigits: most });
}

/**
 * On a log scale Chart.js labels these leading digits, and every tick in the last fifth of the
 * list.
 */
const LABELLED_SIGNIFICANDS = [1, 2, 3, 5, 10, 15];
const ALL_LABELLED_PAST = 0.8;

/** Whether a value has leading digits that Chart.js labels anywhere on a logarithmic scale. */
export const hasRoundDigits = (value: number, significand?: number): boolean =>
  LABELLED_SIGNIFICANDS.includes(significand || +value.toExponential().split("e")[0]);

function logarithmic(this: Scale, value: number, index: number, ticks: ScaleTick[]): string {
  const isLabelled =
    !value ||
    hasRoundDigits(value, ticks[index]?.significand) ||
    index > ALL_LABELLED_PAST * ticks.length;
  return isLabelled ? writeValue(this, value) : "";
}

/** Chart.js's ready-made functions for `ticks.callback`. */
export const Ticks = { formatters: { values: plainLabel, numeric: writeTick, logarithmic } };
