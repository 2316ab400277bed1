import { showsYears } from "../../labels/exactNumbers.js";
import type { Writing } from "../../labels/label.js";
import { clamp, toFinite } from "../../shared/numbers.js";
import type { TickSettings } from "../../ticks/source.js";

/** The distance between ticks in em: the least that reads well, and the best. */
export const SPACING = {
  horizontal: { least: 3.8, best: 7.5 },
  vertical: { least: 1.95, best: 3.8 },
};

const COUNTS = { least: 3, most: 100 };

/** The number of ticks that reads well on a length. */
export const readableCount = (length: number, spacing: number, size: number): number =>
  clamp(length / (spacing * (size || 1)), COUNTS.least, COUNTS.most);

/** The least stride at which labels could fit at all. */
export const leastStride = (count: number, length: number, size: number): number =>
  clamp(Math.ceil((size * (count - 1)) / (length || 1) - 0.01), 1, count);

/** The least step: the user's, and a whole year on an axis of years that has two. */
export function leastStepOf(writing: Writing, { tickMinStep }: TickSettings): number {
  const { min, max } = writing.scale;
  const hasWholeYears = showsYears(writing) && Math.floor(max) - Math.ceil(min) >= 1;
  return Math.max(toFinite(tickMinStep), hasWholeYears ? 1 : 0);
}
