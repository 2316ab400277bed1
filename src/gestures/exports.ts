// The pointer, zoom and brush, which both entry points export.

export { AxisBrush, type AxisBrushProps } from "./brush/AxisBrush.js";
export { AxisPointer, type AxisPointerProps } from "./pointer/AxisPointer.js";
export { valueAt } from "./valueAt.js";
export { AxisZoom, type AxisZoomProps } from "./zoom/AxisZoom.js";
