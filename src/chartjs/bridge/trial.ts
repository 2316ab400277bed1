import type { AxisExtension } from "../../layout/axisExtension.js";
import type { Placement } from "../../layout/parts/side.js";
import type { AxisOptions } from "../../options/axisProps.js";
import type { AnyScale } from "../../scales/shape.js";
import { toFinite } from "../../shared/numbers.js";
import type { Scale } from "../base/Scale.js";
import type { Host, Trial } from "../chart/host.js";
import { moveToBox } from "./floating.js";
import { viewOf, type View } from "./view.js";

/** The members by which layout tells a scale's type. */
export function typeMembers({ values, domain, logBase, range, position }: View): Partial<AnyScale> {
  if (!values.discrete)
    return { base: logBase ? () => logBase : undefined, bandwidth: undefined, step: undefined };
  return {
    base: undefined,
    bandwidth: () => 0,
    step: () =>
      Math.abs(position(domain[1]) - position(domain[0])) || Math.abs(range[1] - range[0]),
  };
}

/** With more ticks than this, comparing two candidates costs more than laying out the few labels that fit. */
const MOST_COMPARED = 2000;

const signature = ({ domain, ticks, label, tickPosition }: View, options: AxisOptions): string =>
  JSON.stringify([
    options,
    !options.format,
    domain.length,
    domain[0],
    domain.at(-1),
    ticks.map((tick) => [label(tick), tickPosition(tick)]),
  ]);

/** Lays out a candidate. The steps of an update mostly ask about the same one, so the last answer is kept. */
function layOut(host: Host, view: View, options: AxisOptions): NonNullable<Host["lastLayout"]> {
  const key = view.ticks.length > MOST_COMPARED ? undefined : signature(view, options);
  if (key && host.lastLayout?.key === key) return host.lastLayout;
  let axis!: Placement;
  const axiskit: AxisExtension = {
    key,
    options,
    tickPosition: view.tickPosition,
    prepare: moveToBox(host.site),
    finish: (_, context) => (axis = context),
  };
  const members = {
    domain: () => view.domain,
    range: () => view.range,
    ticks: () => view.ticks,
    axiskit,
  };
  const candidate = Object.assign(
    (value: unknown) => view.position(value),
    members,
    typeMembers(view),
  );
  const layout = host.site.layout(candidate as AnyScale);
  return (host.lastLayout = {
    key,
    layout,
    axis,
    ownValues: axis.styling.options.values === options.values,
  });
}

/** Lays out the axis of an instance that is still being updated. */
export function runTrial(scale: Scale, trialOptions?: AxisOptions): Trial {
  const view = viewOf(scale);
  const { layout, axis, ownValues } = layOut(scale.chart.host, view, {
    ...view.options,
    ...trialOptions,
  });
  const { labels, tickCount, tickMinStep, labelOverlap, labelBound } = axis.styling.options;
  const propsDecide =
    !labels || !ownValues || (tickCount ?? tickMinStep ?? labelOverlap ?? labelBound) != null;
  if (propsDecide) return { layout, axis, labelled: undefined };
  const labelled = new Set(layout.labels.flatMap(({ datum }) => view.tickAt(datum.value) ?? []));
  // Ticks beyond the ends are never drawn, however much room there is.
  const [low, high] = [Math.min(...view.range) - 1, Math.max(...view.range) + 1];
  if (!view.values.discrete) {
    for (const tick of scale.getTicks()) {
      const pixel = toFinite(view.tickPosition(view.values.toOuter(tick.value)), Infinity);
      if (pixel < low || pixel > high) labelled.add(tick);
    }
  }
  return { layout, axis, labelled };
}
