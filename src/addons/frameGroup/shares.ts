import { greatest, least, sort } from "d3-array";
import type { AxisLayout } from "../../axis/layout.js";
import type { AxisMark } from "../../axis/marks/mark.js";
import { largest } from "../../base/numbers.js";
import { isDate, isObject } from "../../base/objects.js";
import { isScale, readScale } from "../../base/scales/read.js";
import type { AnyScale } from "../../base/scales/types.js";
import { isHorizontal, SIDES, type Orient } from "../../base/sides.js";
import type { AxisEntry, FrameInput, FrameLayout, Margin } from "../../frame/options.js";

// What the frames of a group share. Each is first laid out by itself; the group pools their margins
// and ticks, and a frame whose own differ is laid out again with those.

/**
 * A labelled axis. In stacked panels only the lowest may have labels, and the grids of those above
 * take its ticks.
 */
interface Leader {
  /** See `keyOf`. */
  key: string;
  /** In pixels. */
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

/**
 * What a frame brings to its group. The margins are those that it needs `alone`: were they those
 * that it is `drawn` with, the group's margins could never shrink.
 */
export function sharesOf(input: FrameInput, alone: FrameLayout, drawn: FrameLayout): Shares {
  const leaders = drawn.axes.flatMap(({ layout }, i) => {
    const entry = input.axes[i];
    const showsValues = layout.labels.length && drawn.model.axes[i].kind === "plain";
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
function leaderOf(
  input: FrameInput,
  alone: FrameLayout,
  index: number,
  leaders: Leader[],
): Leader | undefined {
  const entry = input.axes[index];
  const { layout } = alone.axes[index];
  const choosesTicks = (entry.values ?? entry.tickCount ?? entry.alignTo) != null;
  if (layout.labels.length || choosesTicks || alone.model.axes[index].kind !== "plain")
    return undefined;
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
