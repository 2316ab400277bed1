import type { ReactElement } from "react";
import type { AxisLayout } from "../../axis/layout.js";
import {
  hideIfCovered,
  mergedLines,
  NOTHING_INHERITED,
  ownStyle,
  rectOf,
  textElement,
  translate,
  type Inherited,
} from "../../react/paint/marks.js";
import { BADGE, badgesOf, type Badge } from "./badges.js";
import { roomWarnings, type MarkerBand, type MarkerLayout } from "./layoutMarkers.js";
import { CaptionGroup } from "./RaisedCaptions.js";
import { RoomWarning } from "./RoomWarning.js";
import { sharedBy } from "./sharedStyle.js";

declare const process: { env: { NODE_ENV?: string } };

/** A text on its box. */
export function badgeElement(
  { text, box, fill }: Badge,
  inherited = NOTHING_INHERITED,
): ReactElement {
  // A renderer that cannot work out the text's own colour falls back on the group's.
  return (
    <g key={text.key} fill="#fff" fillOpacity={1} stroke="none">
      <rect {...rectOf(box)} rx={BADGE.radius} fill={fill} />
      {textElement(text, inherited)}
    </g>
  );
}

/** The markers' group leaves the pointer's events to the user's marks. */
const GROUP = { "data-part": "markers", pointerEvents: "none" };

const bandElement = (band: MarkerBand, shared: Inherited): ReactElement => (
  <rect
    key={band.key}
    {...rectOf(band.box)}
    stroke={shared.style.stroke ? "none" : undefined}
    {...ownStyle(band, shared)}
  />
);

/** An axis's markers. Their bands are left out if they are `bandsApart`. */
export function markersElement(layout: AxisLayout, bandsApart?: boolean): ReactElement {
  const { bands, lines } = layout.markers as MarkerLayout;
  const { captions = [] } = layout;
  const badges = badgesOf(layout);
  const shared = sharedBy(layout);
  return (
    <g key="markers" {...GROUP} {...shared.style}>
      {!bandsApart && bands.map((band) => bandElement(band, shared))}
      {mergedLines([...lines, ...badges.map(({ tie }) => tie)], shared)}
      {captions.length > 0 && (
        <CaptionGroup captions={captions}>
          {captions.map((caption) => textElement(caption, shared))}
        </CaptionGroup>
      )}
      {badges.map((text) =>
        hideIfCovered(text, badgeElement({ text, box: text.bounds, fill: text.fill }, shared)),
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
export function bandsElement(layout: AxisLayout, key: number): ReactElement | undefined {
  const { x, y, markers } = layout;
  if (!markers?.bands.length) return undefined;
  const shared = sharedBy(layout);
  return (
    <g key={key} transform={translate(x, y)} aria-hidden>
      <g {...GROUP} {...shared.style}>
        {markers.bands.map((band) => bandElement(band, shared))}
      </g>
    </g>
  );
}
