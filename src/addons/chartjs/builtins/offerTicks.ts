import { isExtended } from "../base/extend.js";
import type { Scale } from "../base/Scale.js";
import { bareValue, type OlderTicks, type ScaleTick } from "../chart/chart.js";

/**
 * Records what a built-in `buildTicks` made, and returns it. A Chart.js 2 subclass ignores the
 * result and reads `this.ticks`, so it gets the bare values there.
 */
export function recordBuiltTicks(scale: Scale, ticks: ScaleTick[]): ScaleTick[] {
  scale.chart.host.builtTicks = ticks;
  if (isExtended(scale)) scale.ticks = ticks.map(bareValue) as OlderTicks;
  return ticks;
}
