import { Scale } from "./Scale.js";

/** Whether the class has a method of its own in place of the base one. */
export const overrides = (scale: Scale, method: keyof Scale): boolean =>
  scale[method] !== Scale.prototype[method];
