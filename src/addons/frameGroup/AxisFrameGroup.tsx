"use client";
import { greatest, least, sort } from "d3-array";
import { useCallback, useState, type ReactElement, type ReactNode } from "react";
import type { AxisLayout } from "../../axis/layout.js";
import type { AxisMark } from "../../axis/marks/mark.js";
import { lookUp } from "../../base/errors.js";
import { largest } from "../../base/numbers.js";
import { isDate, isObject } from "../../base/objects.js";
import { isScale, readScale } from "../../base/scales/read.js";
import type { AnyScale } from "../../base/scales/types.js";
import { isHorizontal, SIDES, type Orient } from "../../base/sides.js";
import type { AxisEntry, FrameInput, FrameLayout, Margin } from "../../frame/options.js";
import { useRounds } from "../../react/children/useRounds.js";
import { GroupContext, type FrameGroup } from "../../react/frame/context.js";
import { useBrowserEffect } from "../../react/useBrowserEffect.js";
import { useSnapshotMemo } from "../../react/useSnapshotMemo.js";

/** A labelled axis, whose ticks those without labels take. */
interface Leader {
  key: string;
  length: number;
  values: unknown[];
  /** The scale as `nice` has widened it. */
  widened: AnyScale | undefined;
}

/** What one frame brings to its group, or what they all come to. */
export interface Shares {
  margin: Partial<Margin>;
  leaders: Leader[];
}

const isNice = (entry: AxisEntry): boolean => "nice" in entry && !!entry.nice;

/** Two axes with the same key show the same scale in the same direction. */
function keyOf({ scales }: FrameInput, entry: AxisEntry, { orient }: AxisLayout): string {
  const scale = scales[entry.scale];
  if (!isScale(scale)) return JSON.stringify([isHorizontal(orient), entry.scale]);
  const { type, domain } = readScale(scale);
  const shown = domain.map((value) => `${isDate(value) ? +value : value}`);
  return JSON.stringify([isHorizontal(orient), type, shown, isNice(entry)]);
}

const lengthOf = ({ width, height }: FrameLayout, { orient }: AxisLayout): number =>
  isHorizontal(orient) ? width : height;

function tickValuesOf({ ticks, grid, labels }: AxisLayout): unknown[] {
  const marks = greatest<AxisMark[]>([ticks, grid, labels], ({ length }) => length) ?? [];
  return marks.map(({ datum }) => datum.value);
}

/** The margins are those that the frame needs by itself, so the group's cannot feed back into them. */
export function sharesOf(input: FrameInput, alone: FrameLayout, drawn: FrameLayout): Shares {
  const leaders = drawn.axes.flatMap(({ props, layout }, i) => {
    const entry = input.axes[i];
    const showsValues = layout.labels.length && !props.variant && !props.convert;
    if (!showsValues || !isScale(input.scales[entry.scale])) return [];
    return {
      key: keyOf(input, entry, layout),
      length: lengthOf(drawn, layout),
      values: tickValuesOf(layout),
      widened: isNice(entry) ? drawn.scales[entry.scale] : undefined,
    };
  });
  return { margin: alone.margin, leaders };
}

export function poolShares(members: readonly Shares[], sides: readonly Orient[]): Shares {
  const widest = (side: Orient): number => largest(members, ({ margin }) => margin[side] ?? 0);
  // Frames join in any order, which must not count as a change.
  const leaders = sort(
    members.flatMap((member) => member.leaders),
    ({ key, length, values }) => `${key} ${length} ${values}`,
  );
  return {
    margin: Object.fromEntries(sides.map((side) => [side, widest(side)])),
    leaders,
  };
}

/** The frame's `margin` with the group's added, if that moves its plot. A side that the user has fixed stays. */
function sharedMargin(
  { margin }: FrameInput,
  alone: FrameLayout,
  pooled: Shares["margin"],
): Partial<Margin> | undefined {
  if (margin != null && !isObject(margin)) return undefined;
  const free = SIDES.filter((side) => side in pooled && margin?.[side] == null);
  const wanted = (side: Orient): number => Math.max(pooled[side] ?? 0, alone.margin[side]);
  if (free.every((side) => wanted(side) === alone.margin[side])) return undefined;
  // Every shared side is fixed, or the narrower plot could move one that was right.
  return { ...margin, ...Object.fromEntries(free.map((side) => [side, wanted(side)])) };
}

function leaderOf(
  input: FrameInput,
  alone: FrameLayout,
  index: number,
  leaders: Leader[],
): Leader | undefined {
  const entry = input.axes[index];
  const { layout } = alone.axes[index];
  const choosesTicks = (entry.values ?? entry.tickCount ?? entry.alignTo ?? entry.convert) != null;
  if (layout.labels.length || choosesTicks) return undefined;
  const key = keyOf(input, entry, layout);
  const onScale = leaders.filter((leader) => leader.key === key);
  return least(onScale, ({ length }) => Math.abs(length - lengthOf(alone, layout)));
}

/** What a frame lays out as a member of its group, if that differs from what it does alone. */
export function applyShares(
  input: FrameInput,
  alone: FrameLayout,
  pooled: Shares,
): FrameInput | undefined {
  const margin = sharedMargin(input, alone, pooled.margin);
  const scales = { ...input.scales };
  const axes = input.axes.map((entry, i) => {
    const leader = leaderOf(input, alone, i, pooled.leaders);
    if (!leader) return entry;
    if (leader.widened) scales[entry.scale] = leader.widened;
    return { ...entry, values: leader.values, ...(leader.widened && { nice: false }) };
  });
  const follows = axes.some((entry, i) => entry !== input.axes[i]);
  return margin || follows ? { ...input, margin: margin ?? input.margin, scales, axes } : undefined;
}

export interface AxisFrameGroupProps {
  /** Which margins the frames share: left and right for "x", top and bottom for "y". @default both */
  align?: "x" | "y";
  /** The tree that holds the frames, at any depth. @default none */
  children?: ReactNode;
}

const SHARED_SIDES = { x: ["left", "right"], y: ["top", "bottom"] } as const;

/** Lines up the frames inside it: they share their largest margins, and an axis without labels takes the ticks of one with. It renders no element. */
export function AxisFrameGroup({ align, children }: AxisFrameGroupProps): ReactElement {
  const sides =
    align == null ? SIDES : lookUp<readonly Orient[]>(SHARED_SIDES, align, "align", "direction");
  const [members, rounds] = useRounds<readonly Shares[]>([]);
  const [joined] = useState(() => new Set<Shares>());
  const join = useCallback<FrameGroup["join"]>(
    (input, alone, drawn) => {
      const member = sharesOf(input, alone, drawn);
      rounds.offer([...joined.add(member)]);
      return () => {
        joined.delete(member);
        rounds.offer([...joined]);
      };
    },
    [rounds, joined],
  );
  useBrowserEffect(() => void rounds.settle(members));

  // A frame joins anew with each layout. Comparing by content keeps that from causing the next.
  const pooled = poolShares(members, sides);
  const settled = members.length > 0;
  const group = useSnapshotMemo<FrameGroup>([pooled, settled], () => ({
    share: (input, alone) => applyShares(input, alone, pooled),
    join,
    settled,
  }));
  return <GroupContext.Provider value={group}>{children}</GroupContext.Provider>;
}
