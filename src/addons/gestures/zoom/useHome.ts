"use client";
import { useState } from "react";
import { isFromGesture, useGestureNote } from "../useControlled.js";
import { sameValues, type Domain } from "../values.js";

/**
 * The domain before the first gesture, and whether the chart still shows it. The chart is "leaving"
 * from when it reports a zoom until the user hands back a new domain.
 */
interface Start {
  first: Domain;
  stage: "home" | "leaving" | "away";
}

interface Home {
  /** All that there is to show. */
  whole: Domain;
  /** The domain that a reset goes to. */
  home: Domain;
  /** Whether the domain is neither `home` nor the one that the chart began with. */
  isZoomed: boolean;
  /** To be called with each domain that a gesture gives. */
  leave(next: Domain): void;
}

/**
 * Keeps track of where a reset goes, and of whether the chart is zoomed. Without `limits`, home is
 * the domain before the first gesture. Until then it follows the domain, since data may arrive
 * late.
 */
export function useHome(
  domain: Domain,
  limits: Domain | undefined,
  resetTo: Domain | undefined,
): Home {
  const [{ first, stage }, setStart] = useState<Start>({ first: domain, stage: "home" });
  const noteGesture = useGestureNote();
  const hasMoved = !sameValues(domain, first);
  if (!limits && hasMoved !== (stage === "away")) {
    const isGesture = stage === "leaving" || isFromGesture(domain);
    setStart(hasMoved && isGesture ? { first, stage: "away" } : { first: domain, stage: "home" });
  }
  const whole = limits ?? first;
  const home = resetTo ?? whole;
  function leave(next: Domain): void {
    // The way back is not noted. It is a round domain such as [0, 100], which the data of an
    // unrelated chart may well take next, and that chart would then think itself zoomed.
    noteGesture(sameValues(next, whole) || sameValues(next, home) ? null : next);
    // The next domain counts as a zoom even if the user rounds it first.
    if (!limits && stage === "home") setStart({ first, stage: "leaving" });
  }
  return { whole, home, leave, isZoomed: hasMoved && !sameValues(domain, home) };
}
