export type Dictionary = Record<string, unknown>;

export const isObject = (value: unknown): value is Dictionary => typeof value === "object" && value !== null;

export const toArray = <T>(value: T | readonly T[]): T[] => (Array.isArray(value) ? value : [value as T]);

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));

/** Whether a number can be a pixel position. The bound leaves room for arithmetic that cannot overflow. */
export const isDrawable = (value: number): boolean => Math.abs(value) < 1e15;

/** A length or an angle from a prop, which may be missing, a numeric string or the result of bad data. */
export function toFinite(value: unknown, fallback = 0): number {
  return value != null && isDrawable(+value) ? +value : fallback;
}

/** The largest of `measure` over `items`, and at least `floor`. A spread would overflow the stack on long lists. */
export function largest<T>(items: readonly T[], measure: (item: T, index: number) => number, floor = 0): number {
  return items.reduce((most, item, index) => Math.max(most, measure(item, index)), floor);
}

/** Copies the entries that are set onto `target`: null and undefined leave what was there. */
export function assignSet<T extends object>(target: T, source: object | undefined): T {
  for (const key in source) {
    const value = (source as Dictionary)[key];
    if (value != null) (target as Dictionary)[key] = value;
  }
  return target;
}
