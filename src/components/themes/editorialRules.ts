"use client";
import type { AxisDatum } from "../../encode/channels.js";
import { shortNumbers } from "../../labels/exactNumbers.js";
import type { Writing } from "../../labels/label.js";
import { FAINT } from "../../marks/style.js";
import { hasOwnFormat } from "../../scales/own.js";

// The functions of `editorialTheme`. A server component can hand a function to a provider only if
// it comes from a client module.

/** An axis that reaches this size abbreviates its numbers. */
const LARGE = 1e5;

function abbreviating(given: Writing): Writing {
  const { scale } = given;
  const isLarge = Math.max(-scale.min, scale.max) >= LARGE && !hasOwnFormat(scale);
  return { ...given, format: undefined, numbers: isLarge ? shortNumbers : undefined };
}

/** Writes large numbers as 50M, and leaves all else as it would be with no format. */
export const formatLarge = /* @__PURE__ */ Object.assign((value: unknown) => `${value}`, {
  suit: abbreviating,
});

export const zeroLineColor = ({ value }: AxisDatum): string =>
  value === 0 ? "currentColor" : FAINT;
