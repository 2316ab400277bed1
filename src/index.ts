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
export { layoutAxis } from "./layoutAxis.js";
export type { AxisItem, AxisProps } from "./hooks/props.js";
export * from "./exports.js";
