"use client";
import { useRef, useState } from "react";
import type { Environment } from "../../../axis/features.js";
import { sameSnapshot, type Snapshot } from "../../../base/scales/snapshot.js";
import { SIDES } from "../../../base/sides.js";
import { bySide, marginAt, type FrameInput, type Margin } from "../../../frame/options.js";
import type { Frame } from "../../../react/frame/context.js";
import { settingOf } from "../../../react/frame/useFrame.js";
import { useBrowserEffect } from "../../../react/useBrowserEffect.js";

/** The margins that a frame has, and the setting that they were found for. */
interface Hold {
  margin: Margin;
  setting: Snapshot;
}

/** Much may follow a zoom, such as a title's words or a `tickCount`, and must not count as a new setting. */
function settingInZoom(input: FrameInput, environment: Environment): Snapshot {
  const axes = input.axes.map(({ scale, orient, title, labels }) => ({
    scale,
    orient,
    labels,
    title: title ? "any" : undefined,
  }));
  return settingOf({ ...input, margin: undefined, axes }, environment);
}

const isSame = (a: Hold, b: Hold): boolean =>
  sameSnapshot(a.setting, b.setting) && SIDES.every((side) => a.margin[side] === b.margin[side]);

function withHold(
  input: FrameInput,
  name: string,
  hold: Hold,
  environment: Environment,
): FrameInput {
  const exact = [...(input.exact ?? []), name];
  if (!sameSnapshot(hold.setting, settingInZoom(input, environment))) return { ...input, exact };
  const held = bySide((side) => marginAt(input.margin, side, hold.margin[side]));
  // A zoom adds digits to its own labels. Beside the plot, they could keep to the margin only by being few.
  const growing = (["left", "right"] as const).filter((side) =>
    input.axes.some(({ scale, orient }) => orient === side && exact.includes(scale)),
  );
  return { ...input, exact, held, growing };
}

/** While the scale `name` is zoomed, has the frame hold the margins from before, and leave the domain as it is. */
export function useHold(frame: Frame, name: string, isZoomed: boolean): void {
  const { environment, setAdjustments } = frame;
  const last = useRef<Hold>(undefined);
  const [hold, setHold] = useState<Hold>();

  useBrowserEffect(() => {
    const now = { margin: frame.plot.margin, setting: settingInZoom(frame.input, environment) };
    const before = last.current;
    // The frame has laid out a zoom's first domain before it can be told to hold.
    const isFirstStep = isZoomed && !hold;
    if (!before || !(isFirstStep || isSame(before, now))) last.current = now;
    setHold(isZoomed ? last.current : undefined);
  }, [frame, environment, isZoomed]);

  useBrowserEffect(() => {
    if (!hold) return undefined;
    const adjust = (input: FrameInput): FrameInput => withHold(input, name, hold, environment);
    setAdjustments((all) => [...all, adjust]);
    return () => setAdjustments((all) => all.filter((other) => other !== adjust));
  }, [hold, name, environment, setAdjustments]);
}
