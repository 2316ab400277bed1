import type { Frame } from "../../hooks/frameContext.js";
import { readScale, type ScaleInfo } from "../../scales/read.js";
import type { AnyScale } from "../../scales/shape.js";
import { hasExtent, sameValues, type Track } from "../track.js";
import { viewAfter, type ZoomMove } from "./zoomMove.js";
import { categorySpace, continuousSpace, type Stretch, type ZoomSpace } from "./zoomSpace.js";

/** What a zoom's listeners need of its last render. */
export interface ZoomState {
  frame: Frame;
  track: Track;
  /** The domain as the user gave it. */
  domain: readonly unknown[];
  /** The domain that a reset goes to. */
  home: readonly unknown[];
  ends: Stretch;
  minSpan: number;
  wheel: "modifier" | "always";
  report(domain: readonly unknown[]): void;
}

/** Turns moves into domains, and reports the last of them once a frame. */
export interface Zoomer {
  /** Gives a function that moves the view as it is now. Each of its moves replaces the one before. */
  grab(): (move: ZoomMove) => void;
  reset(): void;
  /** Drops what is not yet reported. */
  cancel(): void;
}

/** Where the last move led. A view is finer than its domain: it may hold a part of a category. */
interface Arrival {
  /** How many categories there were in all. */
  count: number;
  view: Stretch;
  domain: readonly unknown[];
}

/** A scale as it will be drawn with another domain. */
function withDomain({ source }: ScaleInfo, domain: readonly unknown[]): ScaleInfo {
  return readScale((source.copy?.() as AnyScale).domain([...domain]));
}

export function createZoomer(latest: () => ZoomState): Zoomer {
  let arrival: Arrival | undefined;
  let pending: readonly unknown[] | undefined;
  let request = 0;

  function flush(): void {
    const next = pending;
    pending = undefined;
    if (next && !sameValues(next, latest().domain)) latest().report(next);
  }

  function propose(domain: readonly unknown[]): void {
    if (!pending) request = requestAnimationFrame(flush);
    pending = domain;
  }

  /** The space of what is drawn, or of what will be once it is reported. */
  function currentSpace(): ZoomSpace {
    const { track, domain, home, ends } = latest();
    const scale = pending ? withDomain(track.scale, pending) : track.scale;
    if (!scale.discrete) return continuousSpace(scale, ends);
    // Small moves have to add up before they reach the next category.
    const carriesOn =
      arrival && arrival.count === home.length && sameValues(arrival.domain, pending ?? domain);
    return categorySpace(scale, home, carriesOn ? arrival?.view : undefined);
  }

  return {
    grab() {
      if (!hasExtent(latest().track)) return () => {};
      const space = currentSpace();
      const start = pending ?? latest().domain;
      return (move) => {
        const view = viewAfter(space, move, latest().minSpan);
        const domain = view === space.view ? start : space.domainOf(view);
        if (!domain) return;
        arrival = { count: space.bounds[1], view, domain };
        propose(domain);
      };
    },
    reset() {
      arrival = undefined;
      if (hasExtent(latest().track)) propose(latest().home);
    },
    cancel: () => cancelAnimationFrame(request),
  };
}
