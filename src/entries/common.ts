// What every entry point exports as it is, because it needs no feature.

export { AxisFrameGroup, type AxisFrameGroupProps } from "../components/AxisFrameGroup.js";
export { AxisThemeProvider } from "../components/AxisThemeProvider.js";
export { EndLabels, type EndLabelsProps } from "../components/EndLabels.js";
export { exportSvg } from "../components/export/exportSvg.js";
export { PlotClip } from "../components/PlotClip.js";
export { scaleRamp, type RampScale } from "../components/ramp/scaleRamp.js";
export { editorialTheme } from "../components/themes/editorialTheme.js";
export { minimalTheme } from "../components/themes/minimalTheme.js";
export { scientificTheme } from "../components/themes/scientificTheme.js";
export { TimeTiers, type TimeTiersProps } from "../components/TimeTiers.js";
export { usePlot } from "../hooks/usePlot.js";
export { AxisError } from "../shared/errors.js";

export type { AxisFrameProps } from "../components/AxisFrame.js";
export type { AxisTitleProps } from "../components/AxisTitle.js";
export type { GridProps } from "../components/Grid.js";
export type { AxisDatum, AxisEncode } from "../encode/channels.js";
export type { AxisFrameOptions, FrameAxis, Plot } from "../hooks/frameProps.js";
export type { AxisItem, AxisProps } from "../hooks/props.js";
export type { AxisLayout } from "../layout/result.js";
export type { AxisLine, AxisText } from "../marks/mark.js";
export type { AxisLayoutProps, AxisOptions, AxisTheme } from "../options/axisProps.js";
export type { EndLabel } from "../options/endLabels.js";
export type { FitOptions } from "../options/fit.js";
export type { AxisMarker } from "../options/markers.js";
export type { AxisSummary } from "../options/summary.js";
export type { AxisScale } from "../scales/axisScale.js";
export type { Orient } from "../shared/sides.js";
export type { MeasureText } from "../text/measure.js";

export * from "../chartjs/exports.js";
export * from "../gestures/exports.js";
export * from "../special/exports.js";
