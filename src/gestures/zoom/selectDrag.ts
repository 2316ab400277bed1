import { goesAlong, LEAST_SELECTION, type Claim, type Swipe } from "../press/handler.js";
import { along, withinRange, type PlotPoint, type Track } from "../track.js";
import { pixelOf, valueOn } from "../valueAt.js";
import { drawWindow } from "../window.js";
import type { Selector } from "./selector.js";
import { canZoom, type ZoomState } from "./zoomer.js";

/** A swipe that leans less than this from the upright is meant for the page, where a box can be drawn otherwise. */
const LEAST_LEAN = 0.5;

export function selectClaim(track: Track, selector: Selector, swipe: Swipe): Claim {
  const sizes = [swipe.by.x, swipe.by.y].map(Math.abs);
  const isStraight = Math.min(...sizes) < LEAST_LEAN * Math.max(...sizes);
  const scrolls = swipe.isUpright && isStraight && selector.makesBox();
  return goesAlong(track, swipe) && !scrolls ? "wants" : "joins";
}

/** Gives a function that marks the range from `start` to a point. */
export function selectFrom(
  start: PlotPoint,
  latest: () => ZoomState,
  selector: Selector,
): (point: PlotPoint) => void {
  const first = latest().track;
  const pressed = along(first, start);
  // The range starts at what was pressed, wherever live data move that.
  const anchor = valueOn(first.scale, pressed);
  return (point) => {
    const { track } = latest();
    const from = pixelOf(track.scale, anchor);
    const to = withinRange(track, along(track, point));
    const isRange = Math.abs(to - pressed) >= LEAST_SELECTION && !isNaN(from) && canZoom(latest());
    selector.mark(isRange ? drawWindow(track.scale, from, to) : undefined);
  };
}
