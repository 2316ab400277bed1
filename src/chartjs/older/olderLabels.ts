import type { Scale } from "../base/Scale.js";
import { isTickObject, type ScaleTick, type TickLabel } from "../chart/scaleTick.js";

/** The scale's ticks as objects. A bare value that a built-in class gave gets back what that knew of it, such as `major`. */
export function toTickObjects({ ticks, chart }: Scale): ScaleTick[] {
  if (ticks.every(isTickObject)) return [...ticks];
  const built = new Map(chart.host.builtTicks?.map((tick) => [tick.value, tick]));
  return (ticks as (ScaleTick | number)[]).map((tick) =>
    isTickObject(tick) ? tick : { major: false, ...built.get(tick), value: tick },
  );
}

/**
 * Labels ticks through `convertTicksToLabels`, which finds values in `ticks` and leaves or returns labels.
 * The tick objects are kept aside for `getTicks`. A class that itself put objects in `ticks` finds those.
 */
export function labelOlderTicks(scale: Scale, keepsObjects: boolean): void {
  const objects = toTickObjects(scale);
  const values = objects.map(({ value }) => value);
  scale.ticksAsNumbers = values;
  scale.chart.host.olderTicks = objects;
  if (!keepsObjects) scale.ticks = [...values] as unknown as ScaleTick[];
  const returned = scale.convertTicksToLabels(objects);
  const labels: unknown[] = Array.isArray(returned) ? returned : scale.ticks;
  objects.forEach(
    (tick, i) =>
      (tick.label = isTickObject(labels[i]) ? labels[i].label : (labels[i] as TickLabel)),
  );
  scale.ticks = keepsObjects ? objects : (labels as ScaleTick[]);
}

function labelText(this: ScaleTick): string {
  return `${this.label}`;
}

/** Runs `afterTickToLabelConversion`, and takes up any labels that it leaves in `ticks` in place of the ticks. */
export function runLabelHook(scale: Scale): void {
  const { olderTicks } = scale.chart.host;
  const before = olderTicks ?? [...scale.ticks];
  // Nothing tells an older hook from a newer one beforehand, so each tick object can also be read as its label.
  for (const tick of before)
    if (!Object.hasOwn(tick, "toString"))
      Object.defineProperty(tick, "toString", { value: labelText });
  scale.afterTickToLabelConversion();
  const after: unknown[] = scale.ticks;
  if (olderTicks) {
    if (!after.some(isTickObject))
      olderTicks.forEach((tick, i) => (tick.label = after[i] as TickLabel));
  } else {
    scale.ticks = after.flatMap((tick, i) => {
      if (isTickObject(tick)) return tick;
      if (tick == null || !before[i]) return [];
      return Object.assign(before[i], { label: tick as TickLabel });
    });
  }
}
