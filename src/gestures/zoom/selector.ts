import type { Surface } from "../useSurface.js";
import { shownEdges } from "../window.js";
import type { Zoomer, ZoomState } from "./zoomer.js";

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
