import type { SVGAttributes } from "react";
import { indexAmong, type Track } from "./track.js";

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
