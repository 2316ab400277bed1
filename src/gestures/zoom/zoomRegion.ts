import { acrossChannel } from "../../layout/parts/side.js";
import { along, withinRange, type PlotPoint } from "../track.js";
import { isInPlot } from "../useSurface.js";
import type { ZoomState } from "./zoomer.js";

/** An axis can be grabbed this many pixels from its line, even if it draws less. */
const LEAST_THICKNESS = 12;

/** Whether a point is on the plot, on the zoom's own axis, or on neither. */
export function regionAt(
  { frame, track }: Pick<ZoomState, "frame" | "track">,
  point: PlotPoint,
): "plot" | "axis" | undefined {
  if (isInPlot(frame.plot, point)) return "plot";
  const { side, layout } = track;
  const pixel = along(track, point);
  if (!layout || pixel !== withinRange(track, pixel)) return undefined;
  const outward = side.outward * (point[acrossChannel(side)] - side.origin);
  return outward >= 0 && outward <= Math.max(LEAST_THICKNESS, layout.thickness)
    ? "axis"
    : undefined;
}
