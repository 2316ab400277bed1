import type { PlotPoint } from "../track.js";
import { createListeners, preventIfPossible, type Surface } from "../useSurface.js";
import { capture, focusArea, isCaptured, swallowClick } from "./browser.js";
import {
  isFinger,
  isMouse,
  LEAST_SELECTION,
  winningClaims,
  type Drag,
  type PressHandler,
} from "./handler.js";

/** A press that moves by less than so many pixels is a click. */
const SLOP = { mouse: 3, touch: 6 };
/** A finger has rested if it sets off this many milliseconds after it came down. */
const REST = 400;

/** One of the gestures that share a press. */
interface Member {
  handler: PressHandler;
  surface: Surface;
  follow?: (drag: Drag) => void;
}

/** Lasts from the first pointer's coming down on an `<svg>` until the last one lifts. */
export interface Press {
  down: PointerEvent;
  join(surface: Surface, handler: PressHandler): void;
  /** Takes out a gesture that is unmounted. */
  leave(surface: Surface): void;
  addFinger(event: PointerEvent): void;
  /** Keeps the page from scrolling under a finger that is the chart's. */
  onTouchMove(event: Event): void;
  isSelecting(): boolean;
  cancel(): void;
}

export function startPress(svg: SVGSVGElement, down: PointerEvent, onEnd: () => void): Press {
  const pressed = down.target as Element;
  const pointers = new Map<number, PlotPoint | undefined>([[down.pointerId, undefined]]);
  const listeners = createListeners();
  let members: Member[] = [];
  let from: PlotPoint[] = [];
  let isDragging = false;

  const points = (): PlotPoint[] => [...pointers.values()] as PlotPoint[];
  const place = (event: PointerEvent): unknown =>
    pointers.set(event.pointerId, members[0]?.surface.locate(event));
  const selects = (): boolean => members.some(({ handler }) => handler.selects);

  /** Cancels the part of every other member. */
  function keep(stays: (member: Member, index: number) => unknown): void {
    const before = members;
    members = before.filter(stays);
    for (const member of before) if (!members.includes(member)) member.handler.end(true);
  }

  function regroup(): void {
    from = points();
    for (const member of members) member.follow = undefined;
  }

  function onTouchMove(event: Event): void {
    if (isDragging && members.length) preventIfPossible(event);
  }

  function addFinger(event: PointerEvent): void {
    if (pointers.size > 1) return;
    // With nothing to zoom, the pinch is the page's.
    keep(({ handler }) => handler.pinches);
    place(event);
    regroup();
    isDragging = true;
    listeners.on(event.target as Element, "touchmove", onTouchMove);
  }

  function focus(): void {
    const member = members.find(({ handler }) => handler.focuses);
    if (member) focusArea(member.surface.area, pressed);
  }

  function startDrag(event: PointerEvent): void {
    const [dx, dy] = [event.clientX - down.clientX, event.clientY - down.clientY];
    const mouseSlop = selects() ? LEAST_SELECTION : SLOP.mouse;
    if (Math.hypot(dx, dy) < (isFinger(down) ? SLOP.touch : mouseSlop)) return;
    isDragging = true;
    if (isMouse(down)) {
      for (const { handler, surface } of members) surface.setCursor(handler.cursor);
    } else {
      const [to] = points();
      const swipe = {
        by: { x: to.x - from[0].x, y: to.y - from[0].y },
        isUpright: Math.abs(dy) > Math.abs(dx),
        hasRested: event.timeStamp - down.timeStamp > REST,
      };
      const claims = members.map(({ handler }) => handler.claim(swipe));
      keep((_, i) => winningClaims(claims).includes(claims[i]));
    }
    focus();
  }

  function move(event: PointerEvent): void {
    if (!pointers.has(event.pointerId)) return;
    // A mark that is dragged itself says so by preventing the default, which is known only by now.
    if (down.defaultPrevented) return end(true);
    // The release has gone astray, as when another window came in front.
    if (event.isTrusted && isMouse(event) && !event.buttons) return end(false);
    place(event);
    if (!isDragging && members.length) startDrag(event);
    if (!isDragging) return;
    // The mark that was pressed may not outlast the drag.
    if (isMouse(event)) capture(pressed.isConnected ? pressed : svg, event);
    for (const member of members)
      (member.follow ??= member.handler.follow())({ from, to: points() });
  }

  function end(cancelled: boolean): void {
    listeners.removeAll();
    onEnd();
    for (const { handler } of members.splice(0)) handler.end(cancelled);
  }

  function lift(event: PointerEvent): void {
    if (!pointers.delete(event.pointerId)) return;
    if (pointers.size) return regroup();
    if (event.type === "pointercancel" || down.defaultPrevented) return end(true);
    if (isDragging) swallowClick(svg);
    else {
      focus();
      for (const { handler } of members) handler.tap?.(event);
    }
    end(false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== "Escape" || !isDragging || !members.length) return;
    // It is not also meant for a dialog around the chart.
    event.stopPropagation();
    event.preventDefault();
    keep(() => false);
  }

  /** Runs after the marks' own handlers. Capturing the pressed element leaves it its click. */
  function captureEarly(event: PointerEvent): void {
    if (isMouse(event) && !event.defaultPrevented && !isCaptured(event)) capture(pressed, event);
  }

  const page = svg.ownerDocument;
  listeners.on(page.defaultView ?? page, "pointerdown", captureEarly);
  listeners.on(page, "pointermove", move, true);
  listeners.on(page, "pointerup", lift, true);
  listeners.on(page, "pointercancel", lift, true);
  listeners.on(page, "keydown", onKeyDown, true);
  // A mouse's menu swallows the release. A resting finger has the event too, with no menu.
  listeners.on(page, "contextmenu", () => isMouse(down) && !isDragging && end(true), true);
  listeners.on(page, "selectstart", preventIfPossible);
  listeners.on(svg, "dragstart", preventIfPossible);
  // A touch stays with the element that it began on, and no longer bubbles once a render has removed that.
  listeners.on(pressed, "touchmove", onTouchMove);

  return {
    down,
    join(surface, handler) {
      members.push({ surface, handler });
      listeners.onRemove(surface.setCursor);
      place(down);
      regroup();
    },
    leave(surface) {
      members = members.filter((member) => member.surface !== surface);
      if (!members.length) end(true);
    },
    addFinger,
    onTouchMove,
    isSelecting: () => isDragging && selects(),
    cancel: () => end(true),
  };
}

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
