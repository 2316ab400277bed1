// What the main entries and the hooks take from this folder.

export { CategoryScale } from "./CategoryScale.js";
export { createScale } from "./createScale.js";
export { LinearScale } from "./LinearScale.js";
export { LogarithmicScale } from "./LogarithmicScale.js";
export { register, registry, scaleService } from "./registry.js";
export { Scale } from "./Scale.js";
export { TimeScale } from "./TimeScale.js";
export type {
  ChartArea,
  ClassScale,
  ScaleConfig,
  ScaleInit,
  ScaleOfConfig,
  ScaleOptions,
  ScaleTick,
} from "./types.js";
