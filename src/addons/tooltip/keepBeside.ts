"use client";
import {
  autoUpdate,
  computePosition,
  flip,
  hide,
  offset,
  shift,
  type ComputePositionConfig,
} from "@floating-ui/dom";

// Keeps a popover beside a point of a chart, on the screen, and clear of a finger.

/** The pixels between a tooltip and the edge of the screen. */
export const SCREEN_PADDING = 8;
/** The pixels between a tooltip and its point. */
const GAP = 10;
/** A fingertip hides about this many pixels around the place that it touches. */
const FINGER_RADIUS = 24;

/** Below the point is the last resort, because a hand or a cursor hides what is there. */
const placement = (): ComputePositionConfig => ({
  strategy: "fixed",
  placement: "top",
  middleware: [
    offset(GAP),
    flip({
      fallbackPlacements: ["right", "left", "bottom"],
      crossAxis: false,
      padding: SCREEN_PADDING,
    }),
    shift({ crossAxis: true, padding: SCREEN_PADDING }),
    hide(),
  ],
});

interface Point {
  x: number;
  y: number;
}

/**
 * The box that a tooltip must stay out of. A pointer that snaps to a line may put the point far
 * below the finger, so the box holds both. It stays centred on the point from left to right.
 */
function boxAround(point: DOMRect, finger: Point): DOMRect {
  const centre = point.x + point.width / 2;
  const reach = Math.abs(finger.x - centre) + FINGER_RADIUS;
  const top = Math.min(point.top, finger.y - FINGER_RADIUS);
  const bottom = Math.max(point.bottom, finger.y + FINGER_RADIUS);
  return new DOMRect(centre - reach, top, 2 * reach, bottom - top);
}

/**
 * A tooltip is often mounted by a `pointerdown`, and so too late to hear it. The `touchstart` that
 * follows tells of the same finger.
 */
const INPUT_EVENTS = ["pointerdown", "pointermove", "touchstart", "keydown"];

function touchOf(event: Event): Pick<Touch, "clientX" | "clientY"> | undefined {
  if ((event as PointerEvent).pointerType === "touch") return event as PointerEvent;
  return (event as TouchEvent).changedTouches?.[0];
}

/**
 * Gives a function that tells where on the screen a finger last touched the `<svg>`. A finger that
 * has lifted still counts, so that the tooltip does not jump. Any other input makes it forgotten.
 */
function watchFinger(svg: Element, signal: AbortSignal): () => Point | undefined {
  // It is kept from the corner of the `<svg>`, so that it scrolls with the chart.
  let finger: Point | undefined;
  function onInput(event: Event): void {
    const touch = touchOf(event);
    finger = undefined;
    if (!touch || !event.composedPath().includes(svg)) return;
    const { x, y } = svg.getBoundingClientRect();
    finger = { x: touch.clientX - x, y: touch.clientY - y };
  }
  for (const type of INPUT_EVENTS)
    svg.ownerDocument.addEventListener(type, onInput, { capture: true, passive: true, signal });
  return () => {
    if (!finger) return undefined;
    const { x, y } = svg.getBoundingClientRect();
    return { x: finger.x + x, y: finger.y + y };
  };
}

export interface Placing {
  update(): void;
  stop(): void;
}

/** Shows `popover` beside `anchor` until it is stopped. In jsdom, which has no popovers, it does nothing. */
export function keepBeside(anchor: SVGElement, popover: HTMLElement): Placing | undefined {
  const svg = anchor.ownerSVGElement;
  if (!svg || !popover.togglePopover) return undefined;
  popover.popover = "manual";
  const listening = new AbortController();
  const findFinger = watchFinger(svg, listening.signal);
  const reference = {
    contextElement: anchor,
    getBoundingClientRect(): DOMRect {
      const [point, finger] = [anchor.getBoundingClientRect(), findFinger()];
      return finger ? boxAround(point, finger) : point;
    },
  };

  async function update(): Promise<void> {
    if (!popover.isConnected) return;
    // The top layer is stacked in the order of opening. So in a dialog that has yet to open, the
    // popover waits until the chart shows.
    const isShown = anchor.getBoundingClientRect().width > 0;
    popover.togglePopover(isShown);
    if (!isShown) return;
    const { x, y, middlewareData } = await computePosition(reference, popover, placement());
    Object.assign(popover.style, {
      left: `${Math.round(x)}px`,
      top: `${Math.round(y)}px`,
      // A point that has scrolled out of sight takes its tooltip with it.
      visibility: middlewareData.hide?.referenceHidden ? "hidden" : "",
    });
  }

  // No event tells of a CSS transform, so the point's place is read in each animation frame.
  const stopUpdates = autoUpdate(reference, popover, update, {
    animationFrame: true,
    layoutShift: false,
  });
  return {
    update: () => void update(),
    stop() {
      stopUpdates();
      listening.abort();
    },
  };
}
