import { pixelsPerKey } from "../grain.js";
import { pointsAlong, stepsFor } from "../keys.js";
import { goesAlong, LEAST_SELECTION, type Claim, type Swipe } from "../press.js";
import {
  drawWindow,
  readWindow,
  roundWindow,
  shownEdges,
  stepEdge,
  stepWindow,
} from "../selection.js";
import { along, withinRange, type PlotPoint, type Track } from "../track.js";
import type { Surface } from "../useSurface.js";
import { pixelOf, valueOn } from "../values.js";
import { canZoom, type Zoomer, type ZoomState } from "./zoomer.js";

// Select to zoom: a drag or the keys mark a range, and the zoom goes there once it is accepted.

/** Keeps the range that a drag or the keys mark on one zoom's scale. */
export interface Selector {
  ends(): readonly unknown[] | undefined;
  mark(ends: readonly unknown[] | undefined): void;
  /** Zooms to what is marked. */
  accept(): void;
  /** The frame's zooms in the other direction. */
  crossing(): ZoomState[];
}

interface Marked {
  latest: () => ZoomState;
  ends?: readonly unknown[];
}

/** What each zoom in an `<svg>` has marked, so that two of them draw one box. */
const markedIn = /* @__PURE__ */ new WeakMap<Element, Set<Marked>>();

export function createSelector(
  { svg, listeners }: Surface,
  latest: () => ZoomState,
  zoomer: Zoomer,
): Selector {
  const own: Marked = { latest };
  const all = markedIn.get(svg) ?? new Set();
  markedIn.set(svg, all.add(own));
  listeners.onRemove(() => all.delete(own));

  const isHorizontal = (marked: Marked): boolean => marked.latest().track.side.horizontal;
  const crossing = (marked: Marked): Marked[] =>
    [...all].filter((other) => isHorizontal(other) !== isHorizontal(marked));

  function show(marked: Marked): void {
    const other = crossing(marked).find(({ ends }) => ends);
    const across = other?.ends && shownEdges(other.latest().track, other.ends);
    marked.latest().setSelection(marked.ends && { ends: marked.ends, across });
  }

  function mark(ends: readonly unknown[] | undefined): void {
    if (ends === own.ends) return;
    own.ends = ends;
    all.forEach(show);
  }

  return {
    ends: () => own.ends,
    mark,
    accept() {
      const { ends } = own;
      mark(undefined);
      if (ends) zoomer.zoomTo(ends);
    },
    crossing: () => crossing(own).map((other) => other.latest()),
  };
}

/**
 * Where two zooms select a box, a swipe in any direction could draw one. The page must still
 * scroll, so it keeps the swipes that go sideways by less than this share of their height.
 */
const LEAST_LEAN = 0.5;

export function selectClaim(track: Track, selector: Selector, swipe: Swipe): Claim {
  const sizes = [swipe.by.x, swipe.by.y].map(Math.abs);
  const isStraight = Math.min(...sizes) < LEAST_LEAN * Math.max(...sizes);
  const makesBox = selector.crossing().some(({ drag }) => drag === "select");
  const scrolls = swipe.isUpright && isStraight && makesBox;
  return goesAlong(track, swipe) && !scrolls ? "wants" : "joins";
}

/** Gives a function that marks the range from `start` to wherever the drag has reached. */
export function selectFrom(
  start: PlotPoint,
  latest: () => ZoomState,
  selector: Selector,
): (point: PlotPoint) => void {
  const first = latest().track;
  const pressed = along(first, start);
  // The range starts at the value that was pressed, even if live data move it to another pixel.
  const anchor = valueOn(first.scale, pressed);
  return (point) => {
    const { track } = latest();
    const from = pixelOf(track.scale, anchor);
    const to = withinRange(track, along(track, point));
    const isRange = Math.abs(to - pressed) >= LEAST_SELECTION && !isNaN(from) && canZoom(latest());
    selector.mark(isRange ? drawWindow(track.scale, from, to) : undefined);
  };
}

/** Enter opens a range in the middle, which leaves this share of the axis at each end. */
const INSET = 0.25;

/** On a continuous scale, an arrow moves a range by about this share of the axis. */
const STRIDE = 0.05;

/**
 * Enter opens a range, and then zooms to it. In between, the arrows move it, with Shift they move its
 * greater end, and Escape drops it. Says whether the key was one of these.
 */
export function selectByKey(state: ZoomState, selector: Selector, event: KeyboardEvent): boolean {
  if (state.drag !== "select" || !canZoom(state)) return false;
  const { track } = state;
  const { scale, writing } = track;
  const ends = readWindow(writing, selector.ends() ?? null);
  if (event.key === "Enter" && !event.repeat) {
    const inset = INSET * scale.length;
    const middle = drawWindow(scale, scale.low + inset, scale.high - inset);
    if (ends) selector.accept();
    else selector.mark(roundWindow(writing, middle));
    return true;
  }
  if (!ends) return false;
  if (event.key === "Escape") {
    selector.mark(undefined);
    return true;
  }
  if (!event.key.startsWith("Arrow") || !pointsAlong(track, event.key)) return false;
  const stride = scale.discrete ? 1 : Math.round((STRIDE * scale.length) / pixelsPerKey(writing));
  const steps = stepsFor(track, event) * stride;
  selector.mark(
    event.shiftKey ? stepEdge(writing, ends, 1, steps) : stepWindow(writing, ends, steps),
  );
  return true;
}
