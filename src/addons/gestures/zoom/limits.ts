import { AxisError, warnOnce } from "../../../base/errors.js";
import { isDescending, type ScaleInfo } from "../../../base/scales/read.js";
import { readList, readNumber, readSpan } from "../../../base/ticks/readProps.js";
import { inDomainOrder, type TickSource } from "../../../base/ticks/source.js";
import { hasExtent, type Track } from "../track.js";
import { indexAmong, type Domain } from "../values.js";
import type { Stretch } from "./space.js";

// Reads and checks the props of `AxisZoom`.

/** What a zoom may show. */
export interface ZoomLimits {
  /** The domain that shows it all, if the limits have two ends. */
  whole: Domain | undefined;
  /**
   * The least and the greatest value of a continuous scale. With one row of data, they are equal.
   */
  ends: Stretch;
}

const OPEN: Stretch = [-Infinity, Infinity];

/**
 * The domain between two ends, unless the scale cannot show it, as a log scale cannot show zero.
 */
function domainBetween(scale: ScaleInfo, ends: Stretch): Domain | undefined {
  const canPlace = (end: number): boolean =>
    Number.isFinite(end) && !(scale.type === "log" && end * scale.min <= 0);
  return ends[0] < ends[1] && ends.every(canPlace) ? inDomainOrder(scale, [...ends]) : undefined;
}

/** A list of categories, turned round if it runs against the domain. */
function readCategories({ scale }: TickSource, given: unknown, prop: string): Domain | undefined {
  const list = given == null ? [] : Array.from(readList(given, prop));
  const [first, last] = [scale.domain[0], scale.domain.at(-1)].map((value) =>
    indexAmong(list, value),
  );
  if (!list.length) return undefined;
  return last >= 0 && first > last ? list.reverse() : list;
}

export function readLimits(source: TickSource, limits: unknown): ZoomLimits {
  if (source.scale.discrete) return { whole: readCategories(source, limits, "limits"), ends: OPEN };
  const ends = readSpan(source, limits, "limits") ?? OPEN;
  return { whole: domainBetween(source.scale, ends), ends };
}

/** The domain that `resetTo` gives, as far as it is within the limits. */
export function readResetTo(
  source: TickSource,
  resetTo: unknown,
  { ends: [least, most] }: ZoomLimits,
): Domain | undefined {
  if (source.scale.discrete) return readCategories(source, resetTo, "resetTo");
  const span = readSpan(source, resetTo, "resetTo");
  return span && domainBetween(source.scale, [Math.max(span[0], least), Math.min(span[1], most)]);
}

type Checked = Record<"scale" | "onDomainChange" | "wheel" | "drag", unknown>;

export function checkZoom({ source, discrete }: ScaleInfo, props: Checked): void {
  const { scale, onDomainChange, wheel, drag } = props;
  if (!discrete && !source.invert)
    throw new AxisError("scale", scale, "Name a scale that has `invert`, or categories.");
  if (typeof onDomainChange !== "function")
    throw new AxisError(
      "onDomainChange",
      onDomainChange,
      "Pass a function that gives the scale its new domain.",
    );
  if (wheel !== "modifier" && wheel !== "always")
    throw new AxisError("wheel", wheel, 'Use "modifier" or "always".');
  if (drag !== "pan" && drag !== "select")
    throw new AxisError("drag", drag, 'Use "pan" or "select".');
}

/** Warns of `limits` that are most likely a mistake, though they still work. */
export function checkLimits(track: Track, limits: readonly unknown[] | undefined): void {
  const { scale, writing } = track;
  if (limits?.length !== 2 || !hasExtent(track)) return;
  if (scale.discrete) {
    // Two limits stand for [min, max] on other scales, but on categories for just those two.
    if (scale.domain.length > 2)
      warnOnce(
        "On categories, `limits` lists every one of them, and not only the first and the last.",
      );
    return;
  }
  const [first, last] = limits.map((end) => readNumber(writing, end, "limits"));
  if (first > last && Number.isFinite(first - last) && !isDescending(scale))
    warnOnce("`limits` are reversed, and were read the other way round. Pass [min, max].");
}
