"use client";
import { least } from "d3-array";
import { useRef, useState, type FocusEvent, type KeyboardEvent, type RefObject } from "react";
import type { AxisMark } from "../marks/mark.js";
import { useBrowserEffect } from "./useBrowserEffect.js";

interface RovingFocus {
  /** The index of the one label that Tab reaches. */
  stop: number;
  group: {
    ref: RefObject<SVGGElement | null>;
    onFocus: (event: FocusEvent) => void;
    onBlur: () => void;
    onPointerDown: () => void;
    onKeyDown: (event: KeyboardEvent) => void;
  };
}

const ARROWS: Record<string, number | undefined> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
};

/** The label of the same value, or if that has gone, of the nearest value or place. */
function indexNear(marks: AxisMark[], wanted: AxisMark | undefined): number {
  if (!wanted || !marks.length) return 0;
  const gap = ({ key, datum }: AxisMark): number =>
    key === wanted.key
      ? -1
      : Math.abs(
          Number(datum.value) - Number(wanted.datum.value) || datum.index - wanted.datum.index,
        );
  return marks.indexOf(least(marks, gap) as AxisMark);
}

/** Makes the children of a group, one for each mark, a single tab stop that arrows, Home and End move within. */
export function useRovingFocus(marks: AxisMark[], horizontal: boolean): RovingFocus {
  const ref = useRef<SVGGElement>(null);
  const keyboardIsHere = useRef(false);
  const pressed = useRef(false);
  const [current, setCurrent] = useState<AxisMark>();
  const stop = indexNear(marks, current);
  const focus = (index: number, options?: FocusOptions): void =>
    (ref.current?.children[index] as SVGElement | undefined)?.focus(options);

  // An element that is removed loses the focus without a blur event. One that was only clicked has no place to keep.
  useBrowserEffect(() => {
    if (keyboardIsHere.current && document.activeElement === document.body)
      focus(stop, { preventScroll: true });
  });

  return {
    stop,
    group: {
      ref,
      onPointerDown() {
        pressed.current = true;
        keyboardIsHere.current = false;
      },
      onFocus({ currentTarget, target }) {
        keyboardIsHere.current = !pressed.current;
        pressed.current = false;
        setCurrent(marks[[...currentTarget.children].findIndex((child) => child.contains(target))]);
      },
      onBlur() {
        keyboardIsHere.current = false;
      },
      onKeyDown(event) {
        pressed.current = false;
        keyboardIsHere.current = true;
        const along = horizontal ? "x" : "y";
        const [last, arrow] = [marks.length - 1, ARROWS[event.key]];
        // Arrows move as they point, whichever way the scale runs.
        const next = arrow
          ? stop + arrow * (marks[last]?.[along] < marks[0]?.[along] ? -1 : 1)
          : { Home: 0, End: last }[event.key];
        if (next === undefined || event.altKey || event.metaKey) return;
        event.preventDefault();
        focus(next);
      },
    },
  };
}
