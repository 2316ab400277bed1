import type { AxisDatum } from "../encode/channels.js";
import type { Tick } from "../labels/ticks.js";
import { createEncoder, propReader, toStyle, type Channels } from "../marks/encoder.js";
import { NO_DATUM, type AxisLine, type AxisPart, type MarkStyle } from "../marks/mark.js";
import { findScale } from "../scales/read.js";
import { warnOnce } from "../shared/errors.js";
import { toFinite } from "../shared/numbers.js";
import { lengthFor, type AxisContext } from "./context.js";

const MINOR_GRID_OPACITY = 0.4;
const MINOR_TICK_SHARE = 0.6;

const STROKE_PROPS = {
  stroke: "Color",
  strokeWidth: "Width",
  strokeOpacity: "Opacity",
  strokeCap: "Cap",
  strokeDash: "Dash",
  strokeDashOffset: "DashOffset",
};

/** The stroke channels from the props with a prefix, such as `tickColor`. */
const strokeProps = propReader(STROKE_PROPS);

function toLine(
  { key, datum }: Pick<Tick, "key" | "datum">,
  channels: Channels,
  style: MarkStyle,
): AxisLine {
  const x = toFinite(channels.x);
  const y = toFinite(channels.y);
  return {
    key,
    datum,
    x,
    y,
    x2: toFinite(channels.x2, x),
    y2: toFinite(channels.y2, y),
    style,
    tooltip: channels.tooltip?.toString(),
  };
}

export type LineMaker = (tick: Pick<Tick, "key" | "datum">, built: Channels) => AxisLine;

function lineMaker(axis: AxisContext, part: AxisPart, props: Channels): LineMaker {
  const encoder = createEncoder(axis, part, props);
  return (tick, built) => {
    const channels = encoder.channels(tick.datum, built);
    const line = toLine(tick, channels, encoder.style ?? toStyle(channels));
    return (
      encoder.withStates?.(line, tick.datum, channels, (state) =>
        toLine(tick, state, toStyle(state)),
      ) ?? line
    );
  };
}

export const tickMaker = (axis: AxisContext): LineMaker =>
  lineMaker(axis, "ticks", strokeProps(axis, "tick"));

/** The channels of a line across the axis, at `along`. */
export const acrossLine = (
  { horizontal }: AxisContext,
  along: number,
  from: number,
  to: number,
): Channels => (horizontal ? { x: along, y: from, y2: to } : { x: from, y: along, x2: to });

export const tickOffset = ({ options }: AxisContext): unknown =>
  options.tickBand === "extent" ? 0 : options.tickOffset;

/** Where in its band a tick is, and whether there is an extra one. `tickBand` overrides both props. */
function bandPlacement({ options: { tickBand, bandPosition, tickExtra } }: AxisContext): {
  band: number;
  extra?: boolean;
} {
  return tickBand === "extent"
    ? { band: 1, extra: true }
    : tickBand
      ? { band: 0.5 }
      : { band: toFinite(bandPosition), extra: tickExtra };
}

/** One line for each tick, from one distance across to another. */
function linesAt(
  axis: AxisContext,
  ticks: Tick[],
  make: LineMaker,
  from: number,
  to: (datum: AxisDatum) => number,
  minor?: boolean,
): AxisLine[] {
  const { band, extra } = bandPlacement(axis);
  const offset = tickOffset(axis);
  const line = (tick: Tick, shift: number): AxisLine => {
    const along = tick.position + shift + lengthFor(axis, offset, tick.datum);
    return make(
      tick,
      acrossLine(axis, axis.options.tickRound ? Math.round(along) : along, from, to(tick.datum)),
    );
  };
  const lines = ticks.map((tick) => line(tick, axis.scale.bandwidth * band));
  if (extra && !minor && ticks.length)
    lines.push(
      line(
        {
          ...ticks[0],
          key: "\0extra",
          datum: { ...NO_DATUM, value: ticks[0].datum.value, index: -1 },
        },
        0,
      ),
    );
  return lines;
}

export function tickLines(axis: AxisContext, ticks: Tick[], minor?: boolean): AxisLine[] {
  const {
    ticksAt,
    outward,
    options: { tickSize, minorTickSize },
  } = axis;
  const make = minor
    ? lineMaker(axis, "minorTicks", {
        ...strokeProps(axis, "tick"),
        ...strokeProps(axis, "minorTick"),
      })
    : tickMaker(axis);
  const size = minor ? (minorTickSize ?? tickSize) : tickSize;
  const share = minor && minorTickSize == null ? MINOR_TICK_SHARE : 1;
  return linesAt(
    axis,
    ticks,
    make,
    ticksAt,
    (datum) => ticksAt + outward * share * lengthFor(axis, size, datum),
    minor,
  );
}

export function gridLines(axis: AxisContext, ticks: Tick[], minor?: boolean): AxisLine[] {
  const {
    origin,
    horizontal,
    options: { gridScale, scales, width, height },
  } = axis;
  const size = horizontal ? height : width;
  if (size == null && !gridScale)
    warnOnce("Grid lines have no length. Give the plot's `width` and `height`, or a `gridScale`.");
  const pixels = gridScale ? findScale(gridScale, scales, "gridScale").range() : [0, size];
  const first = toFinite(pixels[0]) - origin;
  const last = toFinite(pixels.at(-1)) - origin;
  // Dashes start at the axis, unless a grid scale gives the direction.
  const backward = !gridScale && axis.outward > 0;
  const props = minor
    ? {
        ...strokeProps(axis, "grid"),
        strokeOpacity: MINOR_GRID_OPACITY,
        ...strokeProps(axis, "minorGrid"),
      }
    : strokeProps(axis, "grid");
  return linesAt(
    axis,
    ticks,
    lineMaker(axis, minor ? "minorGrid" : "grid", props),
    backward ? last : first,
    () => (backward ? first : last),
    minor,
  );
}

export function domainLine(axis: AxisContext): AxisLine<undefined> {
  const { lineAt, horizontal, scale } = axis;
  const built = horizontal
    ? { x: scale.start, y: lineAt, x2: scale.end }
    : { x: lineAt, y: scale.start, y2: scale.end };
  return lineMaker(
    axis,
    "domain",
    strokeProps(axis, "domain"),
  )({ key: "", datum: NO_DATUM }, built) as AxisLine<undefined>;
}
