import { greatest, range } from "d3-array";
import { scaleLinear } from "d3-scale";
import { largest } from "../../shared/numbers.js";
import type { ColorStop } from "./legend.js";

/** A stop is left out if no channel then strays further than this, of 255. Less would trace the rounding of the colours. */
const CHANNEL_TOLERANCE = 1.5;
const OPAQUE = 255;
/** A longer ramp is sampled less often than at each pixel. */
const MOST_SAMPLES = 4096;

interface Sample extends ColorStop {
  /** Red, green, blue and alpha, or nothing for a colour that only a browser can read. */
  channels?: number[];
}

function channelsOf(color: string): number[] | undefined {
  // A linear scale gives any colour that d3 knows as rgb() or rgba().
  const rgb = color.startsWith("rgb") ? color : scaleLinear([color, color])(0);
  const match = /^rgba?\((\d+), (\d+), (\d+)(?:, ([\d.]+))?\)$/.exec(rgb);
  if (!match) return undefined;
  const [, red, green, blue, alpha = 1] = match;
  return [+red, +green, +blue, +alpha * OPAQUE];
}

/** How far a sample is from the gradient between two others. */
function strayOf(sample: Sample, from: Sample, to: Sample): number {
  const [own, first, last] = [sample.channels, from.channels, to.channels];
  if (!own || !first || !last)
    return sample.color === from.color && sample.color === to.color ? 0 : Infinity;
  const share = (sample.offset - from.offset) / (to.offset - from.offset);
  return largest(own, (channel, i) => Math.abs(first[i] + share * (last[i] - first[i]) - channel));
}

/** The samples that a gradient needs to pass near them all: each stretch is split where it strays most. */
function needed(samples: Sample[]): Sample[] {
  const kept = new Set([0, samples.length - 1]);
  const stretches = [[0, samples.length - 1]];
  for (const [from, to] of stretches) {
    const stray = (i: number): number => strayOf(samples[i], samples[from], samples[to]);
    const worst = greatest(range(from + 1, to), stray);
    if (worst === undefined || stray(worst) <= CHANNEL_TOLERANCE) continue;
    kept.add(worst);
    stretches.push([from, worst], [worst, to]);
  }
  return samples.filter((_, i) => kept.has(i));
}

/** The stops of a gradient that has the right colour in the middle of each pixel from `low` to `high`. */
export function gradientStops(
  colorOfPixel: (pixel: number) => string,
  low: number,
  high: number,
): ColorStop[] {
  const length = high - low;
  const middles = range(Math.round(low) + 0.5, high, Math.ceil(length / MOST_SAMPLES));
  const samples = [low, ...middles, high].map((pixel): Sample => {
    const color = colorOfPixel(pixel);
    return { offset: (pixel - low) / length || 0, color, channels: channelsOf(color) };
  });
  return needed(samples).map(({ offset, color }) => ({ offset, color }));
}
