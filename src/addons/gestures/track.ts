import { least } from "d3-array";
import type { AxisLayout } from "../../axis/layout.js";
import { plotSpan } from "../../axis/steps/lines.js";
import { prepareAxis, type PreparedAxis } from "../../axis/steps/prepare.js";
import { alongChannel } from "../../axis/steps/side.js";
import { AxisError, lookUp } from "../../base/errors.js";
import { toLabel, toText } from "../../base/labels/label.js";
import { clamp, toFinite } from "../../base/numbers.js";
import { isDate } from "../../base/objects.js";
import {
  asRead,
  findScale,
  isCountable,
  readScale,
  toValue,
  type ScaleInfo,
} from "../../base/scales/read.js";
import type { AnyScale, AxisScale, ScaleValue } from "../../base/scales/types.js";
import { SIDES_BY_NAME } from "../../frame/scales.js";
import type { Frame } from "../../react/frame/context.js";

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

/** Enough to reach the last digit of a float. */
const HALVINGS = 64;

/** The number nearest to `fails` that passes `test`, between one that fails it and one that passes. */
export function boundaryOf(fails: number, passes: number, test: (at: number) => boolean): number {
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (fails + passes) / 2;
    if (test(middle)) passes = middle;
    else fails = middle;
  }
  return passes;
}

/** The first index below `length` that passes `test`, which all later ones pass too; else `length`. */
export function firstIndex(length: number, test: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The index whose pixel is nearest to `pixel`, or -1 if there is none. The pixels only rise or only fall. */
export function nearestIndex(
  length: number,
  pixelAt: (index: number) => number,
  pixel: number,
): number {
  if (!length) return -1;
  const direction = pixelAt(0) > pixelAt(length - 1) ? -1 : 1;
  const past = (index: number): number => direction * (pixelAt(index) - pixel);
  const after = firstIndex(length - 1, (index) => past(index) >= 0);
  return after && -past(after - 1) < past(after) ? after - 1 : after;
}

/** A value's pixel. On a band scale it is the middle of the band. */
export const pixelOf = (scale: ScaleInfo, value: unknown): number =>
  scale.position(value) + scale.bandwidth / 2;

function categoryAt(scale: ScaleInfo, pixel: number): unknown {
  const { domain, type } = scale;
  // The range of an ordinal scale may be in any order.
  if (type === "ordinal") return least(domain, (value) => Math.abs(pixelOf(scale, value) - pixel));
  return domain[nearestIndex(domain.length, (index) => pixelOf(scale, domain[index]), pixel)];
}

/** Inverts a scale that has no `invert`, such as a sequential or a quantize one. */
function searchFor(scale: ScaleInfo, pixel: number): unknown {
  const { min, max, position } = scale;
  const direction = position(min) > position(max) ? -1 : 1;
  return toValue(
    scale,
    boundaryOf(min, max, (value) => direction * (position(value) - pixel) >= 0),
  );
}

export function valueOn(scale: ScaleInfo, pixel: number): unknown {
  if (scale.discrete) return categoryAt(scale, pixel);
  return scale.source.invert ? scale.source.invert(pixel) : searchFor(scale, pixel);
}

/** The value at a pixel. On a band or a point scale it is the nearest category, or `undefined` if there are none. */
export function valueAt<Scale extends AxisScale>(scale: Scale, pixel: number): ScaleValue<Scale> {
  if (typeof pixel !== "number")
    throw new AxisError("pixel", pixel, "Pass a number of pixels along the scale's range.");
  return valueOn(
    asRead(readScale(findScale(scale, undefined, "scale"))),
    pixel,
  ) as ScaleValue<Scale>;
}
