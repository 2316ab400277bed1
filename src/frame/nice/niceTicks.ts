import type { TickValues } from "../../scales/extension.js";
import { readScale } from "../../scales/read.js";
import { withRoomForZero } from "./align.js";
import { propsFor, type Pass } from "../axisRoom.js";
import { widenToTicks } from "./widen.js";
import { alignerOf } from "../plan.js";

/** Applies `nice` to each scale that has an axis which asks for it, and gives their ticks by name. */
export function niceTicks(pass: Pass): Map<string, TickValues | undefined> {
  const { axes, input, environment } = pass.plan;
  const ticks = new Map<string, TickValues | undefined>();
  for (const axis of axes) {
    const { scale: name, nice } = axis.entry;
    // Alignment widens a domain to round ticks by itself, and a scale class has its own `bounds`.
    if (!nice || ticks.has(name) || input.exact?.includes(name) || alignerOf(axes, name)) continue;
    if (typeof input.scales[name] !== "function") continue;
    const scale = pass.scales[name];
    const ends = withRoomForZero(pass, name, readScale(scale));
    const widening = widenToTicks(propsFor(pass, axis, scale), environment, ends);
    if (widening) scale.domain(widening.domain);
    ticks.set(name, widening?.ticks);
  }
  return ticks;
}
