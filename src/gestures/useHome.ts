"use client";
import { useState } from "react";
import { sameValues } from "./track.js";

/** The last domain that a gesture gave in any chart, by which a linked one knows it. A server never sets it. */
let lastGestured: readonly unknown[] = [];

/** Notes that a domain comes from a gesture, and so is nobody's new home. */
export function noteGesture(domain: readonly unknown[]): void {
  lastGestured = domain;
}

/** The domain before the first gesture. The chart is "leaving" it from that gesture until the user's next domain. */
interface Start {
  first: readonly unknown[];
  stage: "home" | "leaving" | "away";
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
  const [{ first, stage }, setStart] = useState<Start>({ first: domain, stage: "home" });
  const hasMoved = !sameValues(domain, first);
  if (!whole && hasMoved !== (stage === "away")) {
    const isGesture = stage === "leaving" || sameValues(domain, lastGestured);
    setStart(hasMoved && isGesture ? { first, stage: "away" } : { first: domain, stage: "home" });
  }
  const home = whole ?? first;
  function leave(next: readonly unknown[]): void {
    noteGesture(next);
    // The user may round what they are given, and it is a zoom all the same.
    if (!whole && stage === "home") setStart({ first, stage: "leaving" });
  }
  return { home, leave, isZoomed: hasMoved && !sameValues(domain, home) };
}
