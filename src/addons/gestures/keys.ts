import type { SVGAttributes } from "react";
import type { Track } from "./track.js";
import { createListeners } from "./useSurface.js";
import { growthOf, indexAmong } from "./values.js";

// The keyboard of pointers, brushes and zooms, and what makes one a slider for screen readers.

/** Page Up and Page Down go this many steps. */
const PAGE = 10;

/** How many steps each key goes to the right or upward. */
const STEPS: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: PAGE,
  PageDown: -PAGE,
};

type KeyPress = Pick<KeyboardEvent, "key" | "ctrlKey" | "metaKey" | "altKey">;

/** A key with Ctrl, ⌘ or Alt belongs to the browser, and no gesture acts on it. */
export const isShortcut = ({ ctrlKey, metaKey, altKey }: KeyPress): boolean =>
  ctrlKey || metaKey || altKey;

/** Whether a key points along the track, as Left and Right do on a horizontal one. */
export const pointsAlong = ({ side }: Track, key: string): boolean =>
  /Left|Right/.test(key) === side.horizontal;

/**
 * How many steps toward the greatest value a key moves a slider. An arrow along the track goes the
 * way that it points, even on a reversed scale. Of the arrows across it, Up and Right raise the
 * value. Home and End go all the way.
 */
export function stepsFor(track: Track, press: KeyPress): number {
  if (isShortcut(press)) return 0;
  if (press.key === "Home") return -Infinity;
  if (press.key === "End") return Infinity;
  const steps = STEPS[press.key] ?? 0;
  if (!pointsAlong(track, press.key)) return steps;
  return steps * (track.side.horizontal ? 1 : -1) * growthOf(track.scale);
}

/**
 * The ARIA attributes of a slider that stands `at` a value. They must be numbers, so a category
 * counts as its index, and a slider with no value rests at its minimum. It can go from `least` to
 * `most`, or else to the ends of the scale.
 */
export function sliderAttributes(
  track: Track,
  at: { value: unknown; text: string; least?: unknown; most?: unknown } | undefined,
): SVGAttributes<SVGGElement> {
  const { scale, side } = track;
  const [min, max] = scale.discrete
    ? [0, Math.max(0, scale.domain.length - 1)]
    : [scale.min || 0, scale.max || 0];
  const numberOf = (value: unknown): number =>
    scale.discrete ? indexAmong(scale.domain, value) : Number(value);
  return {
    role: "slider",
    tabIndex: 0,
    "aria-orientation": side.horizontal ? "horizontal" : "vertical",
    "aria-valuemin": at?.least === undefined ? min : numberOf(at.least),
    "aria-valuemax": at?.most === undefined ? max : numberOf(at.most),
    "aria-valuenow": at ? numberOf(at.value) : min,
    "aria-valuetext": at?.text ?? "None",
  };
}

/**
 * Calls `done` when a key that is down comes up, or when the focus moves first, after which the
 * release might never be seen.
 */
export function afterKey({ code, target }: KeyboardEvent, done: () => void): void {
  const { on, onRemove, removeAll } = createListeners();
  const page = (target as Element).ownerDocument;
  on(page, "keyup", (event: KeyboardEvent) => event.code === code && removeAll(), true);
  on(page, "focusout", removeAll, true);
  onRemove(done);
}
