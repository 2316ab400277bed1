export { Axis } from "./components/Axis.js";
export { AxisFrame, type AxisFrameProps } from "./components/AxisFrame.js";
export { AxisThemeProvider } from "./components/AxisThemeProvider.js";
export { AxisTitle, type AxisTitleProps } from "./components/AxisTitle.js";
export { Grid, type GridProps } from "./components/Grid.js";
export {
  useAxisFrame,
  type AxisFrameOptions,
  type FrameAxis,
  type Plot,
} from "./hooks/useAxisFrame.js";
export { useAxisLayout } from "./hooks/useAxisLayout.js";
export { layoutAxis } from "./layout/axis.js";
export { scaleBroken, type BrokenScale } from "./broken/scale.js";
export { Scale } from "./chartjs/Scale.js";
export { LinearScale } from "./chartjs/LinearScale.js";
export { LogarithmicScale } from "./chartjs/LogarithmicScale.js";
export { CategoryScale } from "./chartjs/CategoryScale.js";
export { TimeScale } from "./chartjs/TimeScale.js";
export { register, registry, scaleService } from "./chartjs/registry.js";
export { createScale } from "./chartjs/createScale.js";
export { AxisError } from "./shared/errors.js";

export type { ChartArea, ClassScale, ScaleInit, ScaleOptions, ScaleTick } from "./chartjs/types.js";
export type { AxisDatum, AxisEncode } from "./encode/types.js";
export type { AxisItem, AxisProps } from "./hooks/props.js";
export type { AxisLayout, AxisLine, AxisText } from "./layout/types.js";
export type { AxisLayoutProps, AxisOptions, AxisTheme } from "./options/axis.js";
export type { AxisSummary, FitOptions, Orient } from "./options/types.js";
export type { ScaleConfig } from "./scales/classes.js";
export type { AxisScale } from "./scales/types.js";
export type { MeasureText } from "./text/measure.js";
