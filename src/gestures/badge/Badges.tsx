"use client";
import { useRef, type ReactElement } from "react";
import { badgeElement } from "../../components/Markers.js";
import { translate, UPRIGHT_TEXT } from "../../components/marks.js";
import type { Badge } from "../../marks/badge.js";
import type { Track } from "../track.js";
import { originOf } from "./placeBadge.js";
import { useHiddenLabels } from "./useHiddenLabels.js";

/** Badges on a track's axis, in place of the labels under them. */
export function Badges({ track, badges }: { track: Track; badges: Badge[] }): ReactElement {
  const ref = useRef<SVGGElement>(null);
  useHiddenLabels(ref, track.layout, badges);
  const { x, y } = originOf(track);
  return (
    <g ref={ref} transform={translate(x, y)} {...UPRIGHT_TEXT}>
      {badges.map((badge, i) => badgeElement({ ...badge, text: { ...badge.text, key: `${i}` } }))}
    </g>
  );
}
