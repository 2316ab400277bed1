"use client";
import { useRef, type FocusEvent, type PointerEvent } from "react";
import type { AxisItem, InteractionProps } from "./props.js";
import { useBrowserEffect } from "./useBrowserEffect.js";

type HoverEvent = PointerEvent | FocusEvent;

/** Tells `onItemHover` of an item. An element that is removed gets no event of leaving, so that is reported here too. */
export function useHoverReport(
  item: AxisItem,
  onItemHover: InteractionProps["onItemHover"],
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
