import type { SVGAttributes } from "react";
import { directionOf } from "../../axis/steps/side.js";
import { toFinite } from "../../base/numbers.js";
import type { ScaleInfo } from "../../base/scales/read.js";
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

/** A 32-bit float holds every whole number up to this. In milliseconds it is nearly five hours. */
const EXACT_FLOATS = 2 ** 24;
/** Numbers this many times larger than the span of their axis differ only in their last digits. */
const FAR_FROM_ZERO = 1000;

/**
 * What a slider's numbers are counted from. Chromium keeps them as 32-bit floats, in which two
 * times under two minutes apart are equal, and a step that leaves the number equal is not spoken.
 * So large values are counted from just below the current one. The start of the axis would not do,
 * because on a live chart the number would then change, and be spoken, while the slider rests.
 */
function originFor({ type, min, max }: ScaleInfo, value: number): number {
  const span = max - min;
  const isPrecise = type !== "time" && !(span && Math.abs(value) > FAR_FROM_ZERO * span);
  if (isPrecise) return 0;
  const lap = type === "time" ? EXACT_FLOATS : 2 ** Math.ceil(Math.log2(span) + 1);
  return Math.floor(value / lap) * lap;
}

/** The number of a slider with no value. No first step is likely to equal it, and go unspoken. */
const NO_VALUE = -0.001;

/** Where a slider stands, and how far it can go if not to the ends of the scale. */
export interface Standing {
  value: unknown;
  least?: unknown;
  most?: unknown;
}

/** A slider's least, current and greatest number. A category counts as its index. */
function numbersOf(scale: ScaleInfo, at: Standing | undefined): number[] {
  const [min, max] = scale.discrete
    ? [0, Math.max(0, scale.domain.length - 1)]
    : [scale.min || 0, scale.max || 0];
  if (!at) return [NO_VALUE, NO_VALUE, toFinite(max - min)];
  const numberOf = (value: unknown): number =>
    scale.discrete ? indexAmong(scale.domain, value) : Number(value);
  const now = numberOf(at.value);
  const least = Math.min(now, at.least === undefined ? min : numberOf(at.least));
  const most = Math.max(now, at.most === undefined ? max : numberOf(at.most));
  const origin = scale.discrete ? 0 : originFor(scale, now);
  return [least, now, most].map((number) => number - origin);
}

/** What makes an element a slider along a track. */
export const sliderRole = ({ side }: Track): SVGAttributes<SVGGElement> => ({
  role: "slider",
  tabIndex: 0,
  "aria-orientation": directionOf(side),
});

/** The attributes of a slider that stands `at` a value, or at none, and says `text`. */
export function sliderAttributes(
  track: Track,
  at: Standing | undefined,
  text: string,
): SVGAttributes<SVGGElement> {
  const [least, now, most] = numbersOf(track.scale, at);
  return {
    ...sliderRole(track),
    "aria-valuemin": least,
    "aria-valuemax": most,
    "aria-valuenow": now,
    "aria-valuetext": text,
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
