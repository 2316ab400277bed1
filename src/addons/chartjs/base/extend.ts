import type { OlderTicks, ScaleInit, ScaleTick, TickLabel } from "../chart/chart.js";
import { Scale } from "./Scale.js";

type ScaleConstructor = new (init: ScaleInit) => Scale;

/** The type of `this` in `Scale.extend`, where `ticks` holds bare values and later labels. */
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
  // The class has no useful name, so errors name it by its key alone.
  return Object.defineProperty(Subclass, "name", { value: "" }) as unknown as Extended<
    Base,
    Members
  >;
}

/** Whether the class has a method of its own in place of the base one. */
export const overrides = (scale: Scale, method: keyof Scale): boolean =>
  scale[method] !== Scale.prototype[method];
