import { PALE } from "../../axis/marks/styling.js";
import type { AxisTheme } from "../../axis/props/axisProps.js";
import { formatLarge, zeroLineColor } from "./editorialFunctions.js";

// No theme fades its text. A page's own may have just the contrast that WCAG asks for, and no more.

/**
 * This is `false`, with a mark that lets an axis draw ticks where it would be unclear without them:
 * among minor ticks, and at the labels of categories that are thinned. It is plain JSON.
 */
const NO_TICKS = { value: false, unlessNeeded: true };

/** Takes the page's font and colour, with a faint grid and a level title above a vertical axis. */
export const minimalTheme: AxisTheme = {
  axis: {
    labelFont: "inherit",
    labelFontSize: 11,
    labelPadding: 4,
    titleFont: "inherit",
    titleFontSize: 12,
    titleFontWeight: 500,
    titlePadding: 8,
    domainColor: "currentColor",
    domainOpacity: 0.35,
    tickColor: "currentColor",
    tickOpacity: 0.35,
    tickSize: 4,
    gridColor: PALE,
  },
  axisY: {
    domain: false,
    ticks: NO_TICKS,
    labelPadding: 8,
    titleAngle: 0,
    titleBaseline: "bottom",
    titlePadding: 0,
    titleY: -12,
  },
  // Only the left axis has a grid, since the lines of a right one would not coincide with it.
  axisLeft: { grid: true, titleAlign: "left" },
  axisRight: { titleAlign: "right" },
  axisBand: { grid: false, ticks: NO_TICKS, labelPadding: 6 },
};

/**
 * A newspaper's axes, in the page's font and colour: labels on their grid lines, a horizontal
 * title, numbers such as 50M, and a strong zero line.
 */
export const editorialTheme: AxisTheme = {
  axis: {
    format: formatLarge,
    labelFont: "inherit",
    labelFontSize: 12,
    labelPadding: 4,
    titleFont: "inherit",
    titleFontSize: 13,
    titleFontWeight: "normal",
    titlePadding: 8,
    domainColor: "currentColor",
    domainOpacity: 0.35,
    tickColor: "currentColor",
    tickOpacity: 0.35,
    gridColor: zeroLineColor,
  },
  axisY: {
    domain: false,
    ticks: NO_TICKS,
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
  axisBand: { grid: false, ticks: NO_TICKS, labelOnGrid: false, labelPadding: 6 },
};

/** A journal's axes, in the page's font and colour: firm lines, with inward and minor ticks. */
export const scientificTheme: AxisTheme = {
  axis: {
    labelFont: "inherit",
    labelFontSize: 12,
    // This includes the length of the inward ticks, since without `fit` Vega counts from their
    // tips.
    labelPadding: 8,
    titleFont: "inherit",
    titleFontSize: 14,
    titleFontWeight: "normal",
    titlePadding: 6,
    domainColor: "currentColor",
    domainCap: "square",
    tickColor: "currentColor",
    tickSize: -5,
    minorTicks: true,
    gridColor: PALE,
  },
};
