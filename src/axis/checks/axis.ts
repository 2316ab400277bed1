import { warnOnce } from "../../base/errors.js";
import { isIntlDateFormat } from "../../base/formats/intl.js";
import { numberIn } from "../../base/formats/parse.js";
import { lacksDirective } from "../../base/formats/time.js";
import { isObject, isRecord, toArray, type Dictionary } from "../../base/objects.js";
import { NO_EXTENSION } from "../../base/scales/extension.js";
import { isTemporal, zoneOf, type ScaleInfo } from "../../base/scales/read.js";
import { localZone, utcZone } from "../../base/time/zone.js";
import { needsEvaluation } from "../props/evaluate.js";
import { checkKeys } from "./advice.js";
import { COMPONENT_PROPS, INTERNAL_PROPS, MULTI_FORMAT_KEYS } from "./knownNames.js";
import { checkProps, checkTheme } from "./props.js";

// Warns of likely mistakes in an axis that still draws, such as a format written for another
// library or a scale with no range. All of it is for development, and is left out of production.

/** The tokens of date-fns, Luxon and Moment, as d3 writes them. */
const DIRECTIVES = new Map(
  [
    "yyyy=%Y YYYY=%Y yy=%y YY=%y MMMM=%B MMM=%b MM=%m M=%-m dd=%d DD=%d d=%-d D=%-d",
    "EEEE=%A dddd=%A EEE=%a ddd=%a HH=%H H=%-H hh=%I h=%-I mm=%M ss=%S SSS=%L a=%p A=%p",
  ]
    .flatMap((pairs) => pairs.split(" "))
    .map((pair) => pair.split("=") as [string, string]),
);

const TOKEN = /([a-z])\1*/gi;

/** "0.00" asks a spreadsheet for two decimals, and d3 for none. */
const SPREADSHEET_DECIMALS = /^(\$?)0\.(0+)(%?)$/;

/** Turns "MMM yyyy" into "%b %Y". Gives nothing if the pattern has a token that is not known. */
function translate(pattern: string): string | undefined {
  const tokens = pattern.match(TOKEN);
  if (!tokens?.every((token) => DIRECTIVES.has(token))) return undefined;
  return pattern.replace(TOKEN, (token) => `${DIRECTIVES.get(token)}`);
}

export function checkDateSpecifier(path: string, specifier: unknown): void {
  if (!lacksDirective(specifier)) return;
  warnOnce(
    `\`${path}\` is "${specifier}", which has no % directive, so it cannot write a date. Use a d3-time-format specifier such as "${translate(`${specifier}`) ?? "%b %Y"}", or an Intl.DateTimeFormat.`,
  );
}

/** Warns of a `format` for dates that is written for another library. */
function checkDateFormat(format: unknown): void {
  checkDateSpecifier("format", format);
  if (!isRecord(format) || needsEvaluation(format)) return;
  checkKeys("format", format, MULTI_FORMAT_KEYS);
  for (const unit of MULTI_FORMAT_KEYS) checkDateSpecifier(`format.${unit}`, format[unit]);
}

/** Money with the prefixes of physics, as in "$~s". */
const MONEY_WITH_PREFIX = /\$.*s$/;

/** Whether an axis reaches "G" for billions, or "m" for thousandths, which reads as millions. */
function hasOddPrefix({ type, min, max }: ScaleInfo): boolean {
  const [least, most] = [Math.abs(min), Math.abs(max)].sort((a, b) => a - b);
  const smallest = type === "log" ? least : most;
  return most >= 1e9 || (smallest > 0 && smallest < 1);
}

/** Warns of a `format` for numbers that d3 reads, but not as it was meant. */
function checkNumberFormat(format: unknown, scale: ScaleInfo): void {
  if (typeof format === "string" && MONEY_WITH_PREFIX.test(format) && hasOddPrefix(scale))
    warnOnce(
      `\`format\` is "${format}", which writes billions as $2.5G, and 80 cents as $800m. Use formatMoney("USD").`,
    );
  const match = typeof format === "string" && SPREADSHEET_DECIMALS.exec(format);
  if (!match) return;
  const [, currency, zeros, percent] = match;
  warnOnce(
    `\`format\` is "${format}", which in d3-format asks for no decimals. Use "${currency}.${zeros.length}${percent || "f"}".`,
  );
}

export type FormatFunction = (...args: unknown[]) => unknown;

/** Whether a value would be written as "[object Object]". */
const hasNoText = (value: unknown): boolean =>
  isObject(value) && value.toString === Object.prototype.toString;

/**
 * Wraps a `format` so that it warns if it gives something other than text. It watches the calls
 * that layout makes and adds none, because a format need not expect any other value.
 */
export function watchFormat(format: FormatFunction): FormatFunction {
  if ("onAxis" in format || "changeAxis" in format) return format;
  return (...args) => {
    const label = format(...args);
    if (toArray(label).some(hasNoText))
      warnOnce(
        "`format` returned JSX or another object, but a label is text, so the default labels are shown. Return a string or a list of lines, and draw elements with `renderLabel`.",
      );
    if (typeof label === "function")
      warnOnce(
        "`format` returned a function. Call what makes the format, as in format={formatPi()}.",
      );
    return label;
  };
}

let viewersZone: string | undefined;

