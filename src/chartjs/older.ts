import { isDate, isObject } from "../shared/objects.js";
import { Scale } from "./Scale.js";
import type { ScaleInit, ScaleTick, TickLabel } from "./types.js";

type ScaleConstructor = new (init: ScaleInit) => Scale;

/** Bare values, to an older class. The second member lets such a class still pass for a `Scale`. */
export type OlderTicks = number[] & ScaleTick[];

/** `this` in the members given to `Scale.extend`, which keep values and then labels in `ticks`. */
export type OlderThis<Instance> = Omit<Instance, "ticks"> & {
  get ticks(): OlderTicks;
  set ticks(ticks: readonly (ScaleTick | TickLabel | null | undefined)[]);
};

/** What `Scale.extend` makes. */
export type Extended<Base extends ScaleConstructor, Members> = Pick<
  typeof Scale,
  "id" | "defaults" | "extend"
> & {
  new (init: ScaleInit): InstanceType<Base> & Members;
  prototype: InstanceType<Base> & Members;
};

const EXTENDED = Symbol();

/** Only Chart.js 2 has `extend`, so a class that it made expects that version's behaviour. */
export const isExtended = (scale: Scale): boolean => EXTENDED in scale;

export function extendClass<Base extends ScaleConstructor, Members extends object>(
  base: Base,
  members: Members,
): Extended<Base, Members> {
  const Subclass = class extends (base as ScaleConstructor) {};
  Object.defineProperties(Subclass.prototype, {
    ...Object.getOwnPropertyDescriptors(members),
    [EXTENDED]: {},
  });
  // Errors then name the class by its key alone.
  return Object.defineProperty(Subclass, "name", { value: "" }) as unknown as Extended<
    Base,
    Members
  >;
}

/** Dates are bare values, and arrays are labels of several lines. */
export const isTickObject = (tick: unknown): tick is ScaleTick =>
  isObject(tick) && !Array.isArray(tick) && !isDate(tick);

export const valueOf = (tick: ScaleTick | number): number =>
  isTickObject(tick) ? tick.value : tick;

/** Ends a built-in class's `buildTicks`. An older subclass ignores the result, and looks for the values in `ticks`. */
export function offerTicks(scale: Scale, ticks: ScaleTick[]): ScaleTick[] {
  scale.chart.host.builtTicks = ticks;
  if (isExtended(scale)) scale.ticks = ticks.map(valueOf) as OlderTicks;
  return ticks;
}

/** The scale's ticks as objects. A bare value that a built-in class gave gets back what that knew of it, such as `major`. */
export function toTickObjects({ ticks, chart }: Scale): ScaleTick[] {
  if (ticks.every(isTickObject)) return [...ticks];
  const built = new Map(chart.host.builtTicks?.map((tick) => [tick.value, tick]));
  return (ticks as (ScaleTick | number)[]).map((tick) =>
    isTickObject(tick) ? tick : { major: false, ...built.get(tick), value: tick },
  );
}

/** Labels whichever `ticks` holds: bare values are replaced, and objects gain a label. */
export function convertToLabels(scale: Scale): unknown[] {
  const ticks: unknown[] = scale.ticks;
  const labelled = ticks.map((tick, index) => {
    const label = scale.options.ticks.callback.call(
      scale,
      valueOf(tick as ScaleTick | number),
      index,
      scale.ticks,
    );
    return isTickObject(tick) ? Object.assign(tick, { label }) : label;
  });
  return (scale.ticks = labelled as ScaleTick[]);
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
    scale.ticks = after.flatMap((tick, i) =>
      isTickObject(tick)
        ? tick
        : tick != null && before[i]
          ? Object.assign(before[i], { label: tick as TickLabel })
          : [],
    );
  }
}
