import type { Environment, InternalProps } from "../axis/features.js";
import { mergeThemes } from "../axis/props/theme.js";
import { UNLIMITED_ROOM, type FrameRoom } from "../axis/room.js";
import { toFinite } from "../base/numbers.js";
import { assignSet, isDate, isRecord } from "../base/objects.js";
import { isDiscrete, isScale, readScale } from "../base/scales/read.js";
import type { AnyScale } from "../base/scales/types.js";
import { isHorizontal, type Orient } from "../base/sides.js";
import type { FrameModel, ModelAxis } from "./model.js";
import {
  endsOf,
  marginAt,
  type AxisEntry,
  type Carried,
  type FrameInput,
  type FrameLayout,
  type Margin,
  type SteadyDomain,
} from "./options.js";

// The state of the solver while it works, and the room and props that it hands to each axis.

export type SidedAxis = ModelAxis<AxisEntry>;

/** What stays the same from one pass to the next. */
export interface FrameSetup extends Carried {
  input: FrameInput;
  environment: Environment | undefined;
  model: FrameModel<AxisEntry>;
  /** In the order in which they are laid out. */
  axes: SidedAxis[];
  /**
   * During a pan, the room that the labels at the ends of an axis had before it. A longer label
   * then moves inward, so that the margin does not jump.
   */
  panRoom?: Margin;
  /** The plot's height, if `rowHeight` decides it. The input's then only limits the margins. */
  plotHeight?: number;
  /** Copying a long band scale is slow, so each pass sets the range of the same copy. */
  copies: Map<string, AnyScale>;
}

/** The pixels that the axes on each side may take. */
export interface Limits {
  /** Labels stay within this if they can. */
  comfortable: Margin;
  /** Beyond this, the plot would get less than its share of the frame. */
  room: Margin;
  /** Beyond this, the edge of the frame cuts text off. */
  edge: Margin;
}

/** One attempt at a layout, with its margins. */
export interface Pass {
  setup: FrameSetup;
  margin: Margin;
  limits: Limits;
  /** The plot's size. */
  width: number;
  height: number;
  /** Every scale that an axis may name. */
  scales: Record<string, AnyScale>;
  memos: FrameLayout["memos"];
  steady: Map<string, SteadyDomain>;
}

/** The gap between axes on one side. */
const STACK_GAP = 10;
/** The room kept for each axis that is still to be stacked. */
const LEAST_THICKNESS = 45;
/** The share of the frame by which the first or last label of an axis may widen a margin. */
const OVERHANG_SHARE = 0.15;
/** The margin that half of a long number takes, where it ends a horizontal axis. */
const END_MARGIN = 36;

export const NOTHING_STACKED: Margin = { top: 0, right: 0, bottom: 0, left: 0 };

/** Whether an axis has its labels in the plot, where it crosses another scale. */
export const isInside = ({ crossAt }: Pick<InternalProps, "crossAt">): boolean =>
  !!crossAt && crossAt.labels !== "edge";

/** How many axes cross the plot in the direction of this one. It is 0 if this one does not. */
const crossingsOf = (axes: SidedAxis[], { entry, orient }: SidedAxis): number =>
  isInside(entry)
    ? axes.filter(
        (other) => isInside(other.entry) && isHorizontal(other.orient) === isHorizontal(orient),
      ).length
    : 0;

