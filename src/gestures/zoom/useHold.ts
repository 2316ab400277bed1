"use client";
import { useRef, useState } from "react";
import type { FrameInput } from "../../frame/options.js";
import type { Frame } from "../../hooks/frameContext.js";
import { useBrowserEffect } from "../../hooks/useBrowserEffect.js";
import { sameSnapshot } from "../../scales/snapshot.js";
import { SIDES } from "../../shared/sides.js";
import { applyHold, grownMargins, holdSettingOf, type Hold } from "./hold.js";

/** While the scale `name` is zoomed, keeps the frame's margins as they were before, and its `nice` off. */
export function useHold(frame: Frame, name: string, isZoomed: boolean): void {
  const { environment, setAdjustments } = frame;
  const last = useRef<Hold>(undefined);
  const [hold, setHold] = useState<Hold>();

  useBrowserEffect(() => {
    const setting = holdSettingOf(frame.input, environment);
    const before = last.current;
    if (isZoomed && before && sameSnapshot(before.setting, setting)) {
      const margin = grownMargins(frame, before.margin);
      if (SIDES.some((side) => margin[side] !== before.margin[side]))
        last.current = { margin, setting };
    } else last.current = { margin: frame.plot.margin, setting };
    setHold(isZoomed ? last.current : undefined);
  }, [frame, environment, isZoomed]);

  useBrowserEffect(() => {
    if (!hold) return undefined;
    const adjust = (input: FrameInput): FrameInput => applyHold(input, name, hold, environment);
    setAdjustments((all) => [...all, adjust]);
    return () => setAdjustments((all) => all.filter((other) => other !== adjust));
  }, [hold, name, environment, setAdjustments]);
}
