"use client";
import { useState } from "react";
import { warnOnce } from "../../base/errors.js";
import { useBrowserEffect } from "../../react/useBrowserEffect.js";

/**
 * Warns that a marker has no room, but only if people will see it so. For development only.
 *
 * React commits some layouts that the browser never paints. When the data grow, an axis inside a
 * wrapper is first committed with its old markers on the new scale, where they crowd together. It
 * then reports its new ones, and its frame renders again at once. So this waits for one more
 * render, which it does not survive if the layout was such a one.
 */
export function RoomWarning({ message }: { message: string }): null {
  const [survived, setSurvived] = useState(false);
  // A server has no effects, and what it renders is final.
  if (typeof document === "undefined") warnOnce(message);
  useBrowserEffect(() => {
    if (survived) warnOnce(message);
    else setSurvived(true);
  }, [survived, message]);
  return null;
}
