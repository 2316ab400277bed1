"use client";
import { useMemo } from "react";
import { readList } from "../../ticks/readers.js";
import type { Track } from "../track.js";
import type { Snapping } from "./pointed.js";
import { categoryStops, sortedStops, visibleStops } from "./stops.js";

/** The stops that `snap` lists. A discrete scale stops at its categories in any case. */
export function useSnapping(
  { scale, writing }: Track,
  snap: ArrayLike<unknown> | undefined,
): Snapping | undefined {
  if (snap != null) readList(snap, "snap");
  const sorted = useMemo(
    () => (snap && !scale.discrete ? sortedStops(writing, snap) : undefined),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- only these decide how values are read, so a zoom sorts nothing
    [snap, snap?.length, scale.type, writing.temporal, writing.calendar.zone],
  );
  return useMemo(() => {
    if (!scale.discrete) return sorted && { all: sorted, visible: visibleStops(scale, sorted) };
    const categories = categoryStops(writing, snap);
    return { all: categories, visible: categories };
  }, [scale, writing, snap, sorted]);
}
