// What the main entries and the hooks take from this folder.

export { CategoryScale } from "./builtins/CategoryScale.js";
export { createScale } from "./registry/createScale.js";
export { LinearScale } from "./builtins/LinearScale.js";
export { LogarithmicScale } from "./builtins/LogarithmicScale.js";
export { register, registry, scaleService } from "./registry/register.js";
export { Scale } from "./base/Scale.js";
export { TimeScale } from "./builtins/TimeScale.js";
export { TimeSeriesScale } from "./builtins/TimeSeriesScale.js";
export type { ScaleOptions } from "./base/scaleOptions.js";
export type { ClassScale, ScaleConfig } from "./bridge/classScale.js";
export type { ChartArea, ScaleInit } from "./chart/chart.js";
export type { ScaleTick } from "./chart/scaleTick.js";
