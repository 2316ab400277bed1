import type { Scope } from "../encode/scope.js";
import { findScale } from "../scales/read.js";
import type { AnyScale } from "../scales/shape.js";
import type { Dictionary } from "../shared/objects.js";

/** A quantize, quantile or threshold scale. */
interface SteppedScale {
  invertExtent?(step: unknown): unknown[];
}

/** Less than this past a band's end is a rounding error. */
const SLACK = 1e-10;

/** The categories whose bands reach into a span of pixels. */
function categoriesIn(scale: AnyScale, low: number, high: number): unknown[] | undefined {
  const width = (scale.bandwidth?.() ?? 0) + SLACK;
  const found = scale.domain().filter((value) => {
    const start = scale(value) as number;
    return start <= high && start + width >= low;
  });
  return found.length ? found : undefined;
}

/** The span of values that fall on the steps within a span of pixels. */
function extentOfSteps(scale: AnyScale & SteppedScale, low: number, high: number): unknown {
  const steps = (scale.range() as number[]).filter((step) => step >= low && step <= high);
  const ends = steps.flatMap((step) => scale.invertExtent?.(step)).filter((end) => end != null);
  return ends.length ? [ends[0], ends.at(-1)] : undefined;
}

function invertPair(scale: AnyScale & SteppedScale, [from, to]: number[]): unknown {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  if (scale.bandwidth) return categoriesIn(scale, low, high);
  if (scale.invertExtent) return extentOfSteps(scale, low, high);
  return [scale.invert?.(low), scale.invert?.(high)];
}

function invertPixel(scale: AnyScale & SteppedScale, pixel: number): unknown {
  if (scale.invert) return scale.invert(pixel);
  return scale.bandwidth ? categoriesIn(scale, pixel, pixel)?.[0] : scale.invertExtent?.(pixel);
}

/** How many steps a band scale's range is divided into. */
function bandspace(count = 0, paddingInner = 0, paddingOuter = 0): number {
  const space = count - paddingInner + 2 * paddingOuter;
  return count && (space > 0 ? space : 1);
}

/** The functions that take a scale by its name. */
export function scaleFunctions({ scales }: Scope): Dictionary {
  const named = (name: unknown): AnyScale => findScale(name, scales, "scale");
  return {
    bandspace,
    scale: (name: unknown, value: unknown) => named(name)(value),
    invert: (name: unknown, pixels: number | number[]) =>
      Array.isArray(pixels) ? invertPair(named(name), pixels) : invertPixel(named(name), pixels),
    domain: (name: unknown) => named(name).domain(),
    range: (name: unknown) => named(name).range(),
    bandwidth: (name: unknown) => named(name).bandwidth?.() ?? 0,
  };
}
