"use client";
import {
  useRef,
  useState,
  type FocusEvent,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type SVGAttributes,
} from "react";
import { useBrowserEffect } from "../../react/useBrowserEffect.js";

// Hover, focus and click for one element, alike for a mouse, a finger and the keyboard.

interface Hover {
  hovered: boolean;
  onPointerEnter: (event: PointerEvent) => void;
  onPointerLeave: (event: PointerEvent) => void;
}

/**
 * Whether the pointer is over an element. A finger "leaves" as soon as it lifts, which would hide a
 * tooltip before it is read. So a touch counts as a hover until the next touch elsewhere.
 */
export function useHover(onChange: (hovered: boolean, event: PointerEvent) => void): Hover {
  const [hovered, setHovered] = useState(false);
  const [lifted, setLifted] = useState<PointerEvent>();

  function change(over: boolean, event: PointerEvent): void {
    setHovered(over);
    setLifted(undefined);
    onChange(over, event);
  }

  useBrowserEffect(() => {
    if (!lifted) return;
    // The event is captured, so that this hover ends before that of the next item begins.
    const release = (): void => change(false, lifted);
    const { ownerDocument } = lifted.target as Element;
    ownerDocument.addEventListener("pointerover", release, true);
    return () => ownerDocument.removeEventListener("pointerover", release, true);
  });

  return {
    hovered,
    onPointerEnter: (event) => change(true, event),
    onPointerLeave: (event) =>
      event.pointerType === "touch" ? setLifted(event) : change(false, event),
  };
}

type HoverEvent = PointerEvent | FocusEvent;

/**
 * Gives a function that calls `onItemHover` with the item, or with null. An element that is removed
 * while hovered gets no event of leaving, so null is also reported on unmounting.
 */
function useHoverReport<Item>(
  item: Item,
  onItemHover: ((item: Item | null, event: HoverEvent) => void) | undefined,
): (over: boolean, event: HoverEvent) => void {
  const latest = useRef<{ arrival?: HoverEvent; handler?: typeof onItemHover }>({});
  useBrowserEffect(() => {
    latest.current.handler = onItemHover;
  });
  useBrowserEffect(() => {
    const state = latest.current;
    return () => state.arrival && state.handler?.(null, state.arrival);
  }, []);
  return (over, event) => {
    latest.current.arrival = over ? event : undefined;
    onItemHover?.(over ? item : null, event);
  };
}

interface Pressable {
  hovered: boolean;
  /** Whether the keyboard has brought the focus. */
  focused: boolean;
  /**
   * The attributes by which the pointer reaches the element, and those by which the keyboard does.
   */
  pointer: SVGAttributes<SVGGElement>;
  keyboard: SVGAttributes<SVGGElement>;
}

/**
 * Calls `onHover` when an element is hovered or focused, and `onClick` when it is clicked or
 * activated by Enter or Space.
 */
export function usePressable<Item>(
  item: Item,
  onHover: ((item: Item | null, event: PointerEvent | FocusEvent) => void) | undefined,
  onClick: ((item: Item, event: MouseEvent | KeyboardEvent) => void) | undefined,
): Pressable {
  const report = useHoverReport(item, onHover);
  const { hovered, ...hover } = useHover(report);
  const [focused, setFocused] = useState(false);
  const pressed = useRef(false);

  function changeFocus(event: FocusEvent): void {
    // A click focuses too, but the pointer has already reported that hover, and will report its
    // end.
    const byKeyboard = event.type === "focus" && !pressed.current;
    pressed.current = false;
    setFocused(byKeyboard);
    if (byKeyboard !== focused) report(byKeyboard, event);
  }

  function activate(event: KeyboardEvent): void {
    if (!onClick || (event.key !== "Enter" && event.key !== " ")) return;
    event.preventDefault();
    onClick(item, event);
  }

  return {
    hovered,
    focused,
    pointer: {
      ...hover,
      onClick: onClick && ((event) => onClick(item, event)),
      cursor: onClick && "pointer",
    },
    keyboard: {
      role: onClick ? "button" : "graphics-symbol",
      onFocus: changeFocus,
      onBlur: changeFocus,
      onKeyDown: activate,
      onPointerDown: () => (pressed.current = true),
      onPointerCancel: () => (pressed.current = false),
    },
  };
}
