import { clamp, toFinite } from "../../shared/numbers.js";

/** What `offset` adds at each end, as shares of the span from `min` to `max`, and the share of the length left to that span. */
export interface Offsets {
  start: number;
  end: number;
  factor: number;
}

/** The most that an end gets: with one or two instants, and with more. */
const [MOST_FOR_FEW, MOST_FOR_MANY] = [0.5, 0.25];

/** Half of the first gap between instants and half of the last, given their shares of the span. */
export function offsetsAround(shares: number[]): Offsets {
  const { length } = shares;
  const wanted =
    length === 1
      ? [1 - shares[0], shares[0]]
      : [(shares[1] - shares[0]) / 2, (shares[length - 1] - shares[length - 2]) / 2];
  const most = length > 2 ? MOST_FOR_MANY : MOST_FOR_FEW;
  const [start, end] = wanted.map((share) => clamp(toFinite(share), 0, most));
  return { start, end, factor: 1 / (start + 1 + end) };
}
