// What both entry points export as it is, because it evaluates no expression.

export { AxisError } from "./shared/errors.js";
export type { AxisDatum, AxisEncode } from "./encode/channels.js";
export type { AxisLayout } from "./layout/result.js";
export type { AxisLine, AxisText } from "./marks/mark.js";
export type { AxisLayoutProps, AxisOptions, AxisTheme } from "./options/axisProps.js";
export type { FitOptions } from "./options/fit.js";
export type { AxisSummary } from "./options/summary.js";
export type { Orient } from "./shared/sides.js";
export type { AxisScale } from "./scales/axisScale.js";
export type { MeasureText } from "./text/measure.js";
export type { AxisMarker } from "./options/markers.js";

export * from "./chartjs/exports.js";
export * from "./gestures/exports.js";
export * from "./special/exports.js";
