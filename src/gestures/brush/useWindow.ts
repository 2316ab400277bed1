"use client";
import { useRef } from "react";
import { isDescending } from "../../scales/read.js";
import { readNumber } from "../../ticks/readers.js";
import { checkCallback } from "../readProps.js";
import { hasExtent, type Track } from "../track.js";
import { useControlled } from "../useControlled.js";
import { noteGesture } from "../useHome.js";
import { readWindow } from "../window.js";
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

/** Whether to report the greatest value first: as the window has it, or else the domain. It can then serve as a domain. */
function runsBackward({ scale, writing }: Track, current: Given): boolean {
  if (scale.discrete) return false;
  const [from, to] = Array.from(current ?? [], (end) => readNumber(writing, end, "value"));
  const hasDirection = from !== to && Number.isFinite(from - to);
  return hasDirection ? from > to : isDescending(scale);
}

/** A brush's window, and the ways in which a gesture changes it. */
export function useWindow(track: Track, props: WindowProps): WindowState {
  checkCallback("onValueCommit", props.onValueCommit);
  const [current, change] = useControlled<readonly unknown[]>(props);
  /** The first and the last value of a gesture that has changed it. */
  const gesture = useRef<{ before: Given; after: Given }>(undefined);

  function setEnds(next: Given): void {
    const after = next && runsBackward(track, current) ? next.toReversed() : next;
    if (after) noteGesture(after);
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
      if (ended?.before) noteGesture(ended.before);
      if (ended) change(ended.before);
    },
  };
}
