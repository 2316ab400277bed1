import { growthOf, pointsAlong, stepsFor } from "../arrowKeys.js";
import { drawWindow, keyStepOf, moveWindow, readWindow, stepEdge } from "../window.js";
import type { Selector } from "./selector.js";
import { canZoom, type ZoomState } from "./zoomer.js";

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
