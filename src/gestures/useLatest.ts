"use client";
import { useRef } from "react";
import { useBrowserEffect } from "../hooks/useBrowserEffect.js";

/** What was last rendered, for listeners that outlive a render. */
export function useLatest<Value>(value: Value): { current: Value } {
  const latest = useRef(value);
  useBrowserEffect(() => {
    latest.current = value;
  });
  return latest;
}
