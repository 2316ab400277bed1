"use client";
import { useRef, useState } from "react";
import { useBrowserEffect } from "../../react/useBrowserEffect.js";
import { checkCallback } from "./createGesture.js";
import { sameValues, type Domain } from "./values.js";

// The state of a gesture, and how it is shared with the user and with linked charts.

/** A ref to the value of the last render, for listeners that outlive a render. */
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

/**
 * A value that is the user's if they pass `value`, and else the gesture's own. The function changes
 * it and tells the user. It gives false, and does neither, if the new value equals the old.
 */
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
    // A second event may come before the next render, and must not report this value again.
    latestRef.current = next;
    if (value === undefined) setOwn(next);
    onValueChange?.(next);
    return true;
  }
  return [current, change];
}

// Charts are linked only through the user's state. So when a chart is given a new domain, nothing
// in its props says whether new data have come, or the reader has zoomed another chart. It can tell
// by looking here, at the last domain that each mounted zoom or brush gave. A server adds none.
const gestured = /* @__PURE__ */ new Map<unknown, Domain>();

/** Whether this is the last domain of any zoom or brush on the page. */
export const isFromGesture = (domain: Domain): boolean =>
  [...gestured.values()].some((given) => sameValues(given, domain));

/** Gives a function that notes the last domain of one zoom or brush, or with null forgets it. */
export function useGestureNote(): (domain: Domain | null) => void {
  const key = useRef(null);
  useBrowserEffect(() => () => void gestured.delete(key), []);
  return (domain) => (domain ? gestured.set(key, domain) : gestured.delete(key));
}
