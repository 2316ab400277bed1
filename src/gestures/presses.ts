import { createListeners } from "./listeners.js";
import type { PlotPoint, Track } from "./track.js";
import type { Surface } from "./useSurface.js";

// Turns the pointer events of an <svg> into drags, pinches and taps. Nothing lies over the marks and
// no pointer is captured, so the marks keep their own events.

/** One or two pointers that are down: where they were when the last of them came or went, and where they are. */
export interface Drag {
  from: PlotPoint[];
  to: PlotPoint[];
}

/** What a component does with one press. */
export interface PressHandler {
  /** Whether a finger that sets off by so many pixels is for the chart. If not, the page scrolls. */
  claims(dx: number, dy: number): boolean;
  /** Whether a second finger joins in. */
  pinches?: boolean;
  /** Gives the function that follows a drag. It is asked again whenever a finger comes or goes. */
  follow(): (drag: Drag) => void;
  /** The press has ended without a drag. */
  tap?(event: PointerEvent): void;
  /** The press has ended. It is `cancelled` if the browser took it over. */
  end?(cancelled: boolean): void;
}

/** A press that moves by less than so many pixels is a click. */
const SLOP = { mouse: 3, touch: 6 };

export const isFinger = ({ pointerType }: PointerEvent): boolean => pointerType === "touch";

/** A pen scrolls the page as a finger does. */
export const isMouse = (event: PointerEvent): boolean =>
  !isFinger(event) && event.pointerType !== "pen";

export const preventIfPossible = (event: Event): void => {
  if (event.cancelable) event.preventDefault();
};

/** The click that ends a drag is not meant for the mark under it. */
function swallowClick({ ownerDocument }: Element): void {
  const swallow = (event: Event): void => event.stopPropagation();
  ownerDocument.addEventListener("click", swallow, true);
  setTimeout(() => ownerDocument.removeEventListener("click", swallow, true));
}

interface Press {
  add(event: PointerEvent): void;
  /** Keeps the page from scrolling under a finger that is the chart's. */
  onTouchMove(event: Event): void;
  stop(): void;
}

function startPress(
  surface: Surface,
  down: PointerEvent,
  handler: PressHandler,
  onStop: () => void,
): Press {
  const { svg, locate } = surface;
  const pointers = new Map<number, PlotPoint>();
  const listeners = createListeners();
  let from: PlotPoint[] = [];
  let follow: ((drag: Drag) => void) | undefined;
  let state: "pressed" | "dragging" | "scrolling" = "pressed";

  function regroup(): void {
    from = [...pointers.values()];
    follow = undefined;
  }

  function onTouchMove(event: Event): void {
    if (state === "dragging") preventIfPossible(event);
  }

  function add(event: PointerEvent): void {
    if (pointers.size >= (handler.pinches ? 2 : 1)) return;
    pointers.set(event.pointerId, locate(event));
    if (pointers.size > 1) state = "dragging";
    regroup();
    // A touch stays with the element that it began on, and no longer bubbles once a render has removed that.
    listeners.on(event.target as Element, "touchmove", onTouchMove);
  }

  function decide(event: PointerEvent): void {
    const [dx, dy] = [event.clientX - down.clientX, event.clientY - down.clientY];
    if (Math.hypot(dx, dy) < SLOP[isFinger(down) ? "touch" : "mouse"]) return;
    state = isMouse(down) || handler.claims(dx, dy) ? "dragging" : "scrolling";
  }

  function move(event: PointerEvent): void {
    // A mark that is dragged itself says so by preventing the default, which is known only by now.
    if (down.defaultPrevented) return finish(true);
    if (!pointers.has(event.pointerId)) return;
    pointers.set(event.pointerId, locate(event));
    if (state === "pressed") decide(event);
    if (state === "dragging") (follow ??= handler.follow())({ from, to: [...pointers.values()] });
  }

  function stop(): void {
    listeners.removeAll();
    onStop();
  }

  function finish(cancelled: boolean): void {
    stop();
    handler.end?.(cancelled);
  }

  function lift(event: PointerEvent): void {
    if (!pointers.delete(event.pointerId)) return;
    if (pointers.size) return regroup();
    const cancelled = event.type === "pointercancel";
    if (!cancelled && state === "pressed" && !down.defaultPrevented) handler.tap?.(event);
    if (!cancelled && state === "dragging") swallowClick(svg);
    finish(cancelled);
  }

  const page = svg.ownerDocument;
  listeners.on(page, "pointermove", move, true);
  listeners.on(page, "pointerup", lift, true);
  listeners.on(page, "pointercancel", lift, true);
  // A menu swallows the release.
  listeners.on(page, "contextmenu", () => state === "dragging" || finish(true), true);
  listeners.on(page, "selectstart", preventIfPossible);
  listeners.on(svg, "dragstart", preventIfPossible);
  add(down);
  return { add, onTouchMove, stop };
}

/** Follows each press for which `begin` gives a handler. */
export function watchPresses(
  surface: Surface,
  begin: (point: PlotPoint, event: PointerEvent) => PressHandler | undefined,
): void {
  const { svg, locate, listeners } = surface;
  let press: Press | undefined;
  listeners.on(svg, "pointerdown", (event: PointerEvent) => {
    if (event.button) return;
    if (press && isFinger(event) && !event.isPrimary) return press.add(event);
    press?.stop();
    const handler = begin(locate(event), event);
    if (handler) press = startPress(surface, event, handler, () => (press = undefined));
  });
  // `touch-action` would need a style. Safari lets a listener stop a scroll only if it was there before the touch.
  listeners.on(svg, "touchmove", (event) => press?.onTouchMove(event));
  listeners.onRemove(() => press?.stop());
}

/** Whether a movement goes more along the track than across it. */
export const goesAlong = ({ side }: Track, dx: number, dy: number): boolean =>
  Math.abs(dx) > Math.abs(dy) === side.horizontal;
