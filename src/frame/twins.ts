import type { AxisLayout } from "../axis/layout.js";
import { layoutWith } from "../axis/layoutAxis.js";
import { remembered } from "./memo.js";
import type { AxisEntry, FrameInput, FrameLayout } from "./options.js";
import type { Pass } from "./room.js";

const TICKS_FOR_GRID = { grid: false, labelOnGrid: false, ticks: true };

/** An axis that repeats another in other units takes no grid from a theme, as the two would never share their lines. */
export function withOneGrid(input: FrameInput): FrameInput {
  const repeats = ({ convert, grid, scale }: AxisEntry): unknown =>
    convert &&
    !grid &&
    input.axes.some((other) => other.scale === scale && !other.convert && !("variant" in other));
  const axes = input.axes.map((axis) => (repeats(axis) ? { ...TICKS_FOR_GRID, ...axis } : axis));
  return { ...input, axes };
}

/** The values at an axis's ticks, or at whatever it draws in their place. */
function valuesOf({ ticks, grid, labels }: AxisLayout): unknown[] {
  const marks = [ticks, grid].find(({ length }) => length) ?? labels;
  // An extra tick has no value of its own.
  return marks.flatMap(({ datum }) => (datum.index < 0 ? [] : [datum.value]));
}

/** Gives each axis with no labels, and no ticks of its own, those of the labelled axis on its scale. It works in place in `axes`. */
export function matchTwins(pass: Pass, axes: FrameLayout["axes"]): void {
  for (const [index, twin] of axes.entries()) {
    const { props, layout } = twin;
    const hasOwnTicks = props.values ?? props.tickCount ?? props.tickStep ?? props.tickMinStep;
    if (layout.labels.length || props.variant || hasOwnTicks != null) continue;
    const leader = axes.find(
      (other) =>
        other.layout.labels.length &&
        !other.props.variant &&
        other.props.scale === props.scale &&
        other.props.convert === props.convert,
    );
    if (!leader) continue;
    const values = valuesOf(leader.layout);
    // A format may have steps of its own, which minor ticks divide.
    const { format } = leader.props;
    if (`${values}` === `${valuesOf(layout)}` && !format) continue;
    twin.props = {
      ...props,
      values,
      format,
      tickCount: values.length,
      frameTicks: undefined,
    } as typeof props;
    twin.layout = remembered(pass, index, "twin", twin.props, layoutWith);
  }
}
