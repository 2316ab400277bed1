import { clamp } from "../../shared/numbers.js";
import type { Edges } from "../window.js";

/** What a press takes hold of: the edge at that index, the whole window, or nothing, so that it draws a new one. */
export type Grip = 0 | 1 | "window" | "outside";

/** How many pixels from an edge a press takes hold of it. */
export const REACH = { mouse: 6, touch: 16 };

/**
 * The pixels in which each edge is taken, from its inner end to its outer one. As a window gets
 * short they move outside it, and what is left between them is never too small to hit.
 */
export function handleZones([from, to]: Edges, reach: number): Edges[] {
  const length = Math.abs(to - from);
  const inside = clamp((length - 2 * reach) / 4, 0, reach);
  const lacking = Math.max(0, reach - length) / 2;
  const direction = Math.sign(to - from) || 1;
  return [from, to].map((edge, i) => {
    const outward = i ? direction : -direction;
    return [edge + outward * (lacking - inside), edge + outward * (lacking + reach)];
  });
}

const isBetween = (pixel: number, [a, b]: Edges): boolean => (pixel - a) * (pixel - b) <= 0;

export function gripAt(edges: Edges | undefined, pixel: number, reach: number): Grip {
  if (!edges) return "outside";
  const [first, second] = handleZones(edges, reach);
  if (isBetween(pixel, [first[0], second[0]])) return "window";
  if (isBetween(pixel, first)) return 0;
  return isBetween(pixel, second) ? 1 : "outside";
}
