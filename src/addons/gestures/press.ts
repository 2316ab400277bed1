import type { PlotPoint, Track } from "./track.js";
import { createListeners, preventIfPossible, type Surface } from "./useSurface.js";

// Turns the pointer events of an `<svg>` into drags, pinches and taps. A frame may hold a pointer,
// a brush and two zooms, and the page may want to scroll. So all of them join one `Press`, which
// decides whose it is once a finger moves.

/**
 * One or two fingers, or a mouse. `from` is where they were when a finger last came or went, and
 * `to` is where they are.
 */
export interface Drag {
  from: PlotPoint[];
  to: PlotPoint[];
}

/** The first few pixels that a finger moves, by which gestures decide whether they want it. */
export interface Swipe {
  /** How far it has gone, in the plot's coordinates. */
  by: PlotPoint;
  /** Whether it goes up or down the screen, as one that is meant to scroll the page does. */
  isUpright: boolean;
  /** Whether it lay still for a moment first. */
  hasRested: boolean;
}

/**
 * A gesture's answer to a swipe. If one "takes" it, that one has it alone. Otherwise, if one
 * "wants" it, it goes to all that want it or "join". If none does, the page scrolls.
 */
export type Claim = "takes" | "wants" | "joins" | "ignores";

/** What one gesture does with a press. */
export interface PressHandler {
  claim(swipe: Swipe): Claim;
  /** Whether it goes on when a second finger comes. */
  pinches?: boolean;
  /**
   * Whether a drag selects a range. An `AxisPointer` hides meanwhile, as the range has its own
   * badges.
   */
  selects?: boolean;
  /** Brings the keyboard to this gesture, as `focusArea` does. */
  focus?(area: SVGElement, pressed: Element): void;
  /** The mouse's cursor during a drag, unless what was pressed has its own. */
  cursor?: string;
  /** Gives the function that follows a drag. It is asked again whenever a finger comes or goes. */
  follow(): (drag: Drag) => void;
  /** The press has ended without a drag. */
  tap?(event: PointerEvent): void;
  /** Its part in the press is over. It is `cancelled` by Escape, the browser or another gesture. */
  end(cancelled: boolean): void;
}

/** A selection of fewer pixels than this is taken for a slip of the hand. */
export const LEAST_SELECTION = 8;

export const isFinger = ({ pointerType }: PointerEvent): boolean => pointerType === "touch";

/** A pen does not count as a mouse, because it scrolls the page as a finger does. */
export const isMouse = (event: PointerEvent): boolean =>
  !isFinger(event) && event.pointerType !== "pen";

/** Whether a swipe goes more along the track than across it. */
export const goesAlong = ({ side }: Track, { by }: Swipe): boolean =>
  Math.abs(by.x) > Math.abs(by.y) === side.horizontal;

/** The answers that get the swipe, given those of all gestures. */
function winningClaims(claims: readonly Claim[]): Claim[] {
  if (claims.includes("takes")) return ["takes"];
  return claims.includes("wants") ? ["wants", "joins"] : [];
}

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

