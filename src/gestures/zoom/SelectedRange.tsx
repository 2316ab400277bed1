import type { ReactElement } from "react";
import type { Frame } from "../../hooks/frameContext.js";
import { DEFAULT_BADGE_FILL } from "../../marks/badge.js";
import { Badges } from "../badge/Badges.js";
import { placeBadges } from "../badge/placeBadge.js";
import { briefReadout, readout } from "../readout.js";
import { Shade } from "../Shade.js";
import { identityOf, type Track } from "../track.js";
import { pixelOf } from "../valueAt.js";
import { readWindow, shownEdges } from "../window.js";
import type { Selection } from "./selector.js";

interface SelectedRangeProps extends Selection {
  frame: Frame;
  track: Track;
  color: string | undefined;
}

/** Shades what a zoom has selected, and writes its ends on the axis. */
export function SelectedRange(props: SelectedRangeProps): ReactElement | undefined {
  const { frame, track, across, color = DEFAULT_BADGE_FILL } = props;
  // Live data may have moved the domain since.
  const ends = readWindow(track.writing, props.ends);
  if (!ends) return undefined;
  const isOne = identityOf(ends[0]) === identityOf(ends[1]);
  const shown = ends
    .slice(isOne ? 1 : 0)
    .map((value) => ({
      value,
      pixel: pixelOf(track.scale, value),
      text: briefReadout(track.writing, value) ?? readout(track.writing, value),
    }))
    .sort((a, b) => a.pixel - b.pixel);
  // Of two zooms, the horizontal one shades the box.
  const shades = track.side.horizontal || !across;
  return (
    <g data-part="selection">
      {shades && <Shade track={track} edges={shownEdges(track, ends)} across={across} />}
      <Badges track={track} badges={placeBadges(frame, track, shown, color)} />
    </g>
  );
}
