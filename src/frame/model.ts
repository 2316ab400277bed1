import type { AxisLayout } from "../axis/layout.js";
import { isHorizontal, type Orient } from "../base/sides.js";

// The model of a frame says how its axes and its scales belong together. Whatever needs to know
// which way a scale runs, or which of several axes speaks for it, asks here.

/** What the model reads of an axis's props. Straight and polar axes both have these. */
export interface ModelEntry {
  scale: string;
  labels?: unknown;
  convert?: unknown;
  alignTo?: string;
  gridScale?: unknown;
  crossAt?: { scale?: unknown };
}

/**
 * A "plain" axis shows its scale's values, and a "converted" one shows them in other units.
 * A "drawing", such as `EndLabels` or `TimeTiers`, only takes room beside the plot.
 */
export type AxisKind = "plain" | "converted" | "drawing";

/** Something that takes room on one side of a frame. */
export interface ModelAxis<Entry = ModelEntry, Side = Orient> {
  entry: Entry;
  /** Its place among the frame's entries, and so among the laid-out axes. */
  index: number;
  orient: Side;
  kind: AxisKind;
}

/** A scale that gives positions in the plot, and so has its range set by the frame. */
export interface ModelScale<Entry = ModelEntry, Side = Orient> {
  /** A side that it runs along: that of its first axis, if it has one. */
  orient: Side;
  /** Its axes, from the best claim to speak for it to the least. There may be none. */
  axes: ModelAxis<Entry, Side>[];
  /** The axis whose `alignTo` ties this scale to another. */
  aligner?: ModelAxis<Entry, Side>;
}

export interface FrameModel<Entry = ModelEntry, Side = Orient> {
  /** In the order of the entries. */
  axes: ModelAxis<Entry, Side>[];
  /** By name. A scale that gives no positions, such as one of colours, is not among them. */
  scales: Map<string, ModelScale<Entry, Side>>;
}

/** Whether these are the props of a component that takes room in a frame but is no axis. */
export const isDrawing = (props: object): boolean => !!(props as { drawing?: unknown }).drawing;

function kindOf(entry: ModelEntry): AxisKind {
  if (isDrawing(entry)) return "drawing";
  return entry.convert ? "converted" : "plain";
}

const KINDS_BY_CLAIM: AxisKind[] = ["plain", "converted", "drawing"];

/** Orders the axes of a scale by their kind, and within a kind puts those with labels first. */
const byClaim = <Side>(a: ModelAxis<ModelEntry, Side>, b: ModelAxis<ModelEntry, Side>): number =>
  KINDS_BY_CLAIM.indexOf(a.kind) - KINDS_BY_CLAIM.indexOf(b.kind) ||
  Number(a.entry.labels === false) - Number(b.entry.labels === false);

/**
 * The model of any frame, straight or polar. `impliedSide` gives the side of a scale that has no
 * axis, if it is a position all the same.
 */
export function modelOf<Entry extends ModelEntry, Side>(
  names: readonly string[],
  entries: readonly Entry[],
  sideOf: (entry: Entry) => Side,
  impliedSide: (name: string, axes: ModelAxis<Entry, Side>[]) => Side | undefined,
): FrameModel<Entry, Side> {
  const axes = entries.map((entry, index) => ({
    entry,
    index,
    orient: sideOf(entry),
    kind: kindOf(entry),
  }));
  const scales: FrameModel<Entry, Side>["scales"] = new Map();
  for (const name of names) {
    const own = axes.filter(({ entry }) => entry.scale === name);
    const first = own.find(({ kind }) => kind !== "drawing") ?? own[0];
    const orient = first?.orient ?? impliedSide(name, axes);
    if (!orient) continue;
    scales.set(name, {
      orient,
      axes: [...own].sort(byClaim),
      aligner: own.find(({ entry }) => entry.alignTo != null),
    });
  }
  return { axes, scales };
}

const SIDES_BY_NAME = new Map<string, Orient>([
  ["x", "bottom"],
  ["y", "left"],
]);

/**
 * In a straight frame, "x", "y" and any scale that an axis crosses are positions without an axis.
 */
export function impliedSide(name: string, axes: ModelAxis[]): Orient | undefined {
  const crossing = axes.find(
    ({ entry }) => entry.crossAt?.scale === name || entry.gridScale === name,
  );
  if (!crossing) return SIDES_BY_NAME.get(name);
  return isHorizontal(crossing.orient) ? "left" : "bottom";
}

interface LaidOut {
  layout: Pick<AxisLayout, "labels">;
}

/** A model with its laid-out axes. Only these tell which have labels, as a theme may hide them. */
interface LaidOutFrame<Axis, Side> {
  model: FrameModel<ModelEntry, Side>;
  axes: readonly Axis[];
}

const axesOn = <Side>(
  { model }: LaidOutFrame<unknown, Side>,
  name: string,
): ModelAxis<ModelEntry, Side>[] => model.scales.get(name)?.axes ?? [];

/** The axes of one kind on a scale that show labels. */
export function labelledAxes<Axis extends LaidOut, Side>(
  frame: LaidOutFrame<Axis, Side>,
  name: string,
  kind: AxisKind,
): Axis[] {
  return axesOn(frame, name)
    .filter((axis) => axis.kind === kind)
    .map(({ index }) => frame.axes[index])
    .filter(({ layout }) => layout.labels.length);
}

/**
 * The axis that speaks for a scale: a pointer writes values as it does, and a grid takes its ticks.
 * It is the first plain axis with labels; failing that, any plain axis, a converted one, and last a
 * drawing. To ask for the axis on a certain `side`, if there is one, name that side.
 */
export function speakerOf<Axis extends LaidOut, Side>(
  frame: LaidOutFrame<Axis, Side>,
  name: string,
  side?: unknown,
): (Axis & { kind: AxisKind }) | undefined {
  const all = axesOn(frame, name);
  const onSide = all.filter(({ orient, kind }) => orient === side && kind !== "drawing");
  const candidates = onSide.length ? onSide : all;
  const speaker =
    candidates.find(
      ({ kind, index }) => kind === "plain" && frame.axes[index].layout.labels.length,
    ) ?? candidates[0];
  return speaker && { ...frame.axes[speaker.index], kind: speaker.kind };
}
