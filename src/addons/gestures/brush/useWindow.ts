"use client";
import { useRef } from "react";
import { isDescending } from "../../../base/scales/read.js";
import { readNumber } from "../../../base/ticks/readProps.js";
import { checkCallback } from "../createGesture.js";
import { readWindow } from "../selection.js";
import { hasExtent, type Track } from "../track.js";
import { useControlled, useGestureNote } from "../useControlled.js";
import type { BrushState } from "./watchBrush.js";

type Given = readonly unknown[] | null;

interface WindowProps {
  value?: Given;
  defaultValue?: Given;
  onValueChange?(value: Given): void;
  onValueCommit?(value: Given): void;
}

interface WindowState extends Pick<BrushState, "ends" | "setEnds" | "commit" | "revert"> {
  /** Whether there is a value to clear, which may lie outside the domain. */
  hasValue: boolean;
}

/**
 * Whether to report the greatest value first. A window keeps the direction that the user gave it,
 * and a new one takes the domain's, so that it can be another chart's domain as it is.
 */
function runsBackward({ scale, writing }: Track, current: Given): boolean {
  if (scale.discrete) return false;
  const [from, to] = Array.from(current ?? [], (end) => readNumber(writing, end, "value"));
  const hasDirection = from !== to && Number.isFinite(from - to);
  return hasDirection ? from > to : isDescending(scale);
}

/**
 * A brush's window, controlled or not. A gesture changes it any number of times with `setEnds`, and
 * then either commits it or reverts it.
 */
export function useWindow(track: Track, props: WindowProps): WindowState {
  checkCallback("onValueCommit", props.onValueCommit);
  const [current, change] = useControlled<readonly unknown[]>(props);
  const noteGesture = useGestureNote();
  /** The window before the gesture that is going on, and the last one that it has set. */
  const gesture = useRef<{ before: Given; after: Given }>(undefined);

  function setEnds(next: Given): void {
    const after = next && runsBackward(track, current) ? next.toReversed() : next;
    noteGesture(after);
    if (change(after)) gesture.current = { before: current, ...gesture.current, after };
  }

  function endGesture(): typeof gesture.current {
    const ended = gesture.current;
    gesture.current = undefined;
    return ended;
  }

  return {
    ends: hasExtent(track) ? readWindow(track.writing, current) : undefined,
    hasValue: current !== null,
    setEnds,
    commit() {
      const ended = endGesture();
      if (ended) props.onValueCommit?.(ended.after);
    },
    revert() {
      const ended = endGesture();
      if (!ended) return;
      noteGesture(ended.before);
      change(ended.before);
    },
  };
}
