import { needsEvaluation } from "../encode/evaluate.js";
import { lacksDirective } from "../format/time.js";
import { warnOnce } from "../shared/errors.js";
import { localZone } from "../time/zone.js";
import { isRecord } from "../shared/objects.js";
import { MULTI_FORMAT_KEYS } from "./knownNames.js";
import { checkKeys } from "./unknown.js";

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

/** The d3 specifier for another library's pattern of dates, if all of its tokens are known. */
function translate(pattern: string): string | undefined {
  const tokens = pattern.match(TOKEN);
  if (!tokens?.every((token) => DIRECTIVES.has(token))) return undefined;
  return pattern.replace(TOKEN, (token) => `${DIRECTIVES.get(token)}`);
}

function checkDateSpecifier(path: string, specifier: unknown): void {
  if (!lacksDirective(specifier)) return;
  warnOnce(
    `\`${path}\` is "${specifier}", which has no % directive, so it cannot write a date. Use a d3-time-format specifier such as "${translate(`${specifier}`) ?? "%b %Y"}", or an Intl.DateTimeFormat.`,
  );
}

/** Warns of a `format` for dates that is written for another library. */
export function checkDateFormat(format: unknown): void {
  checkDateSpecifier("format", format);
  if (!isRecord(format) || needsEvaluation(format)) return;
  checkKeys("format", format, MULTI_FORMAT_KEYS);
  for (const unit of MULTI_FORMAT_KEYS) checkDateSpecifier(`format.${unit}`, format[unit]);
}

/** Warns of a `format` for numbers that d3 reads, but not as it was meant. */
export function checkNumberFormat(format: unknown): void {
  const match = typeof format === "string" && SPREADSHEET_DECIMALS.exec(format);
  if (!match) return;
  const [, currency, zeros, percent] = match;
  warnOnce(
    `\`format\` is "${format}", which in d3-format asks for no decimals. Use "${currency}.${zeros.length}${percent || "f"}".`,
  );
}

let viewersZone: string | undefined;

/** A formatter that names no zone takes the viewer's, and does not tell that it did. */
export function checkFormatterZone(format: Intl.DateTimeFormat, instant: number): void {
  viewersZone ??= new Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (!localZone(instant) || format.resolvedOptions().timeZone !== viewersZone) return;
  warnOnce(
    `\`format\` writes in this viewer's zone, but the scale's ticks are in UTC, so a label may name another day. Set \`timeZone\` on the axis, to "UTC" or to "${viewersZone}".`,
  );
}
