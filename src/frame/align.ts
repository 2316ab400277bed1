import { pairs } from "d3-array";
import { significand } from "../format/number.js";
import { readScale } from "../scales/read.js";
import type { AnyScale } from "../scales/shape.js";
import { AxisError, warnOnce } from "../shared/errors.js";
import { power } from "../ticks/round.js";

/** Steps of 3 stand in only where the format cannot state a rounder one. */
const ROUND_STEPS = [1, 2, 2.5, 3, 5];

/** To suit a format, the step may grow by this factor. Beyond it the marks would be squashed, and some ticks are left out instead. */
const MOST_WIDENING = 2.5;

const tidy = (value: number): number => +value.toPrecision(14) + 0;

function* roundStepsFrom(least: number): Generator<number> {
  for (let exponent = Math.floor(Math.log10(least)); exponent < 308; exponent++) {
    for (const multiple of ROUND_STEPS)
      if (power(10, exponent, multiple) >= least * (1 - 1e-9)) yield power(10, exponent, multiple);
  }
}

/**
 * Widens the domain of `scale`, a copy, until round values fall on the pixels of the
 * other scale's ticks, and gives those values. It gives none if the data allow no such domain.
 * `stated` picks the values that the axis can label truly.
 */
export function alignScale(
  scale: AnyScale,
  otherScale: AnyScale,
  otherTicks: unknown[],
  name: string,
  stated: (values: number[]) => number[],
): number[] | undefined {
  const [own, other] = [readScale(scale), readScale(otherScale)];
  if (
    [own, other].some(
      ({ type, domain, source }) =>
        type !== "linear" || domain.length > 2 || source.axiskit?.breaks,
    ) ||
    !scale.copy
  ) {
    throw new AxisError("alignTo", name, "Both scales must be plain linear ones.");
  }
  const { min, max } = own;
  const pixels = otherTicks.map(other.position);
  const pitch = Math.min(...pairs(pixels, (a, b) => Math.abs(b - a)));
  if (pixels.length < 2 || !(pitch > 0) || !(max - min < 1e300)) return undefined;

  // Count in steps of the other axis, from its zero or else its first tick, toward this scale's maximum.
  const descending = Number(own.domain[0]) > min;
  const [minPixel, maxPixel] = descending ? [own.end, own.start] : [own.start, own.end];
  const hasZero = other.min <= 0 && other.max >= 0;
  const anchor = hasZero ? other.position(0) : pixels[0];
  const stepsTo = (pixel: number): number =>
    +(((pixel - anchor) / pitch) * Math.sign(maxPixel - minPixel)).toFixed(9);
  const [low, high] = [stepsTo(minPixel), stepsTo(maxPixel)];
  const sharesZero = hasZero && (min >= 0 || low < 0) && (max <= 0 || high > 0);
  if (hasZero && !sharesZero)
    warnOnce(
      "`alignTo` lines up the ticks but not the zeros: the other scale has no room on one side of zero. Widen its domain.",
    );

  const least = sharesZero ? Math.max(max / high || 0, min / low || 0) : (max - min) / (high - low);
  const widen = (ends: number[]): unknown => scale.domain(descending ? [ends[1], ends[0]] : ends);
  let finest: { step: number; ends: number[]; values: number[] } | undefined;
  for (const step of roundStepsFrom(least > 1e-300 ? least : Math.abs(max) / 10 || 1)) {
    if (finest && step > MOST_WIDENING * finest.step) break;
    if (!finest && significand(step)[0] === "3") continue;
    const shift = sharesZero ? 0 : Math.floor(min / step - low + 1e-9);
    const valueAt = (steps: number): number => tidy((steps + shift) * step);
    if (valueAt(high) < tidy(max)) continue;
    const ends = [Math.min(min, valueAt(low)), Math.max(max, valueAt(high))];
    const values = pixels.map((pixel) => valueAt(stepsTo(pixel)));
    widen(ends);
    const some = stated(values);
    if (some.length === values.length) return values;
    finest ??= { step, ends, values: some.length > 1 ? some : values };
  }
  if (finest) widen(finest.ends);
  return finest?.values;
}
