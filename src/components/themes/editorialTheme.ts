import type { AxisTheme } from "../../options/axisProps.js";
import { formatLarge, zeroLineColor } from "./editorialRules.js";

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
