import type { Environment, InternalProps, PreparedAxis } from "../axis/features.js";
import type { AxisLayout } from "../axis/layout.js";
import { layoutPrepared } from "../axis/layoutAxis.js";
import { distance, shifted, TEXT_SPARE } from "../axis/marks/geometry.js";
import type { AxisText, Bounds } from "../axis/marks/mark.js";
import type { FrameRoom } from "../axis/room.js";
import { prepareAxis } from "../axis/steps/prepare.js";
import { endAlong, inwardReach, startAlong } from "../axis/steps/side.js";
import { largest, toFinite } from "../base/numbers.js";
import { isHorizontal, SIDES } from "../base/sides.js";
import type { TicksOf } from "./features.js";
import { raiseLevelTitles } from "./levelTitles.js";
import { remembered } from "./memo.js";
import {
  bySide,
  endsOf,
  OPPOSITE,
  type AxisEntry,
  type FrameLayout,
  type Margin,
} from "./options.js";
import {
  NOTHING_STACKED,
  propsFor,
  type FrameSetup,
  type Limits,
  type Pass,
  type SidedAxis,
} from "./roomForAxis.js";
import { positionScales, scaleAlong } from "./scales.js";
import { matchTwins } from "./unlabelledAxes.js";

// One pass of the solver: it lays out every axis within given margins, and says what margins they
// turned out to need.

/**
 * The boxes of the level labels at the ends of an axis, of its badges, and of a title that runs
 * along it, in the plot's coordinates.
 */
function endBoxes({ orient, x, y, labels, title, badges = [] }: AxisLayout): Bounds[] {
  const ends = labels.length ? [labels[0], labels[labels.length - 1]] : [];
  const along = title.filter(({ angle }) => !angle === isHorizontal(orient));
  return [...ends.filter(({ angle }) => !angle), ...badges, ...along].map(({ bounds }) =>
    shifted(bounds, x, y),
  );
}

/**
 * With short ticks, the first label below a plot may run into the lowest label beside it. This
 * gives the room of a horizontal axis less each corner where that happens, or nothing if it happens
 * nowhere.
 */
function clearOfCorners(
  layout: AxisLayout,
  room: FrameRoom,
  placed: FrameLayout["axes"],
): FrameRoom | undefined {
  const own = endBoxes(layout);
  const isMet = endsOf(layout.orient).map((side) =>
    placed.some(
      (other) =>
        other.layout.orient === side &&
        !(other.props as Partial<AxisEntry>).outside &&
        endBoxes(other.layout).some((box) => own.some((mine) => distance(box, mine) < -TEXT_SPARE)),
    ),
  );
  if (!isMet.includes(true)) return undefined;
  const [before, after] = room.maxOverhang.map((pixels, end) => (isMet[end] ? 0 : pixels));
  return { ...room, maxOverhang: [before, after] };
}

/** A layout within given margins, with the margins that its axes take. */
interface Attempt extends FrameLayout {
  need: Margin;
}

/**
 * The first label of a time axis may be long, as it states the year. A pan never brings that to the
 * far end, so it counts there for only this many line heights.
 */
const RECURRING_PART = 1.25;

/**
 * How far any label would pass each end of the axis, if a pan moved it there. Keeping that much
 * room from the start holds the margins still during the pan.
 */
function panOverhang({ labels, orient }: AxisLayout): [number, number] {
  const horizontal = isHorizontal(orient);
  const anchorOf = (label: AxisText): number => (horizontal ? label.x : label.y);
  const most = (label: AxisText, i: number): number =>
    horizontal && !i ? RECURRING_PART * label.lineHeight : Infinity;
  return [
    largest(labels, (label) => anchorOf(label) - startAlong(horizontal, label)),
    largest(labels, (label, i) =>
      Math.min(endAlong(horizontal, label) - anchorOf(label), most(label, i)),
    ),
  ];
}

