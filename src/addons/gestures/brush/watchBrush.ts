import { acrossChannel } from "../../../axis/steps/side.js";
import { clamp } from "../../../base/numbers.js";
import type { Frame } from "../../../react/frame/context.js";
import { focusArea, goesAlong, isFinger, watchPresses, type Claim, type Swipe } from "../press.js";
import {
  atLeast,
  drawWindow,
  edgesOf,
  fullWindow,
  isEmptyWindow,
  moveWindow,
  resizeWindow,
  type Edges,
} from "../selection.js";
import { along, hasExtent, lengthOf, type Track } from "../track.js";
import type { Surface } from "../useSurface.js";
import { growthOf, pixelOf, sameValues } from "../values.js";

// What a press does to a brush: it draws a new window, moves the window, or drags one of its edges.

/**
 * What a press takes hold of: the edge at that index, the whole window, or nothing, so that it
 * draws a new one.
 */
export type Grip = 0 | 1 | "window" | "outside";

/** How many pixels from an edge a press takes hold of it. */
export const REACH = { mouse: 6, touch: 16 };

/**
 * For each edge, the pixels in which a press takes hold of it, from the inner end to the outer. On
 * a short window these zones move outward, so that there is still room between them to take hold of
 * the whole.
 */
export function handleZones([from, to]: Edges, reach: number): Edges[] {
  const length = Math.abs(to - from);
  const inside = clamp((length - 2 * reach) / 4, 0, reach);
  const lacking = Math.max(0, reach - length) / 2;
  const direction = Math.sign(to - from) || 1;
  return [from, to].map((edge, i) => {
    const outward = i ? direction : -direction;
    return [edge + outward * (lacking - inside), edge + outward * (lacking + reach)];
  });
}

const isBetween = (pixel: number, [a, b]: readonly number[]): boolean =>
  (pixel - a) * (pixel - b) <= 0;

function gripAt(edges: Edges | undefined, pixel: number, reach: number): Grip {
  if (!edges) return "outside";
  const [first, second] = handleZones(edges, reach);
  if (isBetween(pixel, [first[0], second[0]])) return "window";
  if (isBetween(pixel, first)) return 0;
  return isBetween(pixel, second) ? 1 : "outside";
}

/** What a brush's listeners need of its last render. */
export interface BrushState {
  frame: Frame;
  track: Track;
  /** Where the brush starts and ends across its axis. */
  strip: readonly number[];
  minSpan: number;
  /** The least and the greatest value in the window, if there is one. */
  ends: readonly unknown[] | undefined;
  setEnds(ends: readonly unknown[] | null): void;
  /** Ends a gesture, and reports what it has set. */
  commit(): void;
  /** Ends a gesture, and puts back the value from before it. */
  revert(): void;
}

/** A window over the whole axis cannot move, so a drag inside it draws a new one. */
export const isMovable = ({ scale }: Track, ends: readonly unknown[]): boolean =>
  !sameValues(ends, fullWindow(scale));

function windowAfter(
  { track: { scale }, ends, minSpan }: BrushState,
  grip: Grip,
  from: number,
  to: number,
): readonly unknown[] {
  const edgeAhead = (pixels: number): 0 | 1 => (growthOf(scale) * pixels < 0 ? 0 : 1);
  if (!ends || grip === "outside")
    return atLeast(scale, drawWindow(scale, from, to), minSpan, edgeAhead(to - from));
  if (grip === "window") return moveWindow(scale, ends, to - from);
  const pastOther = pixelOf(scale, ends[grip]) + to - from - pixelOf(scale, ends[1 - grip]);
  const edge = pastOther ? edgeAhead(pastOther) : grip;
  return atLeast(scale, resizeWindow(scale, ends, grip, to - from), minSpan, edge);
}

/**
 * A swipe that starts on the window is meant for the brush alone, even if the finger rested first.
 */
function claimOf(track: Track, grip: Grip, swipe: Swipe): Claim {
  if (!goesAlong(track, swipe)) return "ignores";
  return grip === "outside" ? "wants" : "takes";
}

export function watchBrush(surface: Surface, latest: () => BrushState): void {
  watchPresses(surface, (point, event) => {
    const start = latest();
    const { track, strip, ends } = start;
    const from = along(track, point);
    const reach = REACH[isFinger(event) ? "touch" : "mouse"];
    const hit = gripAt(ends && edgesOf(track.scale, ends), from, reach);
    const isWhole = !!ends && !isMovable(track, ends);
    const grip = hit === "window" && isWhole ? "outside" : hit;
    // The handle of a window at an end of the axis reaches past the plot, and can be pressed there.
    const isAlong = grip !== "outside" || isBetween(from, [0, lengthOf(track)]);
    const isAcross = isBetween(point[acrossChannel(track.side)], strip);
    if (!hasExtent(track) || !isAlong || !isAcross) return undefined;
    return {
      focus: focusArea,
      claim: (swipe) => claimOf(track, grip, swipe),
      follow: () => (drag) => {
        const next = windowAfter(start, grip, from, along(track, drag.to[0]));
        if (!isEmptyWindow(track.scale, next)) latest().setEnds(next);
      },
      tap: () => (grip === "outside" || isWhole) && latest().setEnds(null),
      end: (cancelled) => (cancelled ? latest().revert() : latest().commit()),
    };
  });
}
