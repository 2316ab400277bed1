"use client";
import { useRef, useState } from "react";
import type { Environment } from "../../../axis/features.js";
import { sameSnapshot, type Snapshot } from "../../../base/scales/snapshot.js";
import { SIDES } from "../../../base/sides.js";
import { settingOf } from "../../../frame/memo.js";
import { bySide, marginAt, type FrameInput, type Margin } from "../../../frame/options.js";
import type { Frame } from "../../../react/frame/context.js";
import { useBrowserEffect } from "../../../react/useBrowserEffect.js";

// Keeps the plot still during a zoom. Labels change at every step, and if the margins followed
// them, the value under the mouse would slide away.

/**
 * The margins of a frame, and its setting then: its size, theme and axes. They hold only for that
 * setting.
 */
interface Hold {
  margin: Margin;
  setting: Snapshot;
}

/**
 * The setting, without what users often derive from the zoomed domain, such as a title's words or a
 * `tickCount`. A change in those must not release the margins.
 */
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

/**
 * The frame's input with `nice` off for the scale `name`, and with the margins held if they still
 * apply.
 */
function withHold(
  input: FrameInput,
  name: string,
  hold: Hold,
  environment: Environment,
): FrameInput {
  const exact = [...(input.exact ?? []), name];
  if (!sameSnapshot(hold.setting, settingInZoom(input, environment))) return { ...input, exact };
  const held = bySide((side) => marginAt(input.margin, side, hold.margin[side]));
  // Zooming in adds digits to labels. On the left or right they cannot wrap or turn, so that margin
  // may grow.
  const growing = (["left", "right"] as const).filter((side) =>
    input.axes.some(({ scale, orient }) => orient === side && exact.includes(scale)),
  );
  return { ...input, exact, held, growing };
}

/**
 * While the scale `name` is zoomed, makes the frame keep its margins and leave the domain
 * unrounded.
 */
export function useHold(frame: Frame, name: string, isZoomed: boolean): void {
  const { environment, setAdjustments } = frame;
  const last = useRef<Hold>(undefined);
  const [hold, setHold] = useState<Hold>();

  useBrowserEffect(() => {
    const now = { margin: frame.plot.margin, setting: settingInZoom(frame.input, environment) };
    const before = last.current;
    // The frame lays out a zoom's first domain before it can be told to hold. So on that step the
    // margins to keep are those of the render before.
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
