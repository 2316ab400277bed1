import { isObject } from "../shared/values.js";
import type { Scale } from "./Scale.js";
import type { ScaleInit, ScaleTick, TickLabel } from "./types.js";

type ScaleConstructor = new (init: ScaleInit) => Scale;

/** What `Scale.extend` makes. */
export type Extended<Base extends ScaleConstructor, Members> = Pick<typeof Scale, "id" | "defaults" | "extend"> & {
  new (init: ScaleInit): InstanceType<Base> & Members;
  prototype: InstanceType<Base> & Members;
};

export function extendClass<Base extends ScaleConstructor, Members extends object>(base: Base, members: Members): Extended<Base, Members> {
  const Subclass = class extends (base as ScaleConstructor) {};
  Object.defineProperties(Subclass.prototype, Object.getOwnPropertyDescriptors(members));
  // Errors then name the class by its key alone.
  return Object.defineProperty(Subclass, "name", { value: "" }) as unknown as Extended<Base, Members>;
}

/** Dates are bare values, and arrays are labels of several lines. */
export const isTickObject = (tick: unknown): tick is ScaleTick => isObject(tick) && !Array.isArray(tick) && !(tick instanceof Date);

export const toTickObjects = (ticks: unknown[]): ScaleTick[] =>
  ticks.map((tick) => (isTickObject(tick) ? tick : { value: tick as number, major: false }));

/** Labels whichever `ticks` holds: bare values are replaced, and objects gain a label. */
export function convertToLabels(scale: Scale): unknown[] {
  const ticks: unknown[] = scale.ticks;
  const labelled = ticks.map((tick, index) => {
    const label = scale.options.ticks.callback.call(scale, isTickObject(tick) ? tick.value : (tick as number), index, scale.ticks);
    return isTickObject(tick) ? Object.assign(tick, { label }) : label;
  });
  return (scale.ticks = labelled as ScaleTick[]);
}

/**
 * Labels ticks through `convertTicksToLabels`, which finds values in `ticks` and leaves or returns labels.
 * The tick objects are kept aside for `getTicks`. A class that itself put objects in `ticks` finds those.
 */
export function labelOlderTicks(scale: Scale, keepsObjects: boolean): void {
  const objects = toTickObjects(scale.ticks);
  const values = objects.map(({ value }) => value);
  scale.ticksAsNumbers = values;
  scale.chart.host.olderTicks = objects;
  if (!keepsObjects) scale.ticks = [...values] as unknown as ScaleTick[];
  const returned = scale.convertTicksToLabels(objects);
  const labels: unknown[] = Array.isArray(returned) ? returned : scale.ticks;
  objects.forEach((tick, i) => (tick.label = isTickObject(labels[i]) ? labels[i].label : (labels[i] as TickLabel)));
  scale.ticks = keepsObjects ? objects : (labels as ScaleTick[]);
}

/** Takes up changes that a hook made to the labels in `ticks`. */
export function syncOlderLabels({ ticks, chart }: Scale): void {
  if (!ticks.some(isTickObject)) chart.host.olderTicks?.forEach((tick, i) => (tick.label = ticks[i] as unknown as TickLabel));
}
