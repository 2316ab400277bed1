import { FONT_SIZE } from "../../../test/cross-browser/legibility/chart.jsx";

export const FONT = { fontSize: FONT_SIZE, fontFamily: "sans-serif" };

/** The least step between ticks that each format can tell apart. */
export const LEAST_STEPS = { integer: 1, year: 365 * 864e5 };

/** Two rows, or one for each category, that span both domains. */
export function rowsOf(x, y) {
  const at = ({ domain }, i) => domain[i % domain.length];
  return Array.from({ length: Math.max(x.domain.length, y.domain.length) }, (_, i) => ({
    x: at(x, i),
    y: at(y, i),
  }));
}
