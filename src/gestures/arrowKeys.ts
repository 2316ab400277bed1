import type { ScaleInfo } from "../scales/read.js";
import type { Track } from "./track.js";

/** Page Up and Page Down go this many steps. */
const PAGE = 10;

/** Steps to the right or upward. */
const STEPS: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: PAGE,
  PageDown: -PAGE,
};

type KeyPress = Pick<KeyboardEvent, "key" | "ctrlKey" | "metaKey" | "altKey">;

/** Such keys belong to the browser. */
export const isShortcut = ({ ctrlKey, metaKey, altKey }: KeyPress): boolean =>
  ctrlKey || metaKey || altKey;

/** Whether pixels grow (1) or shrink (-1) toward the greatest value, or the last category. */
export function growthOf(scale: ScaleInfo): number {
  const { discrete, domain, min, max, position } = scale;
  const [first, last] = discrete ? [domain[0], domain.at(-1)] : [min, max];
  return Math.sign(position(last) - position(first)) || Math.sign(scale.end - scale.start);
}

/**
 * How many steps toward the greatest value a key moves a slider, which goes the way that the arrow
 * points. Home and End go all the way, and other keys nowhere.
 */
export function stepsFor({ scale, side }: Track, press: KeyPress): number {
  if (isShortcut(press)) return 0;
  if (press.key === "Home") return -Infinity;
  if (press.key === "End") return Infinity;
  return (STEPS[press.key] ?? 0) * (side.horizontal ? 1 : -1) * growthOf(scale);
}
