import { SIDES_BY_NAME } from "../frame/scales.js";
import type { Frame } from "../hooks/frameContext.js";
import { toLabel, toText } from "../labels/label.js";
import { plotSpan } from "../layout/parts/lines.js";
import { alongChannel } from "../layout/parts/side.js";
import { prepareAxis, type PreparedAxis } from "../layout/prepare.js";
import type { AxisLayout } from "../layout/result.js";
import { isCountable } from "../scales/read.js";
import type { AnyScale } from "../scales/shape.js";
import { lookUp } from "../shared/errors.js";
import { clamp, toFinite } from "../shared/numbers.js";
import { isDate } from "../shared/objects.js";

/** One of a frame's scales, as something to move along. */
export interface Track extends PreparedAxis {
  /** The scale's name in the frame. */
  name: string;
  /** The axis that shows the scale, if one does. */
  layout: AxisLayout | undefined;
  /** The labelled axes that show it in other units. */
  converted?: Track[];
}

/** The track of the scale `name`, if the frame gives it a direction. Of several axes on it, the first with labels speaks for it. */
export function trackOf(frame: Frame, name: string): Track | undefined {
  const { plot, axes, settings, environment } = frame;
  const scale = lookUp(plot.scales, name, "scale", "name from `scales`") as AnyScale;
  const onScale = axes.filter((axis) => axis.name === name);
  // A special kind of axis, such as a calendar's header, writes no single values.
  const plain = onScale.filter(({ props }) => !props.variant && !props.convert);
  const trackFor = ({ props, layout }: Frame["axes"][number]): Track => ({
    ...prepareAxis(props, environment),
    name,
    layout,
  });
  const converted = onScale
    .filter(({ props, layout }) => props.convert && layout.labels.length)
    .map(trackFor);
  const axis = plain.find(({ layout }) => layout.labels.length) ?? plain[0] ?? onScale[0];
  if (axis?.props.convert) {
    // Gestures work in the scale's own units, which no axis shows here.
    const props = { ...axis.props, convert: undefined, format: undefined, formatType: undefined };
    return { ...prepareAxis(props, environment), name, layout: undefined, converted };
  }
  if (axis) return { ...trackFor(axis), converted };
  const orient = SIDES_BY_NAME.get(name);
  if (!orient) return undefined;
  const { width, height } = plot;
  const props = { ...settings, scale, orient, width, height, fit: !!environment.features.fit };
  return { ...prepareAxis(props, environment), name, layout: undefined };
}

/** A point in plot coordinates. */
export interface PlotPoint {
  x: number;
  y: number;
}

export const along = ({ side }: Track, point: PlotPoint): number => point[alongChannel(side)];

export const withinRange = ({ scale }: Track, pixel: number): number =>
  clamp(pixel, scale.low, scale.high);

/** Whether there is anything to point at: there is not while the data are missing. */
export const hasExtent = ({ scale }: Pick<Track, "scale">): boolean =>
  scale.length > 0 && (scale.discrete ? scale.domain.length > 0 : isCountable(scale));

/** What the user knows the axis as, for the names of its controls. */
export function nameOf({ styling: { options }, side }: Track): string {
  const title = options.title && toText(toLabel(options.title));
  return title || `${side.horizontal ? "Horizontal" : "Vertical"} axis`;
}

/** A rectangle from `from` to `to` along the track, and from `near` to `far` across it. */
export function rectOn(
  { side }: Track,
  [from, to]: readonly number[],
  [near, far]: readonly number[],
): Record<"x" | "y" | "width" | "height", number> {
  return side.horizontal
    ? { x: from, y: near, width: to - from, height: far - near }
    : { x: near, y: from, width: far - near, height: to - from };
}

/** The plot's size across the track. */
export const breadthOf = ({ side, styling: { options } }: Track): number =>
  toFinite(side.horizontal ? options.height : options.width);

/** Where a line across the track starts and ends, as a marker's does: on a ramp it crosses the ramp, and not the plot. */
export function spanAcross(track: Track): number[] {
  return plotSpan(track)
    .map((pixel) => pixel + track.side.origin)
    .sort((a, b) => a - b);
}

/** The same for a date and its copy, and for a number and its text, as d3's categories are. */
export const identityOf = (value: unknown): string => String(isDate(value) ? +value : value);

export const sameValues = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((value, i) => identityOf(value) === identityOf(b[i]));

export function indexAmong(values: readonly unknown[], value: unknown): number {
  const identity = identityOf(value);
  return values.findIndex((other) => identityOf(other) === identity);
}

export const resizeCursor = ({ side }: Track): string =>
  side.horizontal ? "ew-resize" : "ns-resize";
