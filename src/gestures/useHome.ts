"use client";
import { useState } from "react";
import { sameValues } from "./track.js";

/** The last domain that a gesture gave in any chart, by which a linked one knows it. A server never sets it. */
let lastGestured: readonly unknown[] = [];

/** Notes that a domain comes from a gesture, and so is nobody's new home. */
export function noteGesture(domain: readonly unknown[]): void {
  lastGestured = domain;
}

interface Home {
  /** The domain that a reset goes to. */
  home: readonly unknown[];
  /** Whether the domain is neither that one nor the one that the chart began with. */
  isZoomed: boolean;
  /** To be called with each domain that a gesture gives. */
  leave(next: readonly unknown[]): void;
}

/**
 * Home is `whole` where the limits
 * give one. Else it is the domain before the first gesture, so that it follows data that arrive late.
 */
export function useHome(domain: readonly unknown[], whole: readonly unknown[] | undefined): Home {
  const [{ first, hasLeft }, setStart] = useState({ first: domain, hasLeft: false });
  const hasMoved = !sameValues(domain, first);
  if (!whole && hasMoved !== hasLeft) {
    const isNewData = hasMoved && !sameValues(domain, lastGestured);
    setStart(isNewData ? { first: domain, hasLeft: false } : { first, hasLeft: hasMoved });
  }
  const home = whole ?? first;
  function leave(next: readonly unknown[]): void {
    noteGesture(next);
    // The user may round what they are given, and it is a zoom all the same.
    if (!whole && !hasLeft) setStart({ first, hasLeft: true });
  }
  return { home, leave, isZoomed: hasMoved && !sameValues(domain, home) };
}
