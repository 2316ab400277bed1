import { warnOnce } from "../../base/errors.js";
import { toFinite } from "../../base/numbers.js";
import { findScale, outToPlot, readScale } from "../../base/scales/read.js";
import type { InternalProps } from "../features.js";
import {
  domainMaker,
  gridMaker,
  MINOR_TICK_SHARE,
  tickMaker,
  type LineMaker,
} from "../marks/encoder.js";
import { hasText, NO_DATUM, type AxisLine, type AxisText, type Tick } from "../marks/mark.js";
import { lengthFor } from "../marks/styling.js";
import type { Options } from "../props/resolve.js";
import { sitsOnGrid, tickOffset } from "./labels.js";
import { acrossLine, outwardReach, type Placement } from "./side.js";

declare const process: { env: { NODE_ENV?: string } };

// Draws the lines of a straight axis: ticks, grid lines and the domain line.

/**
 * Where in its band a tick is, from 0 to 1, and whether an extra tick opens the first band.
 * `tickBand` is short for the other two props, and overrides them.
 */
function bandPlacement({ tickBand, bandPosition, tickExtra }: Options): {
  band: number;
  extra?: boolean;
} {
  if (!tickBand) return { band: toFinite(bandPosition), extra: tickExtra };
  return tickBand === "extent" ? { band: 1, extra: true } : { band: 0.5 };
}

/** Where a tick's line starts and ends, across the axis. */
type Stretch = (tick: Tick) => [from: number, to: number];

/** One line for each tick. */
function linesAt(
  { scale, side, styling }: Placement,
  ticks: Tick[],
  make: LineMaker,
  stretch: Stretch,
  minor?: boolean,
): AxisLine[] {
  const { options } = styling;
  const { band, extra } = bandPlacement(options);
  const offset = tickOffset(options);
  const line = (tick: Tick, shift: number): AxisLine => {
    const along = tick.position + shift + lengthFor(styling, offset, tick.datum);
    return make(
      tick,
      acrossLine(side, options.tickRound ? Math.round(along) : along, ...stretch(tick)),
    );
  };
  const lines = ticks.map((tick) => line(tick, scale.bandwidth * band));
  if (extra && !minor && ticks.length) {
    const datum = { ...NO_DATUM, value: ticks[0].datum.value, index: -1 };
    lines.push(line({ ...ticks[0], key: "\0extra", datum }, 0));
  }
  return lines;
}

export function tickLines(placement: Placement, ticks: Tick[], minor?: boolean): AxisLine[] {
  const {
    side: { ticksAt, outward },
    styling,
  } = placement;
  const { tickSize, minorTickSize } = styling.options;
  const size = minor ? (minorTickSize ?? tickSize) : tickSize;
  const share = minor && minorTickSize == null ? MINOR_TICK_SHARE : 1;
  const stretch: Stretch = ({ datum }) => [
    ticksAt,
    ticksAt + outward * share * lengthFor(styling, size, datum),
  ];
  return linesAt(placement, ticks, tickMaker(styling, minor), stretch, minor);
}

declare module "../features.js" {
  interface InternalProps {
    /** Whether the theme has left out the ticks only for as long as they are not needed. */
    ticksIfNeeded?: boolean;
  }
}

/** The pixels between a label and a tick that stands in its padding. */
const TICK_CLEARANCE = 2;

/**
 * The ticks of an axis whose theme has none unless they are needed. They are needed where only some
 * categories have a label, to show which. They stand in the labels' padding, so nothing moves.
 */
export function neededTicks(placement: Placement, ticks: Tick[], labels: AxisText[]): AxisLine[] {
  const { scale, styling } = placement;
  const { ticksIfNeeded, tickSize, labelPadding } = styling.options as Options & InternalProps;
  if (!ticksIfNeeded || !scale.discrete || labels.length >= scale.domain.length) return [];
  const labelled = new Set(labels.map(({ key }) => key));
  const room = toFinite(labelPadding, Infinity) - TICK_CLEARANCE;
  const options = {
    ...styling.options,
    tickSize: Math.min(toFinite(tickSize), Math.max(room, TICK_CLEARANCE)),
  };
  return tickLines(
    { ...placement, styling: { ...styling, options } },
    ticks.filter(({ key }) => labelled.has(key)),
  );
}

/** Where a line across the plot starts and ends, from the axis's origin. */
export function plotSpan({ side, styling }: Placement): [from: number, to: number] {
  const { gridScale, scales, width, height } = styling.options;
  const size = side.horizontal ? height : width;
  if (process.env.NODE_ENV !== "production" && size == null && !gridScale)
    warnOnce("Grid lines have no length. Give the plot's `width` and `height`, or a `gridScale`.");
  const { start, end } = gridScale
    ? outToPlot(readScale(findScale(gridScale, scales, "gridScale")))
    : { start: 0, end: toFinite(size) };
  const [first, last] = [start - side.origin, end - side.origin];
  // A line starts at the axis, so that its dashes do, unless a grid scale gives the direction.
  return !gridScale && side.outward > 0 ? [last, first] : [first, last];
}

/**
 * The grid lines. With `labelOnGrid`, a line that has a label runs on under it, as far as the
 * widest of `labels` reaches.
 */
export function gridLines(
  placement: Placement,
  ticks: Tick[],
  minor?: boolean,
  labels: AxisText[] = [],
): AxisLine[] {
  const { side, styling } = placement;
  const span = plotSpan(placement);
  const [from, to] = span;
  const seated = sitsOnGrid(placement) ? labels.filter(hasText) : [];
  const edge = side.outward * outwardReach(side, seated);
  const longer: typeof span = side.outward * (to - from) > 0 ? [from, edge] : [edge, to];
  const stretch: Stretch = ({ key }) => (seated.some((label) => label.key === key) ? longer : span);
  return linesAt(placement, ticks, gridMaker(styling, minor), stretch, minor);
}

export function domainLine({
  scale,
  side: { lineAt, horizontal },
  styling,
}: Placement): AxisLine<undefined> {
  const { start, end } = outToPlot(scale);
  const built = horizontal ? { x: start, y: lineAt, x2: end } : { x: lineAt, y: start, y2: end };
  return domainMaker(styling)({ key: "", datum: NO_DATUM }, built) as AxisLine<undefined>;
}
