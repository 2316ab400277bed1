import { acrossChannel } from "../../../axis/steps/side.js";
import { clamp } from "../../../base/numbers.js";
import { along, withinRange, type PlotPoint } from "../track.js";
import { isInPlot, preventIfPossible, type Surface } from "../useSurface.js";
import type { ZoomMove } from "./space.js";
import type { Zoomer, ZoomState } from "./zoomer.js";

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

/** The pixels in a wheel's unit, by its `deltaMode`: pixels, lines or pages. */
const UNIT_PIXELS = [1, 33, 400];
/** Browsers send a trackpad's pinch as a wheel with Ctrl, where so many pixels are a factor of e. A plain wheel is slower. */
const PIXELS_PER_E = { pinch: 100, plain: 400 };
/** The logarithm of the most that one event zooms by. A mouse's notch would otherwise go as far as a wide pinch. */
const MOST_PER_EVENT = 0.25;

/** Safari's own event for a trackpad's pinch. */
interface PinchEvent extends MouseEvent {
  scale: number;
}

function moveForWheel({ track }: ZoomState, event: WheelEvent, at: number): ZoomMove | undefined {
  const isPinch = event.ctrlKey || event.metaKey;
  const [dx, dy] = [event.deltaX, event.deltaY].map(
    (delta) => delta * UNIT_PIXELS[event.deltaMode],
  );
  if (!isPinch && Math.abs(dx) > Math.abs(dy))
    return track.side.horizontal ? { from: at, to: at - dx, factor: 1 } : undefined;
  const exponent = clamp(
    dy / PIXELS_PER_E[isPinch ? "pinch" : "plain"],
    -MOST_PER_EVENT,
    MOST_PER_EVENT,
  );
  return { from: at, to: at, factor: Math.exp(exponent) };
}

export function watchWheel(
  { svg, locate, listeners }: Surface,
  latest: () => ZoomState,
  zoomer: Zoomer,
): void {
  /** The cursor's pixel along the axis, if it is over the plot or the axis. */
  function pixelOfCursor(event: MouseEvent): number | undefined {
    const point = locate(event);
    return regionAt(latest(), point) && along(latest().track, point);
  }

  listeners.on(svg, "wheel", (event: WheelEvent) => {
    if (!event.ctrlKey && !event.metaKey && latest().wheel !== "always") return;
    const at = pixelOfCursor(event);
    const move = at === undefined ? undefined : moveForWheel(latest(), event, at);
    if (!move) return;
    // At a limit too, or the page would take over in the middle of a gesture.
    preventIfPossible(event);
    zoomer.grab()(move);
    zoomer.finishSoon();
  });

  let fingers = 0;
  let pinch: ((spread: number) => void) | undefined;
  for (const type of ["touchstart", "touchend", "touchcancel"])
    listeners.on(svg, type, ({ touches }: TouchEvent) => (fingers = touches.length));
  listeners.on(svg, "gesturestart", (event: PinchEvent) => {
    const at = pixelOfCursor(event);
    pinch = undefined;
    if (at === undefined) return;
    preventIfPossible(event);
    const apply = zoomer.grab();
    pinch = (spread) => apply({ from: at, to: at, factor: 1 / spread });
  });
  listeners.on(svg, "gesturechange", (event: PinchEvent) => {
    if (pinch) preventIfPossible(event);
    // On a touch screen, the same pinch comes as pointer events too.
    if (!fingers) pinch?.(event.scale);
  });
  listeners.on(svg, "gestureend", () => fingers || zoomer.finish());
}
