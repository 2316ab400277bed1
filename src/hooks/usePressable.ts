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
import { useHover } from "./useHover.js";
import { useHoverReport } from "./useHoverReport.js";

interface Pressable {
  hovered: boolean;
  /** Whether the keyboard has brought the focus. */
  focused: boolean;
  /** The attributes by which the pointer reaches the element, and those by which the keyboard does. */
  pointer: SVGAttributes<SVGGElement>;
  keyboard: SVGAttributes<SVGGElement>;
}

/** Makes an element tell of its item when it is hovered or focused, and when it is clicked or activated by a key. */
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
    // A click focuses too, but the pointer has told of that already and will tell when it leaves.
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
