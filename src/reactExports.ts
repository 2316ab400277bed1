// The components, hooks and types that are the same in both entry points.

export { AxisThemeProvider } from "./components/AxisThemeProvider.js";
export { AxisFrameGroup, type AxisFrameGroupProps } from "./components/AxisFrameGroup.js";
export { exportSvg } from "./components/export/exportSvg.js";
export { minimalTheme } from "./components/minimalTheme.js";
export { PlotClip } from "./components/PlotClip.js";
export { usePlot } from "./hooks/usePlot.js";
export type { AxisFrameProps } from "./components/AxisFrame.js";
export type { AxisTitleProps } from "./components/AxisTitle.js";
export type { GridProps } from "./components/Grid.js";
export type { AxisItem, AxisProps } from "./hooks/props.js";
export type { AxisFrameOptions, FrameAxis, Plot } from "./hooks/frameProps.js";
