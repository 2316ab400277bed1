import { greatest, least, sort } from "d3-array";
import type { AxisLayout } from "../../axis/layout.js";
import type { AxisMark } from "../../axis/marks/mark.js";
import { largest } from "../../base/numbers.js";
import { assignSet, isObject } from "../../base/objects.js";
import { isScale } from "../../base/scales/read.js";
import { isHorizontal, SIDES, type Orient } from "../../base/sides.js";
import {
  bySide,
  marginAt,
  type FrameInput,
  type FrameLayout,
  type Margin,
} from "../../frame/options.js";
import type { GroupMember, Stage } from "../../react/frame/context.js";
import {
  keptAsIn,
  keyOf,
  lengthAlong,
  usesOf,
  widenedAmong,
  type Settled,
  type Use,
} from "./scales.js";

// The margins, ticks and titles that the frames of a group share. Each is first laid out within its
// own margins; the group pools the results, and a frame that differs is laid out again with those.

/**
 * A labelled axis. In stacked panels only the lowest may have labels, and the grids of those above
 * take its ticks.
 */
interface Leader {
  /** See `axisKey`. */
  key: string;
  /** In pixels. */
  length: number;
  values: unknown[];
}

/** What one frame brings to its group, or what they all come to. */
export interface Shares {
  margin: Partial<Margin>;
  /** How far out from the plot a level title starts, on the left and on the right. */
  titles: Partial<Margin>;
  leaders: Leader[];
}

export interface FrameShares extends Shares {
  uses: Use[];
}

/**
 * Two axes with the same key show the same scale in the same direction. An axis in other units or
 * on a scale class has none.
 */
function axisKey({ input, model, scales }: FrameLayout, index: number): string | undefined {
  const { entry, orient, kind } = model.axes[index];
  if (kind !== "plain" || !isScale(input.scales[entry.scale])) return undefined;
  return `${isHorizontal(orient)} ${keyOf(scales[entry.scale])}`;
}

function tickValuesOf({ ticks, grid, labels }: AxisLayout): unknown[] {
  const marks = greatest<AxisMark[]>([ticks, grid, labels], ({ length }) => length) ?? [];
  return marks.map(({ datum }) => datum.value);
}

interface LevelTitle {
  index: number;
  /** How far out from the plot it starts. */
  reach: number;
}

/**
 * The outermost title on a side that stands level above the plot and reads toward it. It starts
 * where the labels of its axis do, and so at another place in each frame.
 */
function levelTitleAt({ axes, width }: FrameLayout, side: Orient): LevelTitle | undefined {
  const titles = axes.flatMap(
    (
      {
        layout: {
          orient,
          x,
          y,
          title: [text],
        },
        props,
      },
      index,
    ) => {
      const isAbove = orient === side && text && !text.angle && y + text.bounds.y2 <= 0;
      if (!isAbove || text.anchor !== (side === "left" ? "start" : "end") || props.titleX != null)
        return [];
      return { index, reach: side === "left" ? -(x + text.x) : x + text.x - width };
    },
  );
  return greatest(titles, ({ reach }) => reach);
}

/**
 * What a frame brings to its group. The margins are those that it needs on its shared scales: were
 * they those that it is drawn with, the group's margins could never shrink.
 */
export function sharesOf(member: GroupMember): FrameShares {
  const [, own, drawn] = member.stages.map(({ layout }) => layout);
  const leaders = drawn.axes.flatMap(({ layout }, i) => {
    const key = layout.labels.length ? axisKey(drawn, i) : undefined;
    return key
      ? { key, length: lengthAlong(drawn, layout.orient), values: tickValuesOf(layout) }
      : [];
  });
  const titles = bySide((side) => levelTitleAt(own, side)?.reach ?? 0);
  return { margin: own.margin, titles, leaders, uses: usesOf(member) };
}

export function poolShares(members: readonly Shares[], sides: readonly Orient[]): Shares {
  const widest = (field: "margin" | "titles"): Partial<Margin> =>
    Object.fromEntries(
      sides.map((side) => [side, largest(members, (each) => each[field][side] ?? 0)]),
    );
  // Frames join in any order, which must not count as a change.
  const leaders = sort(
    members.flatMap((member) => member.leaders),
    ({ key, length, values }) => `${key} ${length} ${values}`,
  );
  return { margin: widest("margin"), titles: widest("titles"), leaders };
}

/**
 * The frame's `margin` with the group's added, if that moves its plot. A side that the user has
 * fixed stays.
 */
function sharedMargin(
  { margin }: FrameInput,
  alone: FrameLayout,
  pooled: Shares["margin"],
): Partial<Margin> | undefined {
  if (margin != null && !isObject(margin)) return undefined;
  const free = SIDES.filter((side) => side in pooled && margin?.[side] == null);
  const wanted = (side: Orient): number => Math.max(pooled[side] ?? 0, alone.margin[side]);
  if (free.every((side) => wanted(side) === alone.margin[side])) return undefined;
  // All the shared sides are fixed, because a narrower plot could otherwise move one that was
  // right.
  return { ...margin, ...Object.fromEntries(free.map((side) => [side, wanted(side)])) };
}

/**
 * The leader that an unlabelled axis follows: of those on an equal scale, the nearest in length.
 */
function leaderOf(own: FrameLayout, index: number, leaders: Leader[]): Leader | undefined {
  const { entry, orient } = own.model.axes[index];
  const choosesTicks = (entry.values ?? entry.tickCount ?? entry.alignTo) != null;
  if (own.axes[index].layout.labels.length || choosesTicks) return undefined;
  const key = axisKey(own, index);
  const onScale = leaders.filter((leader) => leader.key === key);
  return least(onScale, ({ length }) => Math.abs(length - lengthAlong(own, orient)));
}

/** The `titleX` that lines an axis's level title up with the group's, if it has to move. */
function sharedTitleX({ input, layout }: Stage, index: number, pooled: Shares): number | undefined {
  const { orient, x } = layout.axes[index].layout;
  const title = levelTitleAt(layout, orient);
  const reach = pooled.titles[orient] ?? 0;
  const hasRoom = reach <= marginAt(input.margin, orient, Infinity);
  const moves = title?.index === index && title.reach < reach && hasRoom;
  if (!moves) return undefined;
  return (orient === "left" ? -reach : layout.width + reach) - x;
}

/** A frame's input with the margins, ticks and titles of its group, if they differ from its own. */
export function applyShares(
  own: Stage,
  pooled: Shares,
  settled: Settled[],
): FrameInput | undefined {
  const { input, layout } = own;
  const margin = sharedMargin(input, layout, pooled.margin);
  const axes = input.axes.map((entry, i) => {
    const values = leaderOf(layout, i, pooled.leaders)?.values;
    const titleX = sharedTitleX(own, i, pooled);
    return values || titleX !== undefined ? assignSet({ ...entry }, { values, titleX }) : entry;
  });
  const changed = axes.filter((entry, i) => entry !== input.axes[i]).map(({ scale }) => scale);
  if (!margin && !changed.length) return undefined;
  // An axis with other props would start afresh with `steady`, or round its domain to its `values`.
  const kept = [...widenedAmong(settled), ...changed];
  return keptAsIn(layout, { ...input, margin: margin ?? input.margin, axes }, kept);
}