/** The room of an axis. `stacked` is how far the axes before it reach out from each side. */
function roomFor(
  { setup, limits, margin }: Pass,
  axis: SidedAxis,
  scale: AnyScale,
  stacked: Margin,
  offset: number,
): FrameRoom {
  const { input, axes, panRoom } = setup;
  const { entry, orient } = axis;
  if (entry.outside) return UNLIMITED_ROOM;
  const waiting = axes
    .slice(axes.findIndex(({ index }) => index === axis.index) + 1)
    .filter((other) => other.orient === orient && !other.entry.outside)
    .filter((other) => other.entry.labels !== false && !isInside(other.entry)).length;
  const reserved = offset + waiting * LEAST_THICKNESS;
  // Categories on an axis that crosses the plot must not reach into a margin that has labels.
  const keepsOut = isInside(entry) && isDiscrete(scale);
  const atEnds = (pixels: (side: Orient) => number): [number, number] =>
    endsOf(orient).map(
      (side, i) => (keepsOut && stacked[side] ? 0 : pixels(side)) + (scale.plotInset?.[i] ?? 0),
    ) as [number, number];
  const usual = OVERHANG_SHARE * (isHorizontal(orient) ? input.width : input.height);
  // A margin of 0 asks for the axis to overflow the frame, so its depth has no limit.
  const isOutside = marginAt(input.margin, orient, NaN) === 0;
  const across = (pixels: number): number => (isOutside ? Infinity : Math.max(0, pixels));
  const mayGrow = (side: Orient): number =>
    Math.max(0, marginAt(input.margin, side, END_MARGIN) - margin[side]);
  return {
    atRisk: isHorizontal(orient) ? mayGrow("left") + mayGrow("right") : 0,
    maxThickness: across((waiting ? limits.room : limits.comfortable)[orient] - reserved),
    maxOverhang: atEnds((side) =>
      Math.min(limits.room[side], panRoom?.[side] ?? Infinity, Math.max(stacked[side], usual)),
    ),
    edge: {
      maxThickness: across(limits.edge[orient] - offset),
      maxOverhang: atEnds((side) => limits.room[side]),
    },
  };
}

/** Whether a horizontal axis shows dates. */
const runsOverTime = ({ setup, scales }: Pass): boolean =>
  setup.axes.some(({ orient, entry }) => {
    const scale = scales[entry.scale];
    return isHorizontal(orient) && isScale(scale) && isDate(scale.domain()[0]);
  });

/** Months differ in length, so ticks may be as close as this share of the mean step of bars. */
const SHORTEST_BAR = 0.85;

/**
 * The least step of a time axis with `inset={{ bars }}`, unless the axis chooses its own ticks.
 * Seven daily bars on a wide axis would otherwise have "12 PM" between them.
 */
function stepOfBars({ setup }: Pass, entry: AxisEntry): number | undefined {
  const { inset, values, tickCount, tickStep, convert, labels } = entry;
  const scale = setup.input.scales[entry.scale];
  const bars = isRecord(inset) ? Number(inset.bars) : 0;
  const hasOwnTicks = (values ?? tickCount ?? tickStep ?? convert) != null;
  if (!(bars > 1) || hasOwnTicks || labels === false || !isScale(scale)) return undefined;
  const { type, min, max } = readScale(scale);
  return (type === "time" && (SHORTEST_BAR * (max - min)) / (bars - 1)) || undefined;
}

/** The props of an axis on `scale`: its own, and what the frame adds. */
export function propsFor(
  pass: Pass,
  axis: SidedAxis,
  scale: AnyScale,
  stacked = NOTHING_STACKED,
): InternalProps {
  const { width, height, scales } = pass;
  const { theme, signals, locale, timeZone, measureText } = pass.setup.input;
  const { entry, orient } = axis;
  const crossings = crossingsOf(pass.setup.axes, axis);
  // Each of several axes across the plot has its title beside it, so they do not stack in the margin.
  const reach = entry.outside || crossings > 1 ? 0 : stacked[orient];
  const stackOffset = reach && Math.ceil(reach) + STACK_GAP;
  const room = roomFor(
    pass,
    axis,
    scale,
    stacked,
    typeof entry.offset === "number" ? Math.max(0, toFinite(entry.offset)) : stackOffset,
  );
  const tickMinStep = stepOfBars(pass, entry);
  const overTime = !isHorizontal(orient) && runsOverTime(pass);
  return Object.assign(
    assignSet(
      { locale, timeZone, measureText, stackOffset, room, crossings, overTime, tickMinStep },
      entry,
    ),
    {
      scale,
      scales: entry.scales ? { ...scales, ...entry.scales } : scales,
      orient,
      width,
      height,
      theme: mergeThemes(theme, entry.theme),
      signals: { ...signals, ...entry.signals },
    },
  ) as InternalProps;
}
