"use client";
import { useState } from "react";
import { sameValues } from "./track.js";

type Domain = readonly unknown[];

/** The last domain that a gesture gave in any chart, by which a linked one knows it. A server never sets it. */
let lastGestured: Domain = [];

/** Notes that a domain comes from a gesture, and so is nobody's new home. */
export function noteGesture(domain: Domain): void {
  lastGestured = domain;
}

/** The domain before the first gesture. The chart is "leaving" it from that gesture until the user's next domain. */
interface Start {
  first: Domain;
  stage: "home" | "leaving" | "away";
}

interface Home {
  /** All that there is to show. */
  whole: Domain;
  /** The domain that a reset goes to. */
  home: Domain;
  /** Whether the domain is neither that one nor the one that the chart began with. */
  isZoomed: boolean;
  /** To be called with each domain that a gesture gives. */
  leave(next: Domain): void;
}

/** Without `limits`, the whole is the domain before the first gesture, so that it follows data that arrive late. */
export function useHome(
  domain: Domain,
  limits: Domain | undefined,
  resetTo: Domain | undefined,
): Home {
  const [{ first, stage }, setStart] = useState<Start>({ first: domain, stage: "home" });
  const hasMoved = !sameValues(domain, first);
  if (!limits && hasMoved !== (stage === "away")) {
    const isGesture = stage === "leaving" || sameValues(domain, lastGestured);
    setStart(hasMoved && isGesture ? { first, stage: "away" } : { first: domain, stage: "home" });
  }
  const whole = limits ?? first;
  const home = resetTo ?? whole;
  function leave(next: Domain): void {
    noteGesture(next);
    // The user may round what they are given, and it is a zoom all the same.
    if (!limits && stage === "home") setStart({ first, stage: "leaving" });
  }
  return { whole, home, leave, isZoomed: hasMoved && !sameValues(domain, home) };
}