function startPress(svg: SVGSVGElement, down: PointerEvent, onEnd: () => void): Press {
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

  /** Cancels the gestures that do not pass the test. */
  function keep(stays: (member: Member, index: number) => unknown): void {
    const before = members;
    members = before.filter(stays);
    for (const member of before) if (!members.includes(member)) member.handler.end(true);
  }

  /** Starts the drag afresh from where the fingers are, after one has come or gone. */
  function regroup(): void {
    from = points();
    for (const member of members) member.follow = undefined;
  }

  function onTouchMove(event: Event): void {
    if (isDragging && members.length) preventIfPossible(event);
  }

  function addFinger(event: PointerEvent): void {
    if (pointers.size > 1) return;
    // Only zooms go on. If there is none, the pinch zooms the page.
    keep(({ handler }) => handler.pinches);
    place(event);
    regroup();
    isDragging = true;
    listeners.on(event.target as Element, "touchmove", onTouchMove);
  }

  function focus(): void {
    const member = members.find(({ handler }) => handler.focus);
    member?.handler.focus?.(member.surface.area, pressed);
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
    // A mark that is itself draggable prevents the default of the press. Its handler runs after
    // ours, so that is first seen here.
    if (down.defaultPrevented) return end(true);
    // The button is up though no release was seen, as when another window came in front.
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
    // This Escape must not also close a dialog around the chart.
    event.stopPropagation();
    event.preventDefault();
    keep(() => false);
  }

  /**
   * Captures the mouse unless a mark has. It listens on the window, so as to run after the marks'
   * own handlers. It captures to the pressed element, which so still gets its click.
   */
  function captureEarly(event: PointerEvent): void {
    if (isMouse(event) && !event.defaultPrevented && !isCaptured(event)) capture(pressed, event);
  }

  const page = svg.ownerDocument;
  listeners.on(page.defaultView ?? page, "pointerdown", captureEarly);
  listeners.on(page, "pointermove", move, true);
  listeners.on(page, "pointerup", lift, true);
  listeners.on(page, "pointercancel", lift, true);
  listeners.on(page, "keydown", onKeyDown, true);
  // A context menu swallows the release of the mouse. A resting finger fires this event too, but
  // opens no menu.
  listeners.on(page, "contextmenu", () => isMouse(down) && !isDragging && end(true), true);
  listeners.on(page, "selectstart", preventIfPossible);
  listeners.on(svg, "dragstart", preventIfPossible);
  // Touch events go to the element that the touch began on. If a render removes it, they do not
  // bubble up to the `<svg>`.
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

/** The press that is going on in each `<svg>`. */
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
  // `touch-action` would need a style, so scrolling is stopped by a listener. Safari allows that
  // only if the listener was there before the touch.
  listeners.on(svg, "touchmove", (event) => presses.get(svg)?.onTouchMove(event));
  listeners.onRemove(() => presses.get(svg)?.leave(surface));
}

/** Stops the click that ends a drag, which is not meant for the mark or the link under it. */
function swallowClick({ ownerDocument }: Element): void {
  function swallow(event: Event): void {
    event.stopPropagation();
    event.preventDefault();
  }
  ownerDocument.addEventListener("click", swallow, true);
  setTimeout(() => ownerDocument.removeEventListener("click", swallow, true));
}

/** Sends a mouse's events to an element wherever it goes, even over an iframe. */
function capture(element: Element, event: PointerEvent): void {
  // A scripted event has no pointer to capture.
  if (event.isTrusted && element.isConnected) element.setPointerCapture(event.pointerId);
}

/** Whether the page's own code has captured the pointer of an event. */
const isCaptured = (event: PointerEvent): boolean =>
  event.composedPath().some((target) => (target as Element).hasPointerCapture?.(event.pointerId));

/** Focuses a gesture's area, unless the press has focused a link or a button in the chart. */
export function focusArea(area: SVGElement, pressed: Element): void {
  const root = area.getRootNode() as Document | ShadowRoot;
  const active = root.activeElement;
  const isInChart = active !== area.ownerSVGElement && area.ownerSVGElement?.contains(active);
  if (active === area || (isInChart && active?.contains(pressed))) return;
  // A screen reader lists whatever can take the focus. So the area can only while it has it, and
  // meanwhile goes by its gesture's name.
  const name = area.closest("[data-part]")?.getAttribute("aria-label") ?? "";
  const attributes = Object.entries({ tabindex: "-1", role: "group", "aria-label": name });
  for (const [attribute, value] of attributes) area.setAttribute(attribute, value);
  area.focus({ preventScroll: true });
  const { on, removeAll } = createListeners();
  on(root, "focusout", () => {
    // The area stays the active element while another window has the focus.
    if (root.activeElement === area) return;
    for (const [attribute] of attributes) area.removeAttribute(attribute);
    removeAll();
  });
}
