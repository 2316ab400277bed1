"use client";
import {
  useMemo,
  useRef,
  useState,
  type FocusEvent,
  type KeyboardEvent,
  type RefObject,
} from "react";
import type { AxisMark } from "../../axis/marks/mark.js";
import { smallest } from "../../base/numbers.js";
import type { HiddenMarks } from "../../react/features.js";
import { useBrowserEffect } from "../../react/useBrowserEffect.js";

// A row of labels is one tab stop, as a toolbar is: one label has a tabindex of 0 and the others
// -1, and the arrow keys move the focus among them. This is known as a "roving tabindex".

interface RovingFocus {
  /** What to draw, one child of the group for each. */
  marks: AxisMark[];
  /** The index of the one mark that Tab reaches. */
  stop: number;
  group: {
    ref: RefObject<SVGGElement | null>;
    onFocus: (event: FocusEvent) => void;
    onBlur: (event: FocusEvent) => void;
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

/**
 * The index of the mark for the same value as `wanted`. If that has gone, as after a zoom, it is
 * the mark with the nearest value, or for names the nearest place in the row.
 */
function indexNear(marks: AxisMark[], wanted: AxisMark | undefined): number {
  if (!wanted || !marks.length) return 0;
  const gaps = marks.map(({ key, datum }) => {
    if (key === wanted.key) return -1;
    const byValue = Number(datum.value) - Number(wanted.datum.value);
    return Math.abs(byValue || datum.index - wanted.datum.index);
  });
  return gaps.indexOf(smallest(gaps, Number));
}

/**
 * Where a key leads from a mark of `row`. Arrows move as they point, whichever way the scale runs.
 */
function destination(
  row: AxisMark[],
  from: AxisMark,
  key: string,
  along: "x" | "y",
  cyclic?: boolean,
): AxisMark {
  const [first, last] = [row[0], row[row.length - 1]];
  const arrow = ARROWS[key];
  if (!arrow) return key === "Home" ? first : last;
  const index = indexNear(row, from);
  if (cyclic) return row[(index + arrow + row.length) % row.length];
  const step = last[along] < first[along] ? -arrow : arrow;
  return row[index + step] ?? from;
}

/**
 * Adds a thinned mark that the keyboard has reached, and makes those that it would touch invisible.
 * It goes ahead of any that a transition is taking out, which must stay last.
 */
function withRevealed(
  drawn: AxisMark[],
  key: string | undefined,
  hidden: HiddenMarks | undefined,
): AxisMark[] {
  if (key === undefined || !hidden || drawn.some((mark) => mark.key === key)) return drawn;
  const shown = drawn.filter(({ leaving }) => !leaving);
  const revealed = hidden.reveal(key, shown);
  if (!revealed) return drawn;
  const clear = (mark: AxisMark): AxisMark =>
    hidden.covers(revealed, mark) ? { ...mark, style: { ...mark.style, opacity: 0 } } : mark;
  return [...shown.map(clear), revealed, ...drawn.slice(shown.length)];
}

/** Makes the children of a group a single tab stop that arrows, Home and End move within. */
export function useRovingFocus(
  drawn: AxisMark[],
  horizontal: boolean,
  hidden?: HiddenMarks,
): RovingFocus {
  const ref = useRef<SVGGElement>(null);
  const keyboardIsHere = useRef(false);
  const pressed = useRef(false);
  const awaitsFocus = useRef(false);
  const [current, setCurrent] = useState<AxisMark>();
  const [revealedKey, setRevealedKey] = useState<string>();
  const marks = useMemo(
    () => withRevealed(drawn, revealedKey, hidden),
    [drawn, revealedKey, hidden],
  );
  const staying = marks.filter(({ leaving }) => !leaving);
  const stop = indexNear(staying, current);

  const focus = (index: number, options?: FocusOptions): void =>
    (ref.current?.children[index] as SVGElement | undefined)?.focus(options);
  const markAt = ({ currentTarget, target }: FocusEvent): AxisMark | undefined =>
    marks[[...currentTarget.children].findIndex((child) => child.contains(target))];

  // An element that is removed loses the focus without a blur event, so the focus is put on its
  // nearest neighbour. That is done only for the keyboard, and not after a mere click.
  useBrowserEffect(() => {
    const owner = ref.current?.ownerDocument;
    const lost = keyboardIsHere.current && owner?.activeElement === owner?.body;
    if (lost || awaitsFocus.current) focus(stop, { preventScroll: !awaitsFocus.current });
    awaitsFocus.current = false;
  });

  function moveTo(next: AxisMark): void {
    const index = staying.findIndex(({ key }) => key === next.key);
    if (index >= 0) return focus(index);
    awaitsFocus.current = true;
    setRevealedKey(next.key);
    setCurrent(next);
  }

  return {
    marks,
    stop,
    group: {
      ref,
      onPointerDown() {
        pressed.current = true;
        keyboardIsHere.current = false;
      },
      onFocus(event) {
        keyboardIsHere.current = !pressed.current;
        pressed.current = false;
        setCurrent(markAt(event));
      },
      onBlur(event) {
        keyboardIsHere.current = false;
        // When the whole window loses the focus, the element stays active, and so stays revealed.
        const left = event.target.ownerDocument.activeElement !== event.target;
        if (left && markAt(event)?.key === revealedKey) setRevealedKey(undefined);
      },
      onKeyDown(event) {
        pressed.current = false;
        keyboardIsHere.current = true;
        const { key, altKey, metaKey } = event;
        const moves = ARROWS[key] || key === "Home" || key === "End";
        if (!moves || altKey || metaKey || !staying.length) return;
        event.preventDefault();
        moveTo(
          destination(
            hidden?.all() ?? staying,
            staying[stop],
            key,
            horizontal ? "x" : "y",
            hidden?.cyclic,
          ),
        );
      },
    },
  };
}
