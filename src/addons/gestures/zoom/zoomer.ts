import { readScale, type ScaleInfo } from "../../../base/scales/read.js";
import type { AnyScale } from "../../../base/scales/types.js";
import type { Frame } from "../../../react/frame/context.js";
import { hasExtent, sameValues, type Track } from "../track.js";
import type { Surface } from "../useSurface.js";
import { shownEdges } from "../window.js";
import {
  categorySpace,
  continuousSpace,
  viewAfter,
  viewAround,
  type Stretch,
  type ZoomMove,
  type ZoomSpace,
} from "./space.js";

/** The range that a zoom is about to go to. */
export interface Selection {
  /** Its least and its greatest value. */
  ends: readonly unknown[];
  /** The pixels that a zoom in the other direction has selected, if the two make a box. */
  across: readonly number[] | undefined;
}

/** Keeps the range that a drag or the keys mark on one zoom's scale. */
export interface Selector {
  ends(): readonly unknown[] | undefined;
  mark(ends: readonly unknown[] | undefined): void;
  /** Zooms to what is marked. */
  accept(): void;
  /** Whether a zoom in the other direction selects too. */
  makesBox(): boolean;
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
    makesBox: () => crossing(own).some((other) => other.latest().drag === "select"),
  };
}

type Domain = readonly unknown[];

/** What a zoom's listeners need of its last render. */
export interface ZoomState {
  frame: Frame;
  track: Track;
  /** The domain as the user gave it. */
  domain: Domain;
  /** The domain that the limits give, or else the one before the first gesture. */
  whole: Domain;
  /** The domain that a reset goes to. */
  home: Domain;
  ends: Stretch;
  minSpan: number;
  wheel: "modifier" | "always";
  drag: "pan" | "select";
  report(domain: Domain): void;
  commit(domain: Domain): void;
  setSelection(selection: Selection | undefined): void;
}

/** Turns moves into domains, and reports the last of them once a frame. */
export interface Zoomer {
  /** Gives a function that moves the view as it is now. Each of its moves replaces the one before. */
  grab(): (move: ZoomMove) => void;
  /** Whether a drag by so many pixels would move the view. */
  canPan(pixels: number): boolean;
  /** Ends a gesture: reports what is due, and commits it. */
  finish(): void;
  /** Finishes unless the view is grabbed again soon. A wheel does not say when it is done. */
  finishSoon(): void;
  /** These two are whole gestures. */
  zoomTo(ends: Domain): void;
  reset(): void;
  /** Drops what is not yet reported or committed. */
  cancel(): void;
}

/** The turns of a wheel are one gesture until it has been still for so many milliseconds. */
const WHEEL_PAUSE = 250;

/** Where the last move led. A view is finer than its domain: it may hold a part of a category. */
interface Arrival {
  /** How many categories there were in all. */
  count: number;
  view: Stretch;
  domain: Domain;
}

/** There is nothing to zoom while the data are missing, or are one row. */
export const canZoom = ({ track, ends }: ZoomState): boolean =>
  hasExtent(track) && ends[0] < ends[1];

/** A scale as it will be drawn with another domain. */
function withDomain({ source }: ScaleInfo, domain: Domain): ScaleInfo {
  return readScale((source.copy?.() as AnyScale).domain([...domain]));
}

export function createZoomer(latest: () => ZoomState): Zoomer {
  let arrival: Arrival | undefined;
  let pending: Domain | undefined;
  let uncommitted: Domain | undefined;
  let request = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function flush(): void {
    const next = pending;
    pending = undefined;
    if (!next || sameValues(next, latest().domain)) return;
    uncommitted = next;
    latest().report(next);
  }

  function propose(domain: Domain): void {
    if (!pending) request = requestAnimationFrame(flush);
    pending = domain;
  }

  function cancel(): void {
    cancelAnimationFrame(request);
    clearTimeout(timer);
    pending = uncommitted = undefined;
  }

  function finish(): void {
    flush();
    const last = uncommitted;
    cancel();
    if (last) latest().commit(last);
  }

  function jumpTo(domain: Domain | undefined): void {
    arrival = undefined;
    pending = domain;
    finish();
  }

  /** The space of what is drawn, or of what will be once it is reported. */
  function currentSpace(): ZoomSpace | undefined {
    if (!canZoom(latest())) return undefined;
    const { track, domain, whole, ends } = latest();
    const scale = pending ? withDomain(track.scale, pending) : track.scale;
    if (!scale.discrete) return continuousSpace(scale, ends);
    // Small moves have to add up before they reach the next category.
    const carriesOn =
      arrival && arrival.count === whole.length && sameValues(arrival.domain, pending ?? domain);
    return categorySpace(scale, whole, carriesOn ? arrival?.view : undefined);
  }

  return {
    grab() {
      clearTimeout(timer);
      const space = currentSpace();
      if (!space) return () => {};
      const start = pending ?? latest().domain;
      return (move) => {
        const view = viewAfter(space, move, latest().minSpan);
        const domain = view === space.view ? start : space.domainOf(view);
        if (!domain) return;
        arrival = { count: space.bounds[1], view, domain };
        propose(domain);
      };
    },
    canPan(pixels) {
      const space = currentSpace();
      if (!space) return false;
      const { view, bounds, shareAt } = space;
      return shareAt(pixels) > shareAt(0) ? view[0] > bounds[0] : view[1] < bounds[1];
    },
    finish,
    finishSoon() {
      clearTimeout(timer);
      timer = setTimeout(finish, WHEEL_PAUSE);
    },
    zoomTo(ends) {
      const space = currentSpace();
      jumpTo(space?.domainOf(viewAround(space, space.viewOf(ends), latest().minSpan)));
    },
    reset() {
      // A zoom may have left a view with no data, or with one row, and the way back must stay open.
      const { home } = latest();
      if (hasExtent({ scale: withDomain(latest().track.scale, home) })) jumpTo(home);
    },
    cancel,
  };
}
