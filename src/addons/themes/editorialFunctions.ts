"use client";
import { FAINT } from "../../axis/marks/styling.js";
import type { AxisDatum } from "../../axis/props/channels.js";
import type { Writing } from "../../base/labels/label.js";
import { shortNumbers } from "../../base/labels/numbers.js";
import { hasOwnFormat } from "../../base/scales/overrides.js";

// The functions of `editorialTheme`. They have a module of their own because a Server Component can
// pass a function to a provider only if it comes from a client module, while the theme itself must
// stay readable on the server.

/** An axis whose values reach this size abbreviates its numbers. */
const LARGE = 1e5;

function abbreviating(given: Writing): Writing {
  const { scale } = given;
  const isLarge = Math.max(-scale.min, scale.max) >= LARGE && !hasOwnFormat(scale);
  return { ...given, format: undefined, numbers: isLarge ? shortNumbers : undefined };
}

/** Writes large numbers as 50M, and leaves all else as it would be with no format. */
export const formatLarge = /* @__PURE__ */ Object.assign((value: unknown) => `${value}`, {
  changeAxis: abbreviating,
});

export const zeroLineColor = ({ value }: AxisDatum): string =>
  value === 0 ? "currentColor" : FAINT;
