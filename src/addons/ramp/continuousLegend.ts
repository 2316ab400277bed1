import { greatest, nice, range, ticks as linearTicks } from "d3-array";
import { scaleLinear, scaleLog, scalePow, scaleSymlog, scaleTime, scaleUtc } from "d3-scale";
import { defaultLocale } from "../../base/formats/locale.js";
import { floatFormat } from "../../base/formats/number.js";
import { clamp, gapsOf, largest } from "../../base/numbers.js";
import { isDate } from "../../base/objects.js";
import {
  EXTENSION_VERSION,
  extensionOf,
  type ScaleExtension,
} from "../../base/scales/extension.js";
import { isCountable, isStepped, zoneOf, type ScaleInfo } from "../../base/scales/read.js";
import { USUAL_COUNT, type AnyScale } from "../../base/scales/types.js";
import { subdivide } from "../../base/ticks/minor.js";
import { utcZone } from "../../base/time/zone.js";
import { rowOf, rowOfOne, writeWithin } from "../units/row.js";
import { colorAt, type ColorStop, type Legend, type RampFill } from "./drawing.js";

// The legend of a colour scale that blends. The scale is sampled at each pixel, and the samples are
// reduced to the few stops of an SVG gradient.

/**
 * A stop is left out if no channel is then off by more than this, out of 255. Any less would add
 * stops just to follow the rounding of the colours.
 */
const CHANNEL_TOLERANCE = 1.5;
const OPAQUE = 255;
/** A longer ramp is sampled less often than at each pixel. */
const MOST_SAMPLES = 4096;

interface Sample extends ColorStop {
  /**
   * Red, green, blue and alpha. Undefined for a colour that only a browser can read, such as
   * `var(…)`.
   */
  channels?: number[];
}

function channelsOf(color: string): number[] | undefined {
  // Interpolating a colour with itself rewrites any that d3 knows as rgb() or rgba().
  const rgb = color.startsWith("rgb") ? color : scaleLinear([color, color])(0);
  const match = /^rgba?\((\d+), (\d+), (\d+)(?:, ([\d.]+))?\)$/.exec(rgb);
  if (!match) return undefined;
  const [, red, green, blue, alpha = 1] = match;
  return [+red, +green, +blue, +alpha * OPAQUE];
}

/** How far a sample's colour is from a straight blend between two other samples. */
function errorOf(sample: Sample, from: Sample, to: Sample): number {
  const [own, first, last] = [sample.channels, from.channels, to.channels];
  if (!own || !first || !last)
    return sample.color === from.color && sample.color === to.color ? 0 : Infinity;
  const share = (sample.offset - from.offset) / (to.offset - from.offset);
  return largest(own, (channel, i) => Math.abs(first[i] + share * (last[i] - first[i]) - channel));
}

/**
 * Keeps only the samples that a gradient needs. Each stretch is split at its worst sample until all
 * are within the tolerance, as in the Ramer–Douglas–Peucker algorithm.
 */
function neededSamples(samples: Sample[]): Sample[] {
  const kept = new Set([0, samples.length - 1]);
  const stretches = [[0, samples.length - 1]];
  for (const [from, to] of stretches) {
    const error = (i: number): number => errorOf(samples[i], samples[from], samples[to]);
    const worst = greatest(range(from + 1, to), error);
    if (worst === undefined || error(worst) <= CHANNEL_TOLERANCE) continue;
    kept.add(worst);
    stretches.push([from, worst], [worst, to]);
  }
  return samples.filter((_, i) => kept.has(i));
}

/**
 * The stops of a gradient that has the right colour in the middle of each pixel from `low` to
 * `high`.
 */
function gradientStops(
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
  return neededSamples(samples).map(({ offset, color }) => ({ offset, color }));
}

/** A tick is dropped if it is nearer to the middle value than this share of a step. */
const CLEARANCE = 0.5;

/**
 * The ticks of a diverging scale: the middle value, and round values on each side of it. Each side
 * has its own step, since [-1, 0, 100] needs very different ones.
 */
function sideTicks(
  halves: AnyScale,
  domain: unknown[],
  count: number,
  encloses?: boolean,
): number[] {
  const [min, max] = domain.map(Number).sort((a, b) => a - b);
  const middle = Number(halves.domain()[1]);
  const parting = clamp(middle, min, max);
  const lengthOf = (from: number, to: number): number =>
    Math.abs(Number(halves(to)) - Number(halves(from)));

  function between(from: number, to: number): number[] {
    if (!isCountable({ min: from, max: to })) return [];
    const share = Math.max(1, (count * lengthOf(from, to)) / lengthOf(min, max));
    const [start, end] = encloses ? nice(from, to, share) : [from, to];
    const clearance = (CLEARANCE * (to - from)) / share;
    const isOnSide = (value: number): boolean =>
      (from < middle ? middle - value : value - middle) >= clearance;
    const round = linearTicks(start, end, share).filter(isOnSide);
    return round.length ? round : [from < middle ? start : end];
  }

  return [
    ...between(min, parting),
    ...(parting === middle ? [middle] : []),
    ...between(parting, max),
  ];
}

