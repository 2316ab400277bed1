"use client";
import { useRef, useState } from "react";
import { useBrowserEffect } from "../../react/useBrowserEffect.js";
import { checkCallback } from "./onTrack.js";
import { sameValues } from "./track.js";

/** What was last rendered, for listeners that outlive a render. */
export function useLatest<Value>(value: Value): { current: Value } {
  const latest = useRef(value);
  useBrowserEffect(() => {
    latest.current = value;
  });
  return latest;
}

interface ControlProps<Value> {
  value?: Value | null;
  defaultValue?: Value | null;
  onValueChange?(value: Value | null): void;
}

const isSame = (a: unknown, b: unknown): boolean =>
  a === null || b === null ? a === b : sameValues([a].flat(), [b].flat());

/** The user's `value`, or else one of its own, and a function that reports a change and says whether it was one. */
export function useControlled<Value>({
  value,
  defaultValue = null,
  onValueChange,
}: ControlProps<Value>): [Value | null, (next: Value | null) => boolean] {
  checkCallback("onValueChange", onValueChange);
  const [own, setOwn] = useState(defaultValue);
  const current = value === undefined ? own : value;
  const latestRef = useLatest(current);

  function change(next: Value | null): boolean {
    if (isSame(latestRef.current, next)) return false;
    // Another event may come before the render.
    latestRef.current = next;
    if (value === undefined) setOwn(next);
    onValueChange?.(next);
    return true;
  }
  return [current, change];
}