/** The margins that one axis takes: on its own side, and at its ends. */
function needOf(
  { scale, side, styling: { options } }: PreparedAxis,
  layout: AxisLayout,
  room: FrameRoom | undefined,
): Margin {
  const [start, end] = endsOf(layout.orient);
  const reserve = scale.discrete || options.labelFlush ? [0, 0] : panOverhang(layout);
  const atEnd = (i: number): number =>
    Math.max(
      layout.overhang[i],
      Math.min(reserve[i], room?.maxOverhang[i] ?? 0) - (scale.source.plotInset?.[i] ?? 0),
    );
  const need = bySide(() => 0);
  need[layout.orient] = toFinite(options.offset) + layout.thickness;
  [need[start], need[end]] = [atEnd(0), atEnd(1)];
  if (side.inside) {
    // Near the far edge of the plot, its texts may reach into the margin on the other side.
    const breadth =
      toFinite(side.horizontal ? options.height : options.width) + toFinite(options.offset);
    const texts = [...layout.labels, ...layout.title];
    need[OPPOSITE[layout.orient]] = largest(texts, (text) => inwardReach(side, text) - breadth);
  }
  return need;
}

/** An axis's layout, with the margins that it takes. */
interface Measured {
  layout: AxisLayout;
  taken: Margin;
}

function measured(props: InternalProps, environment: Environment | undefined): Measured {
  const prepared = prepareAxis(props, environment);
  const layout = layoutPrepared(prepared, props.frameTicks);
  return { layout, taken: needOf(prepared, layout, props.room) };
}

/**
 * Lays out an axis. If it meets one of those already `placed` at a corner, this takes that corner
 * out of `props.room` and lays it out again.
 */
function layoutBeside(
  pass: Pass,
  { index, orient, entry }: SidedAxis,
  props: InternalProps,
  placed: FrameLayout["axes"],
): Measured {
  const first = remembered(pass, index, "layout", props, measured);
  const mayMeet = isHorizontal(orient) && !entry.outside;
  const room = mayMeet && props.room && clearOfCorners(first.layout, props.room, placed);
  return room ? remembered(pass, index, "corner", Object.assign(props, { room }), measured) : first;
}

function startPass(setup: FrameSetup, margin: Margin, limits: Limits): Pass {
  const { input, steady = [] } = setup;
  const hasAxis = (name: string): boolean => input.axes.some(({ scale }) => scale === name);
  return {
    setup,
    margin,
    limits,
    width: Math.max(0, input.width - margin.left - margin.right),
    height: setup.plotHeight ?? Math.max(0, input.height - margin.top - margin.bottom),
    scales: { ...input.scales } as Pass["scales"],
    memos: new Map(),
    // An axis inside another component is missing while an `<Activity>` hides it, and will be back.
    steady: new Map([...steady].filter(([name]) => !hasAxis(name))),
  };
}

/** The ticks that an axis's domain was widened to: by its group, or else by its own frame. */
function ticksOfPass(pass: Pass): TicksOf {
  const own = pass.setup.environment?.features?.nice?.widen(pass);
  return (axis, placed) => (axis.entry.pinned ? axis.entry.pinned.ticks : own?.(axis, placed));
}

/** Lays out every axis within `margin`. */
export function runPass(setup: FrameSetup, margin: Margin, limits: Limits): Attempt {
  const { input, model, plotHeight } = setup;
  const pass = startPass(setup, margin, limits);
  const scales = positionScales(pass);
  const ticksOf = ticksOfPass(pass);
  const axes: FrameLayout["axes"] = [];
  const stacked = { ...NOTHING_STACKED };
  const need = { ...NOTHING_STACKED };

  for (const axis of setup.axes) {
    const { orient, entry } = axis;
    // A scale that is shown both across and down has the plot's range only in its first direction.
    const along = model.scales.get(entry.scale)?.orient;
    const isShared = along && isHorizontal(along) === isHorizontal(orient);
    const scale = isShared ? scales[entry.scale] : scaleAlong(pass, axis);
    const ticks = ticksOf(axis, axes);

    const props = propsFor(pass, axis, scale, stacked);
    if (isShared && !entry.values && axis.kind !== "drawing") props.frameTicks = ticks;
    const { layout, taken } = layoutBeside(pass, axis, props, axes);
    axes[axis.index] = { props, layout };

    if (entry.outside) continue;
    if (layout.thickness) stacked[orient] = Math.max(stacked[orient], taken[orient]);
    for (const side of SIDES) need[side] = Math.max(need[side], taken[side]);
  }
  matchTwins(pass, axes);
  need.top = Math.max(need.top, raiseLevelTitles(pass, axes));
  const { width, height, memos, steady } = pass;
  const outerHeight = plotHeight === undefined ? undefined : margin.top + height + margin.bottom;
  return { input, model, margin, width, height, outerHeight, scales, axes, memos, steady, need };
}