/**
 * A position scale that gives each side of a diverging scale half the length. `halves` maps the
 * three values of the domain to 0, 0.5 and 1. The result has a domain of two values, as a zoom and
 * `nice` expect.
 */
function twoSidedTrack(halves: AnyScale, domain: unknown[], range: unknown[] = [0, 1]): AnyScale {
  const ends = scaleLinear(domain as number[], range as number[]);
  const pixels = (): AnyScale =>
    scaleLinear(ends.domain().map(halves) as number[], ends.range()) as unknown as AnyScale;
  const scale = ((value: unknown) => pixels()(halves(value))) as AnyScale;
  const accessor = (name: "domain" | "range") => (values?: number[]) => {
    if (!values) return ends[name]();
    ends[name](values);
    return scale;
  };

  function ticks(count = USUAL_COUNT): number[] {
    const [first, last] = ends.domain();
    const values = sideTicks(halves, [first, last], count);
    return first > last ? values.reverse() : values;
  }

  const extension: ScaleExtension = {
    version: EXTENSION_VERSION,
    ticks: (count) => ({ values: ticks(count) }),
    ticksAround: (count) => ({ values: sideTicks(halves, ends.domain(), count, true) }),
    divide: (majors) => [subdivide(majors, 2)],
    // The two sides may need different numbers of decimals, so each value gets its own.
    format(values, locale, resolution) {
      const row = resolution ? rowOfOne(values[0], resolution) : rowOf(values, 0);
      return (value) => writeWithin(locale, value, row.toleranceAt(value));
    },
  };
  return Object.assign(scale, {
    axiskit: extension,
    domain: accessor("domain"),
    range: accessor("range"),
    invert: (pixel: number) => halves.invert?.(pixels().invert?.(pixel) as number),
    ticks,
    tickFormat: (_?: number, specifier = ",") => floatFormat(defaultLocale, specifier),
    copy: () => twoSidedTrack(halves, ends.domain(), ends.range()),
  });
}

/** To tell whether a colour scale has changed, its colours are compared at this many even steps. */
const KEY_PARTS = 32;
/** A side of a diverging scale is too short to read if it has less than this share of the ramp. */
const LEAST_SIDE = 0.1;

/**
 * Whether the domain can be interpolated. If not, the colour scale must not be called, since many
 * of d3's interpolators throw on NaN.
 */
export function canBlend(colors: AnyScale): boolean {
  if (colors.invertExtent) return true;
  const stops = colors.domain().map(Number);
  const holdsZero = colors.base && stops.some((stop) => !(stop * stops[0] > 0));
  const underflows = gapsOf(stops).some((gap) => gap > 0 && 1 / gap === Infinity);
  return stops.length > 0 && stops.every(Number.isFinite) && !holdsZero && !underflows;
}

/** A position scale of the same kind as the colour scale: time, log, symlog, power or linear. */
function trackLike(colors: AnyScale): unknown {
  if (isDate(colors.domain()[0] ?? colors.invert?.(0)))
    return zoneOf(colors) === utcZone ? scaleUtc() : scaleTime();
  if (colors.base) return scaleLog().base(colors.base());
  if (colors.constant) return scaleSymlog().constant(colors.constant());
  return colors.exponent ? scalePow().exponent(colors.exponent()) : scaleLinear();
}

/**
 * The position scale of a ramp. It is even, unless one side of a diverging scale would be too
 * short.
 */
function trackOf(colors: AnyScale): AnyScale {
  const domain = colors.domain();
  const ends = [domain[0], domain.at(-1)];
  const even = (trackLike(colors) as AnyScale).domain(ends);
  const share = domain.length === 3 && !isDate(domain[0]) ? Number(even(domain[1])) : NaN;
  const shorter = Math.min(share, 1 - share);
  if (!(shorter > 0 && shorter < LEAST_SIDE)) return even;
  return twoSidedTrack(even.domain(domain).range([0, 0.5, 1]), ends);
}

/** The legend of a scale whose colours blend. */
export function continuousLegend(colors: AnyScale): Legend {
  const domain = colors.domain();
  const track = trackOf(colors);
  if (!canBlend(colors)) return { track, fill: () => ({ blocks: [] }) };
  const colorOn = (scale: AnyScale, pixel: number): string =>
    colorAt(colors, scale.invert?.(pixel));

  function fill({ source, low, high, min }: ScaleInfo): RampFill {
    if (isNaN(min)) return { blocks: [] };
    return { stops: gradientStops((pixel) => colorOn(source, pixel), low, high) };
  }

  // The track's range is still 0 to 1 here.
  const samples = range(KEY_PARTS + 1).map((part) => colorOn(track, part / KEY_PARTS));
  const innerStops = isStepped(colors) ? domain.length : domain.join();
  return { track, fill, format: extensionOf(track).format, key: `${innerStops} ${samples}` };
}
