import { smallest } from "../../../base/numbers.js";
import { isHorizontal } from "../../../base/sides.js";
import type { Frame } from "../../../react/frame/context.js";
import { breadthOf, trackOf, type Track } from "../track.js";

/** A strip reaches this many pixels to each side of its axis, which makes a target of 24. */
const HALF_STRIP = 12;

const lineOf = ({ side }: Track): number => side.origin + side.lineAt;

/**
 * Where a brush starts and ends across its axis. That is the whole plot as a rule. But where axes
 * of several scales stand side by side in the plot, as in parallel coordinates, each brush keeps to
 * a strip along its own axis, so that a drag is meant for just one of them.
 */
export function stripOf(frame: Frame, track: Track): readonly number[] {
  const parallel = frame.model.axes.filter(
    ({ orient, kind }) => kind !== "drawing" && isHorizontal(orient) === track.side.horizontal,
  );
  const others = new Set(parallel.map(({ entry }) => entry.scale));
  const hasAxis = others.delete(track.name);
  if (!hasAxis || !others.size || !parallel.some(({ entry }) => entry.crossAt))
    return [0, breadthOf(track)];
  const line = lineOf(track);
  const neighbours = [...others].flatMap((name) => trackOf(frame, name) ?? []);
  const gap = smallest(neighbours, (other) => Math.abs(lineOf(other) - line) || Infinity);
  const half = Math.min(HALF_STRIP, gap / 2);
  return [line - half, line + half];
}

/** A strip is drawn no wider than this, so that it stays clear of its axis's labels. */
const DRAWN_WIDTH = 12;

/** The part of a strip that is drawn. A brush that crosses the whole plot is drawn whole. */
export function drawnPart(track: Track, [near, far]: readonly number[]): readonly number[] {
  const inset = far - near === breadthOf(track) ? 0 : Math.max(0, far - near - DRAWN_WIDTH) / 2;
  return [near + inset, far - inset];
}
