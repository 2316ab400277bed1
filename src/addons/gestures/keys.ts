import type { SVGAttributes } from "react";
import type { ScaleInfo } from "../../base/scales/read.js";
import { indexAmong, type Track } from "./track.js";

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

export const pointsAlong = ({ side }: Track, key: string): boolean =>
  /Left|Right/.test(key) === side.horizontal;

/**
 * How many steps toward the greatest value a key moves a slider. A key that points along it goes that
 * way, and of those across it, Up and Right raise the value. Home and End go all the way.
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
 * The attributes of a slider on a track. A category counts as its index. With no value, it rests at
 * the least. It can go from `least` to `most`, or else to the ends of the scale.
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
