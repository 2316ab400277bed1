"use client";
import { useRef, type ReactElement } from "react";
import { badgeElement } from "../../components/Markers.js";
import { inheritedBy, textElement, translate, UPRIGHT_TEXT } from "../../components/marks.js";
import type { Badge } from "../../marks/badge.js";
import type { Track } from "../track.js";
import { coveredBy } from "./covered.js";
import { originOf } from "./placeBadge.js";
import { useHiddenLabels } from "./useHiddenLabels.js";

/** Badges on a track's axis, in place of the labels under them. */
export function Badges({ track, badges }: { track: Track; badges: Badge[] }): ReactElement {
  const ref = useRef<SVGGElement>(null);
  const covered = coveredBy(badges, track);
  useHiddenLabels(ref, track.layout, covered);
  const labels = track.layout?.labels ?? [];
  const { x, y } = originOf(track);
  return (
    <g transform={translate(x, y)} {...UPRIGHT_TEXT}>
      {/* The heirs leave this group, so it has no other child for React to put beside them. */}
      <g>
        <g ref={ref}>{covered.heirs.map((heir) => textElement(heir, inheritedBy(labels)))}</g>
      </g>
      {badges.map((badge, i) => badgeElement({ ...badge, text: { ...badge.text, key: `${i}` } }))}
    </g>
  );
}
