import { alongChannel } from "../../../axis/steps/side.js";
import { growthOf, isShortcut, pointsAlong, stepsFor } from "../keys.js";
import { along, withinRange, type Track } from "../track.js";
import { afterKey, type Surface } from "../useSurface.js";
import { drawWindow, keyStepOf, moveWindow, readWindow, stepEdge } from "../window.js";
import type { ZoomMove } from "./space.js";
import { canZoom, type Selector, type Zoomer, type ZoomState } from "./zoomer.js";

/** The keys start from a range in the middle that leaves this share of the axis at each end. */
const INSET = 0.25;
/** An arrow moves a range on a continuous scale by so many of a brush's steps. */
const STRIDE = 5;

/**
 * Enter opens a range, and then zooms to it. In between, the arrows move it, with Shift they move its
 * greater end, and Escape drops it. Says whether the key was one of these.
 */
export function selectByKey(state: ZoomState, selector: Selector, event: KeyboardEvent): boolean {
  if (state.drag !== "select" || !canZoom(state)) return false;
  const { track } = state;
  const { scale } = track;
  const ends = readWindow(track.writing, selector.ends() ?? null);
  if (event.key === "Enter" && !event.repeat) {
    const inset = INSET * scale.length;
    if (ends) selector.accept();
    else selector.mark(drawWindow(scale, scale.low + inset, scale.high - inset));
    return true;
  }
  if (!ends) return false;
  if (event.key === "Escape") {
    selector.mark(undefined);
    return true;
  }
  if (!event.key.startsWith("Arrow") || !pointsAlong(track, event.key)) return false;
  const steps = stepsFor(track, event) * (scale.discrete ? 1 : STRIDE);
  selector.mark(
    event.shiftKey
      ? stepEdge(scale, ends, 1, steps)
      : moveWindow(scale, ends, growthOf(scale) * steps * keyStepOf(scale)),
  );
  return true;
}

/** A key zooms by this factor, and pans by this share of the axis. */
const KEY = { factor: 1.25, share: 0.1 };

const ZOOMS: Record<string, number | undefined> = { "+": -1, "=": -1, "-": 1, _: 1, "−": 1 };
/** The arrows along each direction, and which way in pixels they move the view. */
const PANS: Record<"x" | "y", Record<string, number | undefined>> = {
  x: { ArrowLeft: -1, ArrowRight: 1 },
  y: { ArrowUp: -1, ArrowDown: 1 },
};

/** What a key does to a zoom. On a discrete scale, it goes at least one category. */
function moveForKey({ scale, side }: Track, key: string, about?: number): ZoomMove | undefined {
  const middle = (scale.low + scale.high) / 2;
  const count = scale.discrete ? scale.domain.length : Infinity;
  const pan = PANS[alongChannel(side)][key];
  if (pan) {
    const share = scale.discrete ? Math.ceil(KEY.share * count) / count : KEY.share;
    return { from: middle, to: middle - pan * share * scale.length, factor: 1 };
  }
  const zoom = ZOOMS[key];
  if (!zoom) return undefined;
  const factor =
    zoom > 0
      ? Math.max(KEY.factor, 1 + 1 / count)
      : Math.min(1 / KEY.factor, 1 - 1 / Math.max(2, count));
  return { from: about ?? middle, to: about ?? middle, factor };
}

/**
 * Keys reach every zoom of a frame, so that two of them work together. `+`, `-` and `0` also work
 * while a pointer has the focus, which keeps the arrows for itself.
 */
export function watchZoomKeys(
  { svg, locate, listeners }: Surface,
  latest: () => ZoomState,
  zoomer: Zoomer,
  selector: Selector,
): void {
  /** Where a pointer's line is, so that a zoom keeps its value in view. One that runs along this axis gives the middle. */
  function pixelOfLine(target: Element): number | undefined {
    const box = target.querySelector("path")?.getBoundingClientRect();
    if (!box?.width && !box?.height) return undefined;
    const middle = locate({ clientX: box.x + box.width / 2, clientY: box.y + box.height / 2 });
    return withinRange(latest().track, along(latest().track, middle));
  }

  /** Says whether the key was one of the zoom's. */
  function zoomByKey(event: KeyboardEvent, about?: number): boolean {
    const move = moveForKey(latest().track, event.key, about);
    if (move) {
      zoomer.grab()(move);
      afterKey(event, zoomer.finish);
    } else if (event.key === "0") zoomer.reset();
    return !!move || event.key === "0";
  }

  function handles(event: KeyboardEvent): boolean {
    const target = event.target as Element;
    if (target.closest('[data-part="zoom"]'))
      return selectByKey(latest(), selector, event) || zoomByKey(event);
    const isForZoom = target.matches('[data-part="pointer"]') && !event.key.startsWith("Arrow");
    return isForZoom && zoomByKey(event, pixelOfLine(target));
  }

  listeners.on(svg, "keydown", (event: KeyboardEvent) => {
    if (!isShortcut(event) && handles(event)) event.preventDefault();
  });
  // In Chrome, a listener for the focus would make the `<svg>` a tab stop.
  listeners.on(svg.ownerDocument, "focusout", () => selector.mark(undefined));
}
