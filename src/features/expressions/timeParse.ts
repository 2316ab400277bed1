import { range } from "d3-array";
import { fillIn } from "../../base/formats/dateSpecifiers.js";
import type { Locale } from "../../base/formats/locale.js";
import { fromWall, HOUR, MINUTE, SECOND, type Zone } from "../../base/time/zone.js";
import { sampleMonth, sampleWeekday } from "../locales/dates.js";

// The parser behind the expression functions `timeParse` and `utcParse`. d3-time-format has one,
// but it reads only local time and UTC, and an app might then ship that package twice.

/** What was read for each directive, such as { Y: 2024, b: 0 }. A name is stored as its index. */
type Fields = Record<string, number | undefined>;

/** The directives that stand for several others. */
const COMPOSITES: Record<string, string> = {
  c: "%m/%d/%Y, %I:%M:%S %p",
  x: "%m/%d/%Y",
  X: "%I:%M:%S %p",
};

/** The most digits that each numeric directive reads. */
const DIGITS: Fields = {
  Y: 4,
  y: 2,
  q: 1,
  m: 2,
  d: 2,
  e: 2,
  j: 3,
  H: 2,
  I: 2,
  M: 2,
  S: 2,
  L: 3,
  f: 6,
  Q: 16,
  s: 13,
};

const OFFSET = /^(?:z|([-+])(\d\d):?(\d\d)?)/;

/** Two-digit years up to this are after 2000, as in POSIX. */
const LAST_YEAR_AFTER_2000 = 68;

/** The words that a directive can stand for, in lower case. */
function namesOf(locale: Locale, code: string): string[] {
  const samples: Record<string, number[] | undefined> = {
    a: range(7).map(sampleWeekday),
    b: range(12).map(sampleMonth),
    p: [0, 12 * HOUR],
  };
  const instants = samples[code.toLowerCase()];
  if (!instants) throw new Error(`a date cannot be read with %${code}`);
  return instants.map((instant) => locale.time(`%${code}`)(new Date(instant)).toLowerCase());
}

/** Reads one directive from the start of a text, and gives its value and its length. */
function readDirective(code: string, text: string, locale: Locale): [number, number] | undefined {
  const digits = DIGITS[code];
  if (digits) {
    const [number] = /^\s*\d+/.exec(text.slice(0, digits)) ?? [];
    return number ? [+number, number.length] : undefined;
  }
  if (code === "Z") {
    const [offset, sign = "+", hours = 0, minutes = 0] = OFFSET.exec(text) ?? [];
    return offset ? [+`${sign}${+hours * HOUR + +minutes * MINUTE}`, offset.length] : undefined;
  }
  const names = namesOf(locale, code);
  const [name] = names.filter((word) => text.startsWith(word)).sort((a, b) => b.length - a.length);
  return name ? [names.indexOf(name), name.length] : undefined;
}

function readFields(text: string, specifier: string, locale: Locale): Fields | undefined {
  const fields: Fields = {};
  let rest = text.toLowerCase();
  for (const [literal, code] of specifier.matchAll(/%[-_0]?([^%])|%%|./gs)) {
    if (!code && rest[0] !== literal[0].toLowerCase()) return undefined;
    const found = code ? readDirective(code, rest, locale) : [0, 1];
    if (!found) return undefined;
    if (code) fields[code] = found[0];
    rest = rest.slice(found[1]);
  }
  return rest ? undefined : fields;
}

function dayOf({ y = NaN, q = 1, ...fields }: Fields): number {
  const century = y > LAST_YEAR_AFTER_2000 ? 1900 : 2000;
  const year = fields.Y ?? (century + y || 1900);
  const month = fields.B ?? fields.b ?? (fields.m ?? q * 3 - 2) - 1;
  return new Date(0).setUTCFullYear(year, month, fields.j ?? fields.d ?? fields.e ?? 1);
}

function clockOf({ H, I = 0, p, M = 0, S = 0, L, f = 0 }: Fields): number {
  const hours = p === undefined ? (H ?? I) : ((H ?? I) % 12) + 12 * p;
  return hours * HOUR + M * MINUTE + S * SECOND + (L ?? Math.floor(f / 1e3));
}

/** Reads a text by a d3-time-format specifier, in any zone. Gives null if it does not match. */
export function parseBySpecifier(
  text: string,
  specifier: string,
  locale: Locale,
  zone: Zone,
): Date | null {
  const fields = readFields(
    text,
    fillIn(specifier, (code) => COMPOSITES[code]),
    locale,
  );
  if (!fields) return null;
  if (fields.Q !== undefined) return new Date(fields.Q);
  if (fields.s !== undefined) return new Date(fields.s * SECOND + (fields.L ?? 0));
  const wall = dayOf(fields) + clockOf(fields);
  return new Date(fields.Z === undefined ? fromWall(zone, wall) : wall - fields.Z);
}
