"use client";
import { useCallback, useState, type ReactElement, type ReactNode } from "react";
import { lookUp } from "../../base/errors.js";
import { SIDES, type Orient } from "../../base/sides.js";
import { useRounds } from "../../react/children/useRounds.js";
import { GroupContext, type FrameGroup } from "../../react/frame/context.js";
import { useBrowserEffect } from "../../react/useBrowserEffect.js";
import { useSnapshotMemo } from "../../react/useSnapshotMemo.js";
import { settledFor, settleScales, withSharedScales } from "./scales.js";
import { applyShares, poolShares, sharesOf, type FrameShares } from "./shares.js";

export interface AxisFrameGroupProps {
  /** Which margins the frames share: left and right for "x", top and bottom for "y". @default both */
  align?: "x" | "y";
  /**
   * The tree that holds the frames, at any depth.
   * @remarks A frame belongs to the nearest group. A side that `margin` fixes stays, and the others
   * grow to it. A server draws each frame by itself.
   * @default none
   */
  children?: ReactNode;
}

const SHARED_SIDES = { x: ["left", "right"], y: ["top", "bottom"] } as const;

/**
 * Lines up the frames inside it: they share their largest margins, a scale that they have in common
 * has one domain, and an axis without labels takes the ticks of one with. It renders no element.
 */
export function AxisFrameGroup({ align, children }: AxisFrameGroupProps): ReactElement {
  const sides =
    align == null ? SIDES : lookUp<readonly Orient[]>(SHARED_SIDES, align, "align", "direction");
  const [members, rounds] = useRounds<readonly FrameShares[]>([]);
  const [joined] = useState(() => new Set<FrameShares>());
  const join = useCallback<FrameGroup["join"]>(
    (frame) => {
      const member = sharesOf(frame);
      rounds.offer([...joined.add(member)]);
      return () => {
        joined.delete(member);
        rounds.offer([...joined]);
      };
    },
    [rounds, joined],
  );
  useBrowserEffect(() => void rounds.settle(members));

  // A frame joins again after each layout. If that changes nothing in the pool, the group must stay
  // the same object, or it would cause another layout.
  const pooled = poolShares(members, sides);
  const scales = settleScales(
    members.flatMap(({ uses }) => uses),
    sides,
  );
  const settled = members.length > 0;
  const group = useSnapshotMemo<FrameGroup>([pooled, scales, settled], () => ({
    // Margins come second, since a shared domain may have longer labels.
    steps: [
      (stage, id) => withSharedScales(stage, settledFor(scales, stage, id)),
      (stage, id) => applyShares(stage, pooled, settledFor(scales, stage, id)),
    ],
    join,
    settled,
  }));
  return <GroupContext.Provider value={group}>{children}</GroupContext.Provider>;
}
