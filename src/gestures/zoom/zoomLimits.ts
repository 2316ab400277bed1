import { isDescending, type ScaleInfo } from "../../scales/read.js";
import { AxisError } from "../../shared/errors.js";
import { readValue } from "../../ticks/given.js";
import { inDomainOrder, type TickSource } from "../../ticks/source.js";
import { indexAmong } from "../track.js";
import type { Stretch } from "./zoomSpace.js";

/** What a zoom may show. */
export interface ZoomLimits {
  /** The domain that shows it all, if the limits have two ends. */
  whole: readonly unknown[] | undefined;
  /** The least and the greatest value of a continuous scale. */
  ends: Stretch;
}

const OPEN: Stretch = [-Infinity, Infinity];

function readEnds(source: TickSource, limits: readonly unknown[]): Stretch {
  if (limits.length !== 2)
    throw new AxisError("limits", limits, "Pass the least and the greatest value: [min, max].");
  const [first, last] = limits.map((end) =>
    typeof end === "number" ? end : Number(readValue(source, end, "limits")),
  );
  if (first === last)
    throw new AxisError("limits", limits, "They leave nothing to show: pass two different values.");
  if (first > last && !isDescending(source.scale))
    throw new AxisError("limits", limits, "They are reversed: pass [min, max].");
  if (first > last) return [last, first];
  // The extent of no data has no ends.
  return [isNaN(first) ? -Infinity : first, isNaN(last) ? Infinity : last];
}

export function readLimits(source: TickSource, limits: readonly unknown[] | undefined): ZoomLimits {
  const { scale } = source;
  if (limits == null) return { whole: undefined, ends: OPEN };
  if (!Array.isArray(limits))
    throw new AxisError("limits", limits, "Pass an array: [min, max], or every category.");
  if (scale.discrete) {
    if (!limits.length && scale.domain.length)
      throw new AxisError("limits", limits, "List every category.");
    const [first, last] = [scale.domain[0], scale.domain.at(-1)].map((value) =>
      indexAmong(limits, value),
    );
    return { whole: last >= 0 && first > last ? limits.toReversed() : limits, ends: OPEN };
  }
  const ends = readEnds(source, limits);
  const isClosed = ends.every(
    (end) => Number.isFinite(end) && !(scale.type === "log" && end * scale.min <= 0),
  );
  return { whole: isClosed ? inDomainOrder(scale, [...ends]) : undefined, ends };
}

export function checkZoom(
  { source, discrete }: ScaleInfo,
  {
    scale,
    onDomainChange,
    minSpan,
    wheel,
  }: Record<"scale" | "onDomainChange" | "minSpan" | "wheel", unknown>,
): void {
  if (!discrete && !source.invert)
    throw new AxisError("scale", scale, "Name a scale that has `invert`, or categories.");
  if (typeof onDomainChange !== "function")
    throw new AxisError(
      "onDomainChange",
      onDomainChange,
      "Pass a function that gives the scale its new domain.",
    );
  if (typeof minSpan !== "number" || minSpan < 0)
    throw new AxisError(
      "minSpan",
      minSpan,
      "Pass 0 or more: data units, milliseconds or a number of categories.",
    );
  if (wheel !== "modifier" && wheel !== "always")
    throw new AxisError("wheel", wheel, 'Use "modifier" or "always".');
}
