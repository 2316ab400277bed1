import type { PlotPoint } from "../track.js";
import type { Surface } from "../useSurface.js";
import { isFinger, type PressHandler } from "./handler.js";
import { startPress, type Press } from "./press.js";

// Turns the pointer events of an <svg> into drags, pinches and taps. Nothing lies over the marks, so
// they keep their own events.

/** The gestures of a frame share each press, so that they agree on whose it is. */
const presses = /* @__PURE__ */ new WeakMap<Element, Press>();

export const isSelecting = ({ svg }: Surface): boolean => !!presses.get(svg)?.isSelecting();

/** Takes part in each press for which `begin` gives a handler. */
export function watchPresses(
  surface: Surface,
  begin: (point: PlotPoint, event: PointerEvent) => PressHandler | undefined,
): void {
  const { svg, locate, listeners } = surface;
  listeners.on(svg, "pointerdown", (event: PointerEvent) => {
    if (event.button) return;
    const earlier = presses.get(svg);
    if (earlier && earlier.down !== event) {
      if (isFinger(event) && !event.isPrimary) return earlier.addFinger(event);
      earlier.cancel();
    }
    const handler = begin(locate(event), event);
    if (!handler) return;
    const press = presses.get(svg) ?? startPress(svg, event, () => presses.delete(svg));
    presses.set(svg, press);
    press.join(surface, handler);
  });
  // `touch-action` would need a style. Safari lets a listener stop a scroll only if it was there before the touch.
  listeners.on(svg, "touchmove", (event) => presses.get(svg)?.onTouchMove(event));
  listeners.onRemove(() => presses.get(svg)?.leave(surface));
}
