import type { AxisLayout } from "../axis/layout.js";
import { layoutWith } from "../axis/layoutAxis.js";
import { remembered } from "./memo.js";
import { labelledAxes, type FrameModel } from "./model.js";
import type { AxisEntry, LaidOutAxis } from "./options.js";
import type { Pass, SidedAxis } from "./roomForAxis.js";

// Several axes may share a scale. These steps keep their ticks and grids from disagreeing.

const TICKS_FOR_GRID = { grid: false, labelOnGrid: false, ticks: true };

/**
 * The axes of a model, of which those that repeat another in other units take no grid from a theme.
 * With °C on the left and °F on the right, the lines of two grids would never coincide.
 */
export function withOneGrid({ axes, scales }: FrameModel<AxisEntry>): SidedAxis[] {
  return axes.map((axis) => {
    const { entry, kind } = axis;
    const repeats = kind === "converted" && scales.get(entry.scale)?.axes[0].kind === "plain";
    return repeats && !entry.grid ? { ...axis, entry: { ...TICKS_FOR_GRID, ...entry } } : axis;
  });
}

/** The values at an axis's ticks, or at whatever it draws in their place. */
function valuesOf({ ticks, grid, labels }: AxisLayout): unknown[] {
  const marks = [ticks, grid].find(({ length }) => length) ?? labels;
  // The extra tick that closes the last band has no value of its own.
  return marks.flatMap(({ datum }) => (datum.index < 0 ? [] : [datum.value]));
}

/**
 * A twin is an axis with no labels and no ticks of its own choosing, such as a row of ticks along
 * the top of a plot. This gives each the ticks of the labelled axis on its scale, in place.
 */
export function matchTwins(pass: Pass, axes: LaidOutAxis[]): void {
  const { model } = pass.setup;
  for (const { index, kind, entry } of model.axes) {
    const twin = axes[index];
    const { props, layout } = twin;
    const hasOwnTicks = props.values ?? props.tickCount ?? props.tickStep ?? props.tickMinStep;
    if (layout.labels.length || kind === "drawing" || hasOwnTicks != null) continue;
    const leader = labelledAxes({ model, axes }, entry.scale, kind).find(
      (other) => other.props.scale === props.scale && other.props.convert === props.convert,
    );
    if (!leader) continue;
    const values = valuesOf(leader.layout);
    // The format comes too, as it may have steps of its own, such as hours, for minor ticks to
    // divide.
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
