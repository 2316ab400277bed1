/** Enough to reach the last digit of a float. */
const HALVINGS = 64;

/** The number nearest to `fails` that passes `test`, between one that fails it and one that passes. */
export function boundaryOf(fails: number, passes: number, test: (at: number) => boolean): number {
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (fails + passes) / 2;
    if (test(middle)) passes = middle;
    else fails = middle;
  }
  return passes;
}

/** The first index below `length` that passes `test`, which all later ones pass too; else `length`. */
export function firstIndex(length: number, test: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The index whose pixel is nearest to `pixel`, or -1 if there is none. The pixels only rise or only fall. */
export function nearestIndex(
  length: number,
  pixelAt: (index: number) => number,
  pixel: number,
): number {
  if (!length) return -1;
  const direction = pixelAt(0) > pixelAt(length - 1) ? -1 : 1;
  const past = (index: number): number => direction * (pixelAt(index) - pixel);
  const after = firstIndex(length - 1, (index) => past(index) >= 0);
  return after && -past(after - 1) < past(after) ? after - 1 : after;
}
