import type { ReactElement } from "react";
import type { AxisLayout } from "../../axis/layout.js";
import type { Bounds } from "../../axis/marks/mark.js";
import {
  hideIfCovered,
  mergedLines,
  NOTHING_INHERITED,
  round,
  textElement,
  translate,
} from "../../react/paint/marks.js";
import { BADGE, badgesOf, type Badge } from "./badges.js";
import { roomWarnings, type MarkerBand, type MarkerLayout } from "./layoutMarkers.js";
import { RoomWarning } from "./RoomWarning.js";

declare const process: { env: { NODE_ENV?: string } };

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

/** The markers' group leaves the pointer's events to the user's marks. */
const GROUP = { "data-part": "markers", pointerEvents: "none" };

const bandElement = ({ key, box, style }: MarkerBand): ReactElement => (
  <rect key={key} {...rectOf(box)} {...style} />
);

/** An axis's markers. Their bands are left out if they are `bandsApart`. */
export function markersElement(layout: AxisLayout, bandsApart?: boolean): ReactElement {
  const { bands, lines } = layout.markers as MarkerLayout;
  const badges = badgesOf(layout);
  return (
    <g key="markers" {...GROUP}>
      {!bandsApart && bands.map(bandElement)}
      {mergedLines([...lines, ...badges.map(({ tie }) => tie)], NOTHING_INHERITED)}
      {layout.captions?.map((caption) => textElement(caption, NOTHING_INHERITED))}
      {badges.map((text) =>
        hideIfCovered(text, badgeElement({ text, box: text.bounds, fill: text.fill })),
      )}
      {process.env.NODE_ENV !== "production" &&
        roomWarnings(layout).map((message) => <RoomWarning key={message} message={message} />)}
    </g>
  );
}

/**
 * The bands alone, in the plot's coordinates. An axis with a `zindex` is painted over the user's
 * marks, but its bands still belong under them.
 */
export function bandsElement({ x, y, markers }: AxisLayout, key: number): ReactElement | undefined {
  if (!markers?.bands.length) return undefined;
  return (
    <g key={key} transform={translate(x, y)} aria-hidden>
      <g {...GROUP}>{markers.bands.map(bandElement)}</g>
    </g>
  );
}
