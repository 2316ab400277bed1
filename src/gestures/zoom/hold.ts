import { bySide, marginAt, type Margin } from "../../frame/margins.js";
import type { FrameInput } from "../../frame/options.js";
import type { Frame } from "../../hooks/frameContext.js";
import { layoutWith } from "../../layout/axis.js";
import type { Environment } from "../../layout/internalProps.js";
import { sameSnapshot, takeSnapshot, type Snapshot } from "../../scales/snapshot.js";
import { largest, toFinite } from "../../shared/numbers.js";
import { isHorizontal, type Orient } from "../../shared/sides.js";

/** The margins that a frame keeps while it is zoomed, and the setting that they were found for. */
export interface Hold {
  margin: Margin;
  setting: Snapshot;
}

/** With fewer labels, an axis cannot be read, which is worse than a plot that moves. Dates in one line are long, and so fewer. */
const LEAST_LABELS = { horizontal: 2, vertical: 3 };
/** A side grows to no more than this share of the frame, and leaves this padding. */
const GROWTH = { share: 0.36, padding: 4 };

/** What held margins depend on. Much else may follow the zoom, such as a title's words or a `tickCount`, and must not move the plot. */
export function holdSettingOf(
  { width, height, padding, theme, locale, axes }: FrameInput,
  environment: Environment,
): Snapshot {
  const sides = axes.map(({ scale, orient, title, labels }) => [scale, orient, !title, labels]);
  return takeSnapshot([width, height, padding, theme, locale, environment, sides]);
}

/** The input with no `nice` for the scale `name`, and with the held margins until its size or its axes change. */
export function applyHold(
  input: FrameInput,
  name: string,
  hold: Hold,
  environment: Environment,
): FrameInput {
  const exact = [...(input.exact ?? []), name];
  const applies = sameSnapshot(hold.setting, holdSettingOf(input, environment));
  const margin = applies
    ? bySide((side) => marginAt(input.margin, side, hold.margin[side]))
    : input.margin;
  return { ...input, exact, margin };
}

/** The margin that an axis needs, if its labels have outgrown the one that it has. Else 0. */
function outgrown(frame: Frame, { props, layout }: Frame["axes"][number]): number {
  const { orient, labels, thickness } = layout;
  const horizontal = isHorizontal(orient);
  const offset = toFinite(props.offset ?? props.stackOffset);
  const isClipped = offset + thickness > frame.plot.margin[orient];
  const isBare =
    props.labels !== false && labels.length < LEAST_LABELS[horizontal ? "horizontal" : "vertical"];
  if (!props.room || !(isClipped || isBare)) return 0;

  const most = Math.floor(GROWTH.share * (horizontal ? frame.outerHeight : frame.outerWidth));
  const maxThickness = most - offset;
  const room = { ...props.room, maxThickness, edge: { ...props.room.edge, maxThickness } };
  const free = layoutWith({ ...props, room }, frame.environment);
  const gains = isClipped || free.labels.length > labels.length;
  return gains ? Math.min(most, Math.ceil(offset + free.thickness + GROWTH.padding)) : 0;
}

/** The held margins, wider where a deep zoom has given labels more digits than fit. */
export function grownMargins(frame: Frame, held: Margin): Margin {
  const needOf = (side: Orient): number =>
    largest(frame.axes, (axis) => (axis.layout.orient === side ? outgrown(frame, axis) : 0));
  // A side that is not as it is held is the user's, or has yet to be held.
  return bySide((side) =>
    frame.plot.margin[side] === held[side] ? Math.max(held[side], needOf(side)) : held[side],
  );
}
