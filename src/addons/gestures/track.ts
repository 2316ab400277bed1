import type { PreparedAxis } from "../../axis/features.js";
import type { AxisLayout } from "../../axis/layout.js";
import { plotSpan } from "../../axis/steps/lines.js";
import { prepareAxis } from "../../axis/steps/prepare.js";
import { alongChannel } from "../../axis/steps/side.js";
import { lookUp } from "../../base/errors.js";
import { clamp, toFinite } from "../../base/numbers.js";
import { isCountable } from "../../base/scales/read.js";
import type { AnyScale } from "../../base/scales/types.js";
import { labelledAxes, speakerOf } from "../../frame/model.js";
import type { Frame } from "../../react/frame/context.js";

/**
 * One of a frame's scales, as something for a gesture to move along. It is prepared as the axis
 * that speaks for the scale is, so a gesture reads and writes values as that axis does.
 */
export interface Track extends PreparedAxis {
  /** The scale's name in the frame. */
  name: string;
  /** The axis that shows the scale, if one does. */
  layout: AxisLayout | undefined;
  /** The labelled axes that show it in other units. */
  converted?: Track[];
}

/** The track of the scale `name`, or nothing if that scale gives no positions in the plot. */
export function trackOf(frame: Frame, name: string): Track | undefined {
  const { plot, model, settings, environment } = frame;
  const scale = lookUp(plot.scales, name, "scale", "name from `scales`") as AnyScale;
  const orient = model.scales.get(name)?.orient;
  if (!orient) return undefined;
  const trackFor = (props: Frame["axes"][number]["props"], layout?: AxisLayout): Track => ({
    ...prepareAxis(props, environment),
    name,
    layout,
  });

  const speaker = speakerOf(frame, name);
  if (!speaker) {
    const { width, height } = plot;
    return trackFor({ ...settings, scale, orient, width, height, fit: !!environment.features.fit });
  }
  const converted = labelledAxes(frame, name, "converted").map(({ props, layout }) =>
    trackFor(props, layout),
  );
  if (speaker.kind !== "converted")
    return { ...trackFor(speaker.props, speaker.layout), converted };
  // Gestures work in the scale's own units, which no axis shows here.
  const inOwnUnits = { convert: undefined, format: undefined, formatType: undefined };
  return { ...trackFor({ ...speaker.props, ...inOwnUnits }), converted };
}

/** A point in plot coordinates. */
export interface PlotPoint {
  x: number;
  y: number;
}

/** A point's pixel along the track. */
export const along = ({ side }: Track, point: PlotPoint): number => point[alongChannel(side)];

export const withinRange = ({ scale }: Track, pixel: number): number =>
  clamp(pixel, scale.low, scale.high);

/** Whether there is anything to point at, which there is not while the data are missing. */
export const hasExtent = ({ scale }: Pick<Track, "scale">): boolean =>
  scale.length > 0 && (scale.discrete ? scale.domain.length > 0 : isCountable(scale));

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

/** The plot's size along the track. */
export const lengthOf = ({ side, styling: { options } }: Track): number =>
  toFinite(side.horizontal ? options.width : options.height);

/** The plot's size across the track. */
export const breadthOf = ({ side, styling: { options } }: Track): number =>
  toFinite(side.horizontal ? options.height : options.width);

/**
 * Where a line across the track starts and ends. That is the whole plot as a rule, but on a colour
 * ramp it is just the ramp.
 */
export function spanAcross(track: Track): number[] {
  return plotSpan(track)
    .map((pixel) => pixel + track.side.origin)
    .sort((a, b) => a - b);
}

export const resizeCursor = ({ side }: Track): string =>
  side.horizontal ? "ew-resize" : "ns-resize";
