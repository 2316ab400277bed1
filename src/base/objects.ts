export type Dictionary = Record<string, unknown>;

export const isObject = (value: unknown): value is Dictionary =>
  typeof value === "object" && value !== null;

/** Whether a value is an object of named entries, and not a list or a date. */
export const isRecord = (value: unknown): value is Dictionary =>
  isObject(value) && Object.prototype.toString.call(value) === "[object Object]";

export const toArray = <T>(value: T | readonly T[]): T[] =>
  Array.isArray(value) ? value : [value as T];

/** Copies the entries that are set onto `target`: null and undefined leave what was there. */
export function assignSet<T extends object>(target: T, source: object | undefined): T {
  for (const key in source) {
    const value = (source as Dictionary)[key];
    if (value != null) (target as Dictionary)[key] = value;
  }
  return target;
}

/** Unlike `instanceof`, this knows a date that was made in another window. */
export const isDate = (value: unknown): value is Date =>
  value instanceof Date ||
  (isObject(value) && Object.prototype.toString.call(value) === "[object Date]");

/**
 * Whether a value is a `Date`, or a date of Luxon, Day.js or Moment. d3's scales accept those too,
 * because they convert to epoch milliseconds.
 */
export const isDateLike = (value: unknown): boolean =>
  isDate(value) ||
  (isObject(value) && !!(value.toDate ?? value.toJSDate) && typeof value.valueOf() === "number");

/**
 * Does what `assignSet` does, into a new object. It copies all keys at once, because engines read
 * such an object faster than one that grew a key at a time.
 */
export function withSet<T extends object>(base: T, source: object): T {
  const merged = Object.assign({}, base, source) as Dictionary;
  for (const key in source) {
    if ((source as Dictionary)[key] == null) merged[key] = (base as Dictionary)[key];
  }
  return merged as T;
}

/** Whether two objects have the very same value under every name. */
export function sameEntries(a: object | undefined, b: object): boolean {
  const isSame = (name: string): boolean => (a as Dictionary)[name] === (b as Dictionary)[name];
  return !!a && Object.keys(a).every(isSame) && Object.keys(b).every(isSame);
}
