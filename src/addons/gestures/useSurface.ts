"use client";
import { useRef, type RefObject } from "react";
import type { Frame } from "../../react/frame/context.js";
import type { Plot } from "../../react/frame/props.js";
import { useBrowserEffect } from "../../react/useBrowserEffect.js";
import type { PlotPoint } from "./track.js";
import { useLatest } from "./useControlled.js";

// Attaches a gesture to its frame's `<svg>`. Gestures listen there, and lay nothing over the marks,
// so that the marks keep their own events.

/** Listeners that are removed together. None is passive, so each may prevent the default. */
export interface Listeners {
  on<Happening extends Event>(
    target: EventTarget,
    type: string,
    listener: (event: Happening) => unknown,
    capture?: boolean,
  ): void;
  onRemove(cleanUp: () => void): void;
  removeAll(): void;
}

export function createListeners(): Listeners {
  const cleanUps: (() => void)[] = [];
  return {
    on(target, type, listener, capture = false) {
      target.addEventListener(type, listener as EventListener, { capture, passive: false });
      cleanUps.push(() => target.removeEventListener(type, listener as EventListener, capture));
    },
    onRemove: (cleanUp) => cleanUps.push(cleanUp),
    removeAll: () => cleanUps.splice(0).forEach((cleanUp) => cleanUp()),
  };
}

export function preventIfPossible(event: Event): void {
  if (event.cancelable) event.preventDefault();
}

export type ScreenPoint = Pick<MouseEvent, "clientX" | "clientY">;

/** The part of a matrix that scales, turns and mirrors, without its translation. */
type Turn = Pick<DOMMatrix, "a" | "b" | "c" | "d">;

const UNTURNED: Turn = { a: 1, b: 0, c: 0, d: 1 };

const parentOf = ({ assignedSlot, parentElement, parentNode }: Element): Element | undefined =>
  assignedSlot ?? parentElement ?? (parentNode as ShadowRoot | null)?.host;

/** The CSS transforms of an element and of all its ancestors, combined. */
function cssTurnOf(inner: Element): Turn {
  const matrix = new DOMMatrix();
  for (let element: Element | undefined = inner; element; element = parentOf(element)) {
    const { transform } = getComputedStyle(element);
    if (transform.startsWith("matrix")) matrix.preMultiplySelf(new DOMMatrix(transform));
  }
  return matrix;
}

function turnOf(area: SVGRectElement): Turn {
  const matrix = area.getScreenCTM?.();
  if (!matrix) return UNTURNED;
  const { a, b, c, d } = matrix;
  // WebKit leaves CSS transforms out of the screen matrix, so one that shows no turn is checked
  // against the styles.
  return b || c || a < 0 || d < 0 ? matrix : cssTurnOf(area.ownerSVGElement as Element);
}

/** A point on the screen in the coordinates of the plot, which `area` covers. */
function locateIn(area: SVGRectElement, plot: Plot, at: ScreenPoint): PlotPoint {
  const { width, height, margin } = plot;
  const box = area.getBoundingClientRect();
  // jsdom lays nothing out, so there the frame is taken to be at the top left of the screen.
  if (!box.width || !box.height) return { x: at.clientX - margin.left, y: at.clientY - margin.top };

  // Browsers disagree on the matrix's scale and translation, but not on the painted box. So the
  // point is measured as shares of that box from its middle, and the matrix only turns it back.
  const { a, b, c, d } = turnOf(area);
  const [across, down] = [
    (at.clientX - box.left) / box.width - 0.5,
    (at.clientY - box.top) / box.height - 0.5,
  ];
  const x = across * (Math.abs(a) * width + Math.abs(c) * height);
  const y = down * (Math.abs(b) * width + Math.abs(d) * height);
  const determinant = a * d - b * c;
  return {
    x: width / 2 + (d * x - c * y) / determinant,
    y: height / 2 + (a * y - b * x) / determinant,
  };
}

/**
 * Gives a function that sets the cursor of the `<svg>`, or with no argument clears it. A cursor
 * that the user has set on the `<svg>` or on a mark is left alone.
 */
function cursorSetter(svg: SVGSVGElement): (cursor?: string) => void {
  let shown: string | undefined;
  const own = svg.getAttribute("cursor");
  return (cursor) => {
    if (own) return;
    // Another gesture may have set its cursor since.
    if (cursor) svg.setAttribute("cursor", cursor);
    else if (shown === svg.getAttribute("cursor")) svg.removeAttribute("cursor");
    shown = cursor;
  };
}

/** A frame's `<svg>`, as a place where one gesture happens. */
export interface Surface {
  svg: SVGSVGElement;
  /** The gesture's own `<rect>` over the plot. */
  area: SVGRectElement;
  /**
   * A point on the screen in plot coordinates, however the page scales, turns or mirrors the chart.
   */
  locate(at: ScreenPoint): PlotPoint;
  setCursor(cursor?: string): void;
  /** They are removed with the component. */
  listeners: Listeners;
}

export const isInPlot = ({ width, height }: Plot, { x, y }: PlotPoint): boolean =>
  x >= 0 && x <= width && y >= 0 && y <= height;

/**
 * Calls `watch` once, to add its listeners. They read `state` through `latest`, so that a drag
 * outlasts the renders that it causes. The ref that it gives is for a `<rect>` that covers the
 * plot.
 */
export function useSurface<State extends { frame: Frame }>(
  state: State,
  watch: (surface: Surface, latest: () => State) => void,
): RefObject<SVGRectElement | null> {
  const areaRef = useRef<SVGRectElement>(null);
  const latest = useLatest(state);
  useBrowserEffect(() => {
    const area = areaRef.current;
    const svg = area?.ownerSVGElement;
    if (!svg) return undefined;
    const listeners = createListeners();
    const locate = (at: ScreenPoint): PlotPoint => locateIn(area, latest.current.frame.plot, at);
    watch({ svg, area, locate, setCursor: cursorSetter(svg), listeners }, () => latest.current);
    return listeners.removeAll;
  }, [watch, latest]);
  return areaRef;
}
