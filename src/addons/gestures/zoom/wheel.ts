import { clamp } from "../../../base/numbers.js";
import { along } from "../track.js";
import { preventIfPossible, type Surface } from "../useSurface.js";
import type { ZoomMove } from "./moves.js";
import { regionAt, type Zoomer, type ZoomState } from "./zoomer.js";

// Zooms and pans with a mouse's wheel or a trackpad.

/** The pixels in a wheel's unit, by its `deltaMode`: pixels, lines or pages. */
const UNIT_PIXELS = [1, 33, 400];
/**
 * So many pixels of the wheel zoom by a factor of e. Browsers send a trackpad's pinch as a wheel
 * with Ctrl, and this rate makes the chart follow the fingers. A plain wheel is slower.
 */
const PIXELS_PER_E = { pinch: 100, plain: 400 };
/**
 * One event zooms by no more than e to this power, or a mouse's notch would go as far as a wide
 * pinch.
 */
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
    // Even at a limit, or the page would start to scroll or zoom in the middle of the gesture.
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
