"use client";
import { useRef, type FocusEvent, type PointerEvent } from "react";
import { useBrowserEffect } from "./useBrowserEffect.js";

type HoverEvent = PointerEvent | FocusEvent;

/** Tells a handler of an item. An element that is removed gets no event of leaving, so that is reported here too. */
export function useHoverReport<Item>(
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
