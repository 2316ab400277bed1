// What both entry points export as it is, because it evaluates no expression.

export { scaleBroken, type BrokenScale } from "./special/breaks/scaleBroken.js";
export { Scale } from "./chartjs/Scale.js";
export { LinearScale } from "./chartjs/LinearScale.js";
export { LogarithmicScale } from "./chartjs/LogarithmicScale.js";
export { CategoryScale } from "./chartjs/CategoryScale.js";
export { TimeScale } from "./chartjs/TimeScale.js";
export { register, registry, scaleService } from "./chartjs/registry.js";
export { createScale } from "./chartjs/createScale.js";
export { AxisError } from "./shared/errors.js";
export type { ChartArea, ClassScale, ScaleInit, ScaleOptions, ScaleTick } from "./chartjs/types.js";
export type { AxisDatum, AxisEncode } from "./encode/channels.js";
export type { AxisLayout } from "./layout/result.js";
export type { AxisLine, AxisText } from "./marks/mark.js";
export type { AxisLayoutProps, AxisOptions, AxisTheme } from "./options/axisProps.js";
export type { FitOptions } from "./options/fit.js";
export type { AxisSummary } from "./options/summary.js";
export type { Orient } from "./shared/sides.js";
export type { ScaleConfig } from "./chartjs/types.js";
export type { AxisScale } from "./scales/axisScale.js";
export type { MeasureText } from "./text/measure.js";