/**
 * Warns of a formatter in the viewer's zone on a UTC scale. `Intl` does not say whether a zone was
 * chosen or taken by default, so the viewer's own zone is assumed to be the default.
 */
function checkFormatterZone(format: Intl.DateTimeFormat, instant: number): void {
  viewersZone ??= new Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (!localZone(instant) || format.resolvedOptions().timeZone !== viewersZone) return;
  warnOnce(
    `\`format\` writes in this viewer's zone, but the scale's ticks are in UTC, so a label may name another day. Set \`timeZone\` on the axis, to "UTC" or to "${viewersZone}".`,
  );
}

/** Whether a range holds colours or other things that are no positions. */
export const givesNoPixels = (range: unknown[]): boolean =>
  range.some((output) => typeof output !== "number" && output != null && isNaN(Number(output)));

/** Warns of a lone axis's scale whose range puts labels nowhere, or all in one place. */
function checkRange({ source, domain }: ScaleInfo): void {
  const range = source.range();
  const isDefault = range.length === 2 && range[0] === 0 && range[1] === 1;
  if (givesNoPixels(range))
    warnOnce(
      "The scale's range holds colours or other values that are not pixels, so its axis is empty. Pass a position scale; for a colour scale's legend, scaleRamp(scale).",
    );
  else if (domain.length && (isDefault || !range.length))
    warnOnce(
      "The scale's range was never set, so its labels have no room. Give it pixels, as in scale.range([0, width]), or list it in the `scales` of an AxisFrame, which sets it.",
    );
}

/** Warns of a domain whose dates were given in a form that d3 does not read. */
function checkDates({ domain, extension }: ScaleInfo): void {
  // A scale class has no limits until it has data.
  if (extension === NO_EXTENSION && domain.some((date) => isNaN(Number(date))))
    warnOnce(
      'A time scale\'s domain has an invalid date, so its axis is blank. d3 does not read text: pass new Date("2024-01-01") in place of "2024-01-01".',
    );
}

/**
 * Names that layout ignores, with no warning: Vega's `style`, say, or the `key` of a list's entry.
 */
const HARMLESS = [...INTERNAL_PROPS, ...COMPONENT_PROPS, "style", "key"];

/** The orients that only a polar frame draws. */
const POLAR: unknown[] = ["angle", "radius"];

/** Whether a zone is named, on the axis or anywhere in its theme. */
const namesZone = ({ timeZone, theme }: Dictionary): boolean =>
  [{ timeZone }, theme, ...Object.values(theme ?? {})].some((at) => isObject(at) && at.timeZone);

function checkFormat(props: Dictionary, scale: ScaleInfo): void {
  const { format } = props;
  if (!isTemporal(scale, props.formatType)) return checkNumberFormat(format, scale);
  if (!isIntlDateFormat(format)) return checkDateFormat(format);
  if (scale.type === "time" && !namesZone(props) && zoneOf(scale.source) === utcZone)
    checkFormatterZone(format, scale.min);
}

/** The fix for a step that is given as text, such as "1,5" or "month". */
function stepAdvice(text: string): string {
  const meant = numberIn(text);
  if (Number.isFinite(meant)) return `Pass ${meant}, with a decimal point and no other separator.`;
  return 'Pass a number in domain units, such as 1.5. For an interval such as "month", use `tickCount`.';
}

function checkStep({ tickStep }: Dictionary, scale: ScaleInfo): void {
  if (scale.discrete)
    warnOnce("`tickStep` has no effect on categories. Use `tickCount` or `values`.");
  else if (typeof tickStep === "string" && isNaN(Number(tickStep)))
    warnOnce(
      `\`tickStep\` is "${tickStep}", which is not a number, and has no effect. ${stepAdvice(tickStep)}`,
    );
  else if (Number(tickStep) < 0 && Number.isFinite(Number(tickStep)))
    warnOnce(
      "`tickStep` is negative, and has no effect. Pass a step above zero, also on a reversed axis.",
    );
}

function checkLabels({ labelOnGrid, labelUnit, orient }: Dictionary, scale: ScaleInfo): void {
  if (labelOnGrid && (orient === "top" || orient === "bottom"))
    warnOnce("`labelOnGrid` has no effect on a horizontal axis. Put it on a left or a right one.");
  if (labelUnit && scale.discrete)
    warnOnce(
      "`labelUnit` has no effect on categories. Write the unit in `format`, or in the title.",
    );
}

/** Runs all the checks of one axis. It takes the props as they are before the theme is applied. */
export function checkAxis(given: object, scale: ScaleInfo): void {
  const props = given as Dictionary;
  checkProps("", props, HARMLESS);
  checkTheme(props.theme);
  if (props.format) checkFormat(props, scale);
  if (props.tickStep) checkStep(props, scale);
  checkLabels(props, scale);
  if (scale.type === "time") checkDates(scale);
  if (props.room || POLAR.includes(props.orient)) return;
  // The rest is for an axis outside a frame, where nothing sets its range or widens its domain.
  checkRange(scale);
  if (props.inset)
    warnOnce(
      "`inset` has no effect on a lone axis. Use an `AxisFrame`, or give the scale a shorter range.",
    );
  if (props.nice || props.steady)
    warnOnce(
      "`nice` has no effect on a lone axis, nor has `steady`. Use an `AxisFrame`, or call `nice()` on the scale.",
    );
}
