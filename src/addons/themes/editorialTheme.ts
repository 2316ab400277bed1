"use client";
import { FAINT } from "../../axis/marks/style.js";
import type { AxisTheme } from "../../axis/props/axisProps.js";
import type { AxisDatum } from "../../axis/props/channels.js";
import type { Writing } from "../../base/labels/label.js";
import { shortNumbers } from "../../base/labels/numbers.js";
import { hasOwnFormat } from "../../base/scales/own.js";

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

/** A newspaper's axes, in the page's font and colour: labels on their lines, a level title, 50M and a strong zero line. */
export const editorialTheme: AxisTheme = {
  axis: {
    format: formatLarge,
    labelFont: "inherit",
    labelFontSize: 12,
    labelOpacity: 0.75,
    labelPadding: 4,
    titleFont: "inherit",
    titleFontSize: 13,
    titleFontWeight: "normal",
    titleOpacity: 0.75,
    titlePadding: 8,
    domainColor: "currentColor",
    domainOpacity: 0.35,
    tickColor: "currentColor",
    tickOpacity: 0.35,
    gridColor: zeroLineColor,
  },
  axisY: {
    domain: false,
    ticks: false,
    grid: true,
    labelOnGrid: true,
    labelPadding: 8,
    titleAngle: 0,
    titleBaseline: "bottom",
    titlePadding: 0,
    titleY: -24,
  },
  axisLeft: { titleAlign: "left" },
  axisRight: { titleAlign: "right" },
  axisBand: { grid: false, ticks: false, labelOnGrid: false, labelPadding: 6 },
};
