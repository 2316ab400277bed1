"use client";
import { useState, type PointerEvent } from "react";
import { useBrowserEffect } from "./useBrowserEffect.js";

interface Hover {
  hovered: boolean;
  onPointerEnter: (event: PointerEvent) => void;
  onPointerLeave: (event: PointerEvent) => void;
}

/** Whether the pointer is over an element. A finger leaves as it lifts, so a touch lasts until the next one elsewhere. */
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
    // Captured, so that this hover ends before that of the next item begins.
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
