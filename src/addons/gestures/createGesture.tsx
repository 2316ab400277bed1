"use client";
import {
  forwardRef,
  useEffect,
  useMemo,
  type ForwardedRef,
  type ReactElement,
  type RefAttributes,
} from "react";
import { joinClasses, type PartClasses } from "../../axis/props/classNames.js";
import { AxisError, warnOnce } from "../../base/errors.js";
import type { AxisScale, ValueInput } from "../../base/scales/types.js";
import { FrameContext, useScaleName, type Frame } from "../../react/frame/context.js";
import { trackOf, type Track } from "./track.js";

// What the three gesture components share: finding their scale in the frame, and the types and
// checks of the props that they have in common. A "track" is that scale, with the direction and the
// formats of its axis: the line that a gesture moves along.

declare const process: { env: { NODE_ENV?: string } };

/**
 * A scale whose values are `Value`. d3 overloads `domain` as a getter and a setter, and TypeScript
 * infers from the getter only if both are named.
 */
type ScaleOf<Value> = AxisScale & { domain(): readonly Value[]; domain(values: never): unknown };

/**
 * A value as it may be in data: missing, or in any form that the scale reads, such as a date as
 * text.
 */
export type GivenValue<Value> = ValueInput<NoInfer<Value>> | null | undefined;

/**
 * A gesture's `Props` for when `scale` is the scale itself and not its name, so that the type of
 * its values is inferred. `Inputs` replaces the props that take data.
 */
export type WithScale<Value, Props, Inputs> = Omit<Props, "scale" | keyof Inputs> &
  Inputs &
  RefAttributes<SVGGElement> & {
    /** One of the frame's `scales`, or the plot's copy of it. */
    scale: ScaleOf<Value>;
  };

/** A gesture's props, once its scale has been found. */
export type OnTrack<Props> = Omit<Props, "scale"> & {
  frame: Frame;
  track: Track;
  rootRef: ForwardedRef<SVGGElement>;
};

/** Makes the component `name`, which draws `Gesture` while its scale has a place in the frame. */
export function createGesture<Props>(
  name: string,
  Gesture: (props: OnTrack<Props>) => ReactElement,
): unknown {
  const component = forwardRef<SVGGElement, { scale: string | AxisScale; className?: string }>(
    function FindTrack({ scale, ...props }, ref): ReactElement | undefined {
      const frame = FrameContext.useValue();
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
        if (process.env.NODE_ENV !== "production" && !track) return warnOfNoTrack(name, scaleName);
        return undefined;
      }, [track, scaleName]);
      const part = name.replace("Axis", "").toLowerCase() as keyof PartClasses;
      const className = joinClasses(track?.styling.options.classNames?.[part], props.className);
      // The key restarts a gesture that is given another scale. A date that it had selected, or would
      // reset to, means nothing on a scale of prices.
      return (
        track && (
          <Gesture
            key={scaleName}
            {...(props as Props)}
            className={className}
            frame={frame}
            track={track}
            rootRef={ref}
          />
        )
      );
    },
  );
  component.displayName = name;
  return component;
}

/**
 * Warns that a gesture has nothing to move along. It waits first, because an axis inside a
 * component of the user's joins its frame only after the first commit. The function that it gives
 * calls the warning off.
 */
function warnOfNoTrack(component: string, scaleName: string | undefined): () => void {
  const cause =
    scaleName === undefined
      ? "is not the frame's. Pass the very one that is in `scales`, or its name."
      : 'has no axis. Give it one, or name it "x" or "y" in `scales`.';
  const timer = setTimeout(() => warnOnce(`\`${component}\` does nothing: its scale ${cause}`));
  return () => clearTimeout(timer);
}

/**
 * Warns of `onChange`, which is easily written for `onValueChange`. It is a valid attribute of a
 * `<g>`, so neither the types nor React object to it.
 */
export function checkChangeHandler(component: string, root: object): void {
  if ("onChange" in root)
    warnOnce(`\`${component}\` never calls \`onChange\`. Use \`onValueChange\`.`);
}

export function checkCallback(prop: string, given: unknown): void {
  if (given != null && typeof given !== "function")
    throw new AxisError(prop, given, "Pass a function.");
}

/** The `minSpan` prop. NaN and Infinity come of arithmetic on no data, and count as not set. */
export function readMinSpan(given: unknown): number {
  const span = given ?? 0;
  if (typeof span === "number" && !Number.isFinite(span)) return 0;
  if (typeof span === "number" && span >= 0) return span;
  const fix = "Pass 0 or more: data units, milliseconds or a number of categories.";
  throw new AxisError("minSpan", given, fix);
}
