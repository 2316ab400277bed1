// The exports that `axiskit`, `axiskit/lite` and `axiskit/core` have in common. `Axis` and
// `AxisFrame` are not among them, because each entry point makes its own, with other features.

// A feature adds its props to `AxisProps` with `declare module`. An app's compiler sees that only
// if the entry point leads to the feature's module, so each is named here, for its types alone.
// Those that export a type further down need no line.
export type {} from "../axis/props/classNames.js";
export type {} from "../features/convert/feature.js";
export type {} from "../features/groups/feature.js";
export type {} from "../features/interaction/props.js";
export type {} from "../features/locales/feature.js";
export type {} from "../features/nice/props.js";
export type {} from "../features/transitions/props.js";
export type {} from "../frame/features.js";
export type {} from "../react/features.js";

// Axes and frames.
export type { AxisLayout } from "../axis/layout.js";
export type { AxisLine, AxisText } from "../axis/marks/mark.js";
export type {
  AxisLayoutProps,
  AxisOptions,
  AxisTheme,
  AxisSummary,
} from "../axis/props/axisProps.js";
export type { AxisDatum, AxisEncode } from "../axis/props/channels.js";
export { AxisError } from "../base/errors.js";
export type { AxisScale } from "../base/scales/types.js";
export type { Orient } from "../base/sides.js";
export type { MeasureText } from "../base/text/measure.js";
export type { FitOptions } from "../features/fit/options.js";
export type { AxisMarker } from "../features/markers/props.js";
export type { AxisFrameProps, FrameProps } from "../react/AxisFrame.js";
export type { AxisTitleProps } from "../react/AxisTitle.js";
export { usePlot } from "../react/frame/context.js";
export { PlotClip } from "../react/frame/PlotClip.js";
export type { AxisFrameOptions, FrameAxis, FrameScales, Plot } from "../react/frame/props.js";
export type { GridProps } from "../react/Grid.js";
export type { AxisItem, AxisProps } from "../react/props.js";
export { AxisThemeProvider } from "../react/theme.js";

// Components that go in a frame, or around several.
export { EndLabels, type EndLabelsProps } from "../addons/endLabels/EndLabels.js";
export type { EndLabel } from "../addons/endLabels/layoutEndLabels.js";
export { AxisFrameGroup, type AxisFrameGroupProps } from "../addons/frameGroup/AxisFrameGroup.js";
export { AxisBrush, type AxisBrushProps } from "../addons/gestures/brush/AxisBrush.js";
export { AxisPointer, type AxisPointerProps } from "../addons/gestures/pointer/AxisPointer.js";
export { valueAt } from "../addons/gestures/values.js";
export { AxisZoom, type AxisZoomProps } from "../addons/gestures/zoom/AxisZoom.js";
export { TimeTiers, type TimeTiersProps } from "../addons/timeTiers/TimeTiers.js";
export { PlotTooltip } from "../addons/tooltip/PlotTooltip.js";
export { withDefaults } from "../addons/withDefaults/withDefaults.js";

// Scales, formats, themes and export.
export { scaleBroken, type BrokenScale } from "../addons/breaks/scaleBroken.js";
export { exportSvg } from "../addons/export/exportSvg.js";
export { scaleRamp, type RampScale } from "../addons/ramp/scaleRamp.js";
export { editorialTheme, minimalTheme, scientificTheme } from "../addons/themes/themes.js";
export { formatFactor } from "../addons/units/formatFactor.js";
export { formatMoney } from "../addons/units/formatMoney.js";
export { formatPi } from "../addons/units/formatPi.js";
export { formatPower } from "../addons/units/formatPower.js";
export { scaleBytes } from "../addons/units/scaleBytes.js";
export { scaleDuration } from "../addons/units/scaleDuration.js";
export type { UnitScale } from "../addons/units/unitScale.js";
export { englishWords } from "./englishWords.js";

// Chart.js's scale classes, and its ways to register them. `scaleService` is that of Chart.js 2.
export { Scale, type ScaleOptions } from "../addons/chartjs/base/Scale.js";
export type { ClassScale, ScaleConfig } from "../addons/chartjs/bridge/classScale.js";
export { CategoryScale } from "../addons/chartjs/builtins/CategoryScale.js";
export { LinearScale } from "../addons/chartjs/builtins/LinearScale.js";
export { LogarithmicScale } from "../addons/chartjs/builtins/LogarithmicScale.js";
export { TimeScale } from "../addons/chartjs/builtins/TimeScale.js";
export { TimeSeriesScale } from "../addons/chartjs/builtins/TimeSeriesScale.js";
export type { ChartArea, ScaleInit, ScaleTick } from "../addons/chartjs/chart/chart.js";
export { createScale } from "../addons/chartjs/createScale.js";
export { register, registry, scaleService } from "../addons/chartjs/register.js";
