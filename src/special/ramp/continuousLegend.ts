import { range } from "d3-array";
import { scaleLinear, scaleLog, scalePow, scaleSymlog, scaleTime, scaleUtc } from "d3-scale";
import { extensionOf } from "../../scales/extension.js";
import type { ScaleInfo } from "../../scales/read.js";
import type { AnyScale } from "../../scales/shape.js";
import { isStepped } from "../../scales/stepped.js";
import { zoneOf } from "../../scales/zoneOf.js";
import { gapsOf } from "../../shared/numbers.js";
import { isDate } from "../../shared/objects.js";
import { utcZone } from "../../time/zone.js";
import { gradientStops } from "./gradient.js";
import { colorAt, type Legend, type RampFill } from "./legend.js";
import { twoSidedTrack } from "./twoSided.js";

/** Two colour scales are taken for the same if they agree at the ends of this many equal parts. */
const KEY_PARTS = 32;
/** A side of a diverging scale can be read if it has this share of the ramp. */
const LEAST_SIDE = 0.1;

/** Whether the domain gives each value a share. Many of d3's interpolators throw when they are asked for NaN. */
export function canBlend(colors: AnyScale): boolean {
  if (colors.invertExtent) return true;
  const stops = colors.domain().map(Number);
  const holdsZero = colors.base && stops.some((stop) => !(stop * stops[0] > 0));
  const underflows = gapsOf(stops).some((gap) => gap > 0 && 1 / gap === Infinity);
  return stops.length > 0 && stops.every(Number.isFinite) && !holdsZero && !underflows;
}

/** A position scale that stretches values as the colour scale does. */
function trackLike(colors: AnyScale): unknown {
  if (isDate(colors.domain()[0] ?? colors.invert?.(0)))
    return zoneOf(colors) === utcZone ? scaleUtc() : scaleTime();
  if (colors.base) return scaleLog().base(colors.base());
  if (colors.constant) return scaleSymlog().constant(colors.constant());
  return colors.exponent ? scalePow().exponent(colors.exponent()) : scaleLinear();
}

/** A track that runs evenly from end to end, unless that would leave one side of a diverging scale too short to read. */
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

  // So far the track's range is 0 to 1.
  const samples = range(KEY_PARTS + 1).map((part) => colorOn(track, part / KEY_PARTS));
  const innerStops = isStepped(colors) ? domain.length : domain.join();
  return { track, fill, format: extensionOf(track).format, key: `${innerStops} ${samples}` };
}
