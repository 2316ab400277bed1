import type { Environment, InternalProps } from "../axis/features.js";
import type { AxisLayout } from "../axis/layout.js";
import { layoutPrepared } from "../axis/layoutAxis.js";
import { distance, shifted, TEXT_SPARE } from "../axis/marks/geometry.js";
import type { AxisText, Bounds } from "../axis/marks/mark.js";
import type { FrameRoom } from "../axis/room.js";
import { prepareAxis, type PreparedAxis } from "../axis/steps/prepare.js";
import { endAlong, startAlong } from "../axis/steps/side.js";
import { largest, toFinite } from "../base/numbers.js";
import { isHorizontal } from "../base/sides.js";
import { frameStepsOf } from "./features.js";
import { raiseLevelTitles } from "./levelTitles.js";
import { remembered } from "./memo.js";
import { bySide, endsOf, type FrameLayout, type Margin } from "./options.js";
import {
  NOTHING_STACKED,
  propsFor,
  type FrameSetup,
  type Limits,
  type Pass,
  type SidedAxis,
} from "./room.js";
import { positionScales, scaleAlong } from "./scales.js";
import { matchTwins } from "./twins.js";

/** The boxes of the level labels at the ends of an axis and of its badges, in the plot's coordinates. */
function endBoxes({ x, y, labels, badges = [] }: AxisLayout): Bounds[] {
  const ends = labels.length ? [labels[0], labels[labels.length - 1]] : [];
  return [...ends.filter(({ angle }) => !angle), ...badges].map(({ bounds }) =>
    shifted(bounds, x, y),
  );
}

/**
 * The room of a horizontal axis without the corners where its labels meet those of a vertical one,
 * as they do where ticks are short. It gives nothing if they meet nowhere.
 */
export function clearOfCorners(
  layout: AxisLayout,
  room: FrameRoom,
  placed: FrameLayout["axes"],
): FrameRoom | undefined {
  const own = endBoxes(layout);
  const isMet = endsOf(layout.orient).map((side) =>
    placed.some(
      (other) =>
        other.layout.orient === side &&
        endBoxes(other.layout).some((box) => own.some((mine) => distance(box, mine) < -TEXT_SPARE)),
    ),
  );
  if (!isMet.includes(true)) return undefined;
  const [before, after] = room.maxOverhang.map((pixels, end) => (isMet[end] ? 0 : pixels));
  return { ...room, maxOverhang: [before, after] };
}

/** A layout within given margins, with the margins that its axes take. */
export interface Attempt extends FrameLayout {
  need: Margin;
}

/** Of a date that opens an axis, only about this many line heights recur toward the far end. */
const RECURRING_PART = 1.25;

/** How far labels would pass the ends if a pan moved them there. Keeping that room holds the margins still. */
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
  { scale, styling: { options } }: PreparedAxis,
  layout: AxisLayout,
  room: FrameRoom | undefined,
): Margin {
  const [start, end] = endsOf(layout.orient);
  const reserve = scale.discrete || options.labelFlush ? [0, 0] : panOverhang(layout);
  const atEnd = (i: number): number =>
    Math.max(layout.overhang[i], Math.min(reserve[i], room?.maxOverhang[i] ?? 0));
  const need = bySide(() => 0);
  need[layout.orient] = toFinite(options.offset) + layout.thickness;
  [need[start], need[end]] = [atEnd(0), atEnd(1)];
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

/** Lays out an axis, and again with less room in its `props` if it meets one that is `placed` at a corner. */
function layoutBeside(
  pass: Pass,
  { index, orient }: SidedAxis,
  props: InternalProps,
  placed: FrameLayout["axes"],
): Measured {
  const first = remembered(pass, index, "layout", props, measured);
  const room =
    isHorizontal(orient) && props.room && clearOfCorners(first.layout, props.room, placed);
  return room ? remembered(pass, index, "corner", Object.assign(props, { room }), measured) : first;
}

/** Lays out every axis within `margin`. */
export function runPass(setup: FrameSetup, margin: Margin, limits: Limits): Attempt {
  const { input, environment, model } = setup;
  const width = Math.max(0, input.width - margin.left - margin.right);
  const height = Math.max(0, input.height - margin.top - margin.bottom);
  const pass: Pass = {
    setup,
    margin,
    limits,
    width,
    height,
    scales: { ...input.scales } as Pass["scales"],
    memos: new Map(),
  };
  const scales = positionScales(pass);
  const ticksOf = frameStepsOf(environment).nice?.widen(pass);
  const axes: FrameLayout["axes"] = [];
  const stacked = { ...NOTHING_STACKED };
  let need = NOTHING_STACKED;

  for (const axis of setup.axes) {
    const {
      orient,
      entry: { scale: name },
    } = axis;
    const along = model.scales.get(name)?.orient;
    const isShared = along && isHorizontal(along) === isHorizontal(orient);
    const scale = isShared ? scales[name] : scaleAlong(pass, axis);
    const ticks = ticksOf?.(axis, axes);

    const props = propsFor(pass, axis, scale, stacked);
    if (isShared && !axis.entry.values) props.frameTicks = ticks;
    const { layout, taken } = layoutBeside(pass, axis, props, axes);
    axes[axis.index] = { props, layout };

    const before = need;
    if (layout.thickness) stacked[orient] = Math.max(stacked[orient], taken[orient]);
    need = bySide((side) => Math.max(before[side], taken[side]));
  }
  matchTwins(pass, axes);
  const top = Math.max(need.top, raiseLevelTitles(pass, axes));
  return { model, margin, width, height, scales, axes, memos: pass.memos, need: { ...need, top } };
}
