import { PALE } from "../../axis/marks/style.js";
import type { AxisTheme } from "../../axis/props/axisProps.js";

/** A journal's axes, in the page's font and colour: firm lines, with inward and minor ticks. */
export const scientificTheme: AxisTheme = {
  axis: {
    labelFont: "inherit",
    labelFontSize: 12,
    // Without `fit`, Vega counts this from the inner end of a tick.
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
