import type { ReactElement } from "react";
import type { AxisLayout } from "../../axis/layout.js";
import type { Bounds } from "../../axis/marks/mark.js";
import { mergedLines, round, textElement, translate } from "../../react/paint/marks.js";
import { BADGE, type Badge } from "./badges.js";
import type { MarkerMarks } from "./layoutMarkers.js";

const NOTHING_INHERITED = { style: {} };

export const rectOf = ({ x1, y1, x2, y2 }: Bounds): Record<string, number> => ({
  x: round(x1),
  y: round(y1),
  width: round(x2 - x1),
  height: round(y2 - y1),
});

/** A text on its box. */
export function badgeElement({ text, box, fill }: Badge): ReactElement {
  // A renderer that cannot work out the text's own colour falls back on the group's.
  return (
    <g key={text.key} fill="#fff">
      <rect {...rectOf(box)} rx={BADGE.radius} fill={fill} />
      {textElement(text, NOTHING_INHERITED)}
    </g>
  );
}

/** An axis's markers. They leave the pointer to the marks. */
export function markersElement({ bands, lines, labels, badges }: MarkerMarks): ReactElement {
  return (
    <g key="markers" data-part="markers" pointerEvents="none">
      {bands.map(({ key, box, style }) => (
        <rect key={key} {...rectOf(box)} {...style} />
      ))}
      {mergedLines([...lines, ...badges.map(({ tie }) => tie)], NOTHING_INHERITED)}
      {labels.map((label) => textElement(label, NOTHING_INHERITED))}
      {badges.map(badgeElement)}
    </g>
  );
}

/** The bands of an axis that is drawn above the marks, in plot coordinates, to be drawn under them. */
export function bandsElement(layout: AxisLayout, key: number): ReactElement | undefined {
  const { x, y, markers } = layout;
  if (!markers?.bands.length) return undefined;
  return (
    <g key={key} transform={translate(x, y)} aria-hidden>
      {markersElement({ bands: markers.bands, lines: [], labels: [], badges: [] })}
    </g>
  );
}
