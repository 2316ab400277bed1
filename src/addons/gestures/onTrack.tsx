"use client";
import {
  forwardRef,
  useEffect,
  useMemo,
  type ForwardedRef,
  type ReactElement,
  type RefAttributes,
} from "react";
import { AxisError, warnOnce } from "../../base/errors.js";
import { isDescending } from "../../base/scales/read.js";
import type { AxisScale, ValueInput } from "../../base/scales/types.js";
import { readNumber } from "../../base/ticks/readers.js";
import { FrameContext, useScaleName, type Frame } from "../../react/frame/context.js";
import { hasExtent, trackOf, type Track } from "./track.js";

declare const process: { env: { NODE_ENV?: string } };

// Likely mistakes that still draw. For development only.

/** `onChange` is a valid attribute of a `<g>`, so neither the types nor React object to it. */
export function checkChangeHandler(component: string, root: object): void {
  if ("onChange" in root)
    warnOnce(`\`${component}\` never calls \`onChange\`. Use \`onValueChange\`.`);
}

export function checkLimits(track: Track, limits: readonly unknown[] | undefined): void {
  const { scale, writing } = track;
  if (limits?.length !== 2 || !hasExtent(track)) return;
  if (scale.discrete) {
    // Two limits stand for [min, max] on other scales, but on categories for just those two.
    if (scale.domain.length > 2)
      warnOnce(
        "On categories, `limits` lists every one of them, and not only the first and the last.",
      );
    return;
  }
  const [first, last] = limits.map((end) => readNumber(writing, end, "limits"));
  if (first > last && Number.isFinite(first - last) && !isDescending(scale))
    warnOnce("`limits` are reversed, and were read the other way round. Pass [min, max].");
}

/** An axis in a component of the user's joins its frame after the first commit, so this waits. Gives a function that calls it off. */
export function warnOfNoTrack(component: string, scaleName: string | undefined): () => void {
  const cause =
    scaleName === undefined
      ? "is not the frame's. Pass the very one that is in `scales`, or its name."
      : 'has no axis. Give it one, or name it "x" or "y" in `scales`.';
  const timer = setTimeout(() => warnOnce(`\`${component}\` does nothing: its scale ${cause}`));
  return () => clearTimeout(timer);
}

/** A span that was worked out from no data is no least span. */
export function readMinSpan(given: unknown): number {
  const span = given ?? 0;
  if (typeof span === "number" && !Number.isFinite(span)) return 0;
  if (typeof span === "number" && span >= 0) return span;
  const fix = "Pass 0 or more: data units, milliseconds or a number of categories.";
  throw new AxisError("minSpan", given, fix);
}

export function checkCallback(prop: string, given: unknown): void {
  if (given != null && typeof given !== "function")
    throw new AxisError(prop, given, "Pass a function.");
}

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
      if (process.env.NODE_ENV === "production" || track) return undefined;
      return warnOfNoTrack(name, scaleName);
    }, [track, scaleName]);
    return track && <Gesture {...(props as Props)} frame={frame} track={track} rootRef={ref} />;
  });
  component.displayName = name;
  return component;
}
