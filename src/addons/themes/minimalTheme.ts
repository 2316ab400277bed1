import { PALE } from "../../axis/marks/style.js";
import type { AxisTheme } from "../../axis/props/axisProps.js";

/** Takes the page's font and colour, with a faint grid and a level title above a vertical axis. */
export const minimalTheme: AxisTheme = {
  axis: {
    labelFont: "inherit",
    labelFontSize: 11,
    labelOpacity: 0.75,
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
    ticks: false,
    labelPadding: 8,
    titleAngle: 0,
    titleBaseline: "bottom",
    titlePadding: 0,
    titleY: -12,
  },
  // A second grid, from the right, would not share the first one's lines.
  axisLeft: { grid: true, titleAlign: "left" },
  axisRight: { titleAlign: "right" },
  axisBand: { grid: false, ticks: false, labelPadding: 6 },
};
