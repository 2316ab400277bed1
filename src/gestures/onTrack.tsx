"use client";
import {
  forwardRef,
  useContext,
  useEffect,
  useMemo,
  type ForwardedRef,
  type ReactElement,
  type RefAttributes,
} from "react";
import { FrameContext, type Frame } from "../hooks/frameContext.js";
import { useScaleName } from "../hooks/useScaleName.js";
import type { AxisScale, ValueInput } from "../scales/axisScale.js";
import { AxisError } from "../shared/errors.js";
import { warnOfNoTrack } from "./checkGestures.js";
import { trackOf, type Track } from "./track.js";

declare const process: { env: { NODE_ENV?: string } };

/** A scale whose values are `Value`. d3 overloads `domain`, and both signatures must be named to infer from the first. */
type ScaleOf<Value> = AxisScale & { domain(): readonly Value[]; domain(values: never): unknown };

/** A value as data have it: in any spelling that the scale reads, or missing. */
export type GivenValue<Value> = ValueInput<NoInfer<Value>> | null | undefined;

/** A gesture's `Props` with the scale itself for its name, and with `Inputs` for those that take data. */
export type WithScale<Value, Props, Inputs> = Omit<Props, "scale" | keyof Inputs> &
  Inputs &
  RefAttributes<SVGGElement> & {
    /** One of the frame's scales, as it was given or as the plot gives it. */
    scale: ScaleOf<Value>;
  };

/** A gesture's props, once its scale has been found. */
export type OnTrack<Props> = Omit<Props, "scale"> & {
  frame: Frame;
  track: Track;
  rootRef: ForwardedRef<SVGGElement>;
};

/** Makes the component `name`, which draws `Gesture` while its scale has a place in the frame. */
export function onTrack<Props>(
  name: string,
  Gesture: (props: OnTrack<Props>) => ReactElement,
): unknown {
  const component = forwardRef<SVGGElement, { scale: string | AxisScale }>(function FindTrack(
    { scale, ...props },
    ref,
  ): ReactElement | undefined {
    const frame = useContext(FrameContext);
    if (!frame) {
      const fix = `It stands for a scale of a frame: put \`${name}\` inside an \`AxisFrame\`.`;
      throw new AxisError("scale", scale, fix);
    }
    if (scale == null)
      throw new AxisError("scale", scale, "Pass one of the frame's scales, or its name.");
    const scaleName = useScaleName(scale);
    const track = useMemo(
      () => (scaleName === undefined ? undefined : trackOf(frame, scaleName)),
      [frame, scaleName],
    );
    useEffect(() => {
      if (process.env.NODE_ENV === "production" || track) return undefined;
      return warnOfNoTrack(name, scaleName);
    }, [track, scaleName]);
    return track && <Gesture {...(props as Props)} frame={frame} track={track} rootRef={ref} />;
  });
  component.displayName = name;
  return component;
}
