// What every entry point exports as it is, because it needs no feature.

// These add their props to the public types. A declaration file keeps a bare import.
import "../features/convert/feature.js";
import "../features/groups/feature.js";
import "../features/transitions/props.js";

export { AxisFrameGroup, type AxisFrameGroupProps } from "../addons/frameGroup/AxisFrameGroup.js";
export { AxisThemeProvider } from "../react/theme.js";
export { EndLabels, type EndLabelsProps } from "../addons/endLabels/EndLabels.js";
export { exportSvg } from "../addons/export/exportSvg.js";
export { PlotClip } from "../react/frame/PlotClip.js";
export { scaleRamp, type RampScale } from "../addons/ramp/scaleRamp.js";
export { editorialTheme, minimalTheme, scientificTheme } from "../addons/themes/themes.js";
export { TimeTiers, type TimeTiersProps } from "../addons/timeTiers/TimeTiers.js";
export { usePlot } from "../react/frame/context.js";
export { AxisError } from "../base/errors.js";

export type { AxisFrameProps } from "../react/AxisFrame.js";
export type { AxisTitleProps } from "../react/AxisTitle.js";
export type { GridProps } from "../react/Grid.js";
export type { AxisDatum, AxisEncode } from "../axis/props/channels.js";
export type { AxisFrameOptions, FrameAxis, Plot } from "../react/frame/props.js";
export type { AxisItem, AxisProps } from "../react/props.js";
export type { AxisLayout } from "../axis/layout.js";
export type { AxisLine, AxisText } from "../axis/marks/mark.js";
export type { AxisLayoutProps, AxisOptions, AxisTheme } from "../axis/props/axisProps.js";
export type { EndLabel } from "../addons/endLabels/layoutEndLabels.js";
export type { FitOptions } from "../features/fit/options.js";
export type { AxisMarker } from "../features/markers/props.js";
export type { AxisSummary } from "../axis/props/axisProps.js";
export type { AxisScale } from "../base/scales/types.js";
export type { Orient } from "../base/sides.js";
export type { MeasureText } from "../base/text/measure.js";

// What the main entries and the hooks take from this folder.

export { CategoryScale } from "../addons/chartjs/builtins/CategoryScale.js";
export { createScale } from "../addons/chartjs/createScale.js";
export { LinearScale } from "../addons/chartjs/builtins/LinearScale.js";
export { LogarithmicScale } from "../addons/chartjs/builtins/LogarithmicScale.js";
export { register, registry, scaleService } from "../addons/chartjs/register.js";
export { Scale } from "../addons/chartjs/base/Scale.js";
export { TimeScale } from "../addons/chartjs/builtins/TimeScale.js";
export { TimeSeriesScale } from "../addons/chartjs/builtins/TimeSeriesScale.js";
export type { ScaleOptions } from "../addons/chartjs/base/Scale.js";
export type { ClassScale, ScaleConfig } from "../addons/chartjs/bridge/classScale.js";
export type { ChartArea, ScaleInit } from "../addons/chartjs/chart/chart.js";
export type { ScaleTick } from "../addons/chartjs/chart/chart.js";

// The pointer, zoom and brush, which both entry points export.

export { AxisBrush, type AxisBrushProps } from "../addons/gestures/brush/AxisBrush.js";
export { AxisPointer, type AxisPointerProps } from "../addons/gestures/pointer/AxisPointer.js";
export { valueAt } from "../addons/gestures/values.js";
export { AxisZoom, type AxisZoomProps } from "../addons/gestures/zoom/AxisZoom.js";

// The special scales, which both entry points export.

export { scaleBroken, type BrokenScale } from "../addons/breaks/scaleBroken.js";
export { formatFactor } from "../addons/units/formatFactor.js";
export { formatPi } from "../addons/units/formatPi.js";
export { formatPower } from "../addons/units/formatPower.js";
export { scaleBytes } from "../addons/units/scaleBytes.js";
export { scaleDuration } from "../addons/units/scaleDuration.js";
export type { UnitScale } from "../addons/units/unitScale.js";
