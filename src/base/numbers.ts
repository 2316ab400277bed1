export const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(max, value));

/**
 * Reads a length or an angle from a prop. Numeric text is read as a number, and anything missing,
 * NaN or absurdly large gives the `fallback`.
 */
export function toFinite(value: unknown, fallback = 0): number {
  // Below this bound, later sums and products cannot overflow.
  return value != null && Math.abs(+value) < 1e15 ? +value : fallback;
}

/**
 * The largest of `measure` over `items`, and at least `floor`. A spread would overflow the stack on
 * long lists.
 */
export function largest<T>(
  items: readonly T[],
  measure: (item: T, index: number) => number,
  floor = 0,
): number {
  let most = floor;
  for (let i = 0; i < items.length; i++) most = Math.max(most, measure(items[i], i));
  return most;
}

/** The smallest of `measure` over `items`, or Infinity if there are none. */
export const smallest = <T>(
  items: readonly T[],
  measure: (item: T, index: number) => number,
): number => -largest(items, (item, i) => -measure(item, i), -Infinity);

/** The distances between neighbours. */
export const gapsOf = (numbers: readonly number[]): number[] =>
  numbers.slice(1).map((number, i) => Math.abs(number - numbers[i]));

/** The middle number, or the lower of the two in the middle. */
export const lowMedian = (numbers: readonly number[]): number =>
  [...numbers].sort((a, b) => a - b)[(numbers.length - 1) >> 1];
