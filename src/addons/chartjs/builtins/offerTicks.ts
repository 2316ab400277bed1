import { isExtended } from "../base/extend.js";
import type { Scale } from "../base/Scale.js";
import { bareValue, type OlderTicks, type ScaleTick } from "../chart/chart.js";

/** Ends a built-in class's `buildTicks`. An older subclass ignores the result, and looks for the values in `ticks`. */
export function offerTicks(scale: Scale, ticks: ScaleTick[]): ScaleTick[] {
  scale.chart.host.builtTicks = ticks;
  if (isExtended(scale)) scale.ticks = ticks.map(bareValue) as OlderTicks;
  return ticks;
}
