import { acrossChannel } from "../../../axis/steps/side.js";
import { readScale, type ScaleInfo } from "../../../base/scales/read.js";
import type { AnyScale } from "../../../base/scales/types.js";
import type { Frame } from "../../../react/frame/context.js";
import { along, hasExtent, withinRange, type PlotPoint, type Track } from "../track.js";
import { isInPlot } from "../useSurface.js";
import { sameValues, type Domain } from "../values.js";
import { viewAfter, viewAround, type ZoomMove } from "./moves.js";
import { categorySpace, continuousSpace, type Stretch, type ZoomSpace } from "./space.js";

// The heart of a zoom. The wheel, drags and keys each describe what they do as a `ZoomMove`. The
// zoomer turns moves into domains, reports at most one in each animation frame, and commits the
// last when the gesture ends.

/** The range that a zoom is about to go to. */
export interface SelectedSpan {
  /** Its least and its greatest value. */
  ends: readonly unknown[];
  /** The pixels that a zoom in the other direction has selected, if the two make a box. */
  across: readonly number[] | undefined;
}

/** How a zoom's listeners steer what it says. */
export interface Speech {
  /** Holds a text still, or with none lets the value follow the chart again. */
  hold(text?: string): void;
  /** Says what `news` gives after the next renders, as soon as that is anything. */
  expect(news: () => string): void;
}

/** What a zoom's listeners need of its last render. */
export interface ZoomState {
  frame: Frame;
  track: Track;
  /** The domain as the user gave it. */
  domain: Domain;
  /** The widest domain: that of the `limits` prop, or else the one before the first gesture. */
  whole: Domain;
  /** The domain that a reset goes to. */
  home: Domain;
  /** The least and the greatest place that the view may reach. For categories they are indices. */
  ends: Stretch;
  minSpan: number;
  wheel: "modifier" | "always";
  drag: "pan" | "select";
  /** What is shown or selected, in words. */
  range: string;
  speech: Speech;
  report(domain: Domain): void;
  commit(domain: Domain): void;
  setSelection(selection: SelectedSpan | undefined): void;
}

/** What the wheel, drags and keys can ask of a zoom. */
export interface Zoomer {
  /**
   * Takes hold of the view as it is. Each move that is then passed starts from that view, and not
   * from the move before.
   */
  grab(): (move: ZoomMove) => void;
  /** Whether a drag by so many pixels would move the view. */
  canPan(pixels: number): boolean;
  /** Ends a gesture: reports what is due, and commits it. */
  finish(): void;
  /** Finishes unless the view is grabbed again soon. A wheel does not say when it is done. */
  finishSoon(): void;
  /** `zoomTo`, `panToLimit` and `reset` report and commit at once. */
  zoomTo(ends: Domain): void;
  /** Pans to the lesser or the greater limit, if there is one. */
  panToLimit(end: 0 | 1): void;
  reset(): void;
  /** Drops what is not yet reported or committed. */
  cancel(): void;
}

/** The turns of a wheel are one gesture until it has been still for so many milliseconds. */
const WHEEL_PAUSE = 250;

/**
 * Where the last move led. The view is kept beside its domain because it is finer: it may hold half
 * a category, which the next small move can complete.
 */
interface Arrival {
  /** How many categories there were in all. */
  count: number;
  view: Stretch;
  domain: Domain;
}

/** There is nothing to zoom while there are no data, or while all of them have the same value. */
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

  /** The space of the domain that is waiting to be reported, or else of the one that is drawn. */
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
      // A drag toward greater values brings lesser ones into view, if there are any left.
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
    panToLimit(end) {
      const space = currentSpace();
      if (!space || !Number.isFinite(space.bounds[end])) return;
      const [limit, length] = [space.bounds[end], space.view[1] - space.view[0]];
      const view: Stretch = end ? [limit - length, limit] : [limit, limit + length];
      jumpTo(space.domainOf(viewAround(space, view, latest().minSpan)));
    },
    reset() {
      // The view itself may be empty or hold one row, so it is home that must have an extent.
      const { home } = latest();
      if (hasExtent({ scale: withDomain(latest().track.scale, home) })) jumpTo(home);
    },
    cancel,
  };
}

/** An axis can be grabbed this many pixels from its line, even if it draws less. */
const LEAST_THICKNESS = 12;

/** Whether a point is on the plot, on the zoom's own axis, or on neither. */
export function regionAt(
  { frame, track }: Pick<ZoomState, "frame" | "track">,
  point: PlotPoint,
): "plot" | "axis" | undefined {
  if (isInPlot(frame.plot, point)) return "plot";
  const { side, layout } = track;
  const pixel = along(track, point);
  if (!layout || pixel !== withinRange(track, pixel)) return undefined;
  const outward = side.outward * (point[acrossChannel(side)] - side.origin);
  return outward >= 0 && outward <= Math.max(LEAST_THICKNESS, layout.thickness)
    ? "axis"
    : undefined;
}
