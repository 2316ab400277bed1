import { parseTime, temporalText } from "../../format/parse.js";
import { instantOf } from "../../labels/formatter.js";
import type { Writing } from "../../labels/label.js";
import type { TickSource } from "../../ticks/source.js";
import { utcZone } from "../../time/zone.js";

/** Categories that are numbers or dates in order, as a continuous scale would have them. */
export interface Order {
  keys: number[];
  source: TickSource;
}

const ISO_START = /^\d{4}-\d\d/;

function isoInstant(value: unknown): number {
  try {
    return ISO_START.test(`${value}`) ? parseTime(value, utcZone, "scale") : NaN;
  } catch {
    // It only starts like a date.
    return NaN;
  }
}

/** How to read the categories as numbers, if the first suggests a way. */
function readerFor(writing: Writing, first: unknown): ((value: unknown) => number) | undefined {
  if (writing.temporal) return (value) => instantOf(writing, value);
  if (temporalText(first) || (typeof first === "string" && ISO_START.test(first)))
    return isoInstant;
  const read = (value: unknown): number => (value === "" || value == null ? NaN : Number(value));
  return typeof first !== "boolean" && !isNaN(read(first)) ? read : undefined;
}

/** The order of some categories, if they have one. A reader can then infer those that are left out. */
export function orderOf(writing: Writing, values: unknown[]): Order | undefined {
  const read = readerFor(writing, values[0]);
  if (!read) return undefined;
  const keys = values.map(read);
  const [first, last] = [keys[0], keys[keys.length - 1]];
  const direction = Math.sign(last - first);
  if (!keys.every((key, i) => isFinite(key) && (!i || Math.sign(key - keys[i - 1]) === direction)))
    return undefined;
  const isText = read === isoInstant;
  const scale = { ...writing.scale, min: Math.min(first, last), max: Math.max(first, last) };
  const calendar = isText ? { ...writing.calendar, zone: utcZone } : writing.calendar;
  return { keys, source: { scale, calendar, temporal: writing.temporal || isText } };
}
