import { scaleLinear, scalePoint, scaleUtc } from "d3-scale";
import type { Drawing } from "../../../axis/drawing.js";
import type { Styling } from "../../../axis/marks/styling.js";
import { createTypesetter } from "../../../axis/marks/typesetter.js";
import type { AxisOptions } from "../../../axis/props/axisProps.js";
import type { Placement } from "../../../axis/steps/side.js";
import { toFinite } from "../../../base/numbers.js";
import { EXTENSION_VERSION, type ScaleExtension } from "../../../base/scales/extension.js";
import type { AnyScale } from "../../../base/scales/types.js";
import { isHorizontal } from "../../../base/sides.js";
import type { MeasureText } from "../../../base/text/measure.js";
import type { ScaleClass } from "../base/mergeOptions.js";
import { Scale } from "../base/Scale.js";
import { CategoryScale } from "../builtins/CategoryScale.js";
import { TimeScale } from "../builtins/TimeScale.js";
import { CHART_FONT, parseFont, type LabelStyle } from "../canvas/font.js";
import type { Host, Site, Trial } from "../chart/chart.js";
import { moveToBox } from "./boxSize.js";
import { typeMembers, viewOf, type View } from "./view.js";

// A class asks about its axis in the middle of an update: do the labels fit, and how thick is it?
// We answer with a "trial": a real layout of the axis from the instance's state so far.

/**
 * With more ticks than this, comparing two trials costs more than laying out the few labels that
 * fit.
 */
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

/**
 * Lays out a view as a temporary d3 scale. Most steps of an update ask about the same state, so the
 * last result is reused.
 */
function layOut(host: Host, view: View, options: AxisOptions): NonNullable<Host["lastLayout"]> {
  const key = view.ticks.length > MOST_COMPARED ? undefined : signature(view, options);
  if (key && host.lastLayout?.key === key) return host.lastLayout;
  let axis!: Placement;
  const axiskit: ScaleExtension = {
    version: EXTENSION_VERSION,
    key,
    tickPosition: view.tickPosition,
    drawings: [{ options, prepare: moveToBox(host.site), finish: (_, given) => (axis = given) }],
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

/** An empty d3 scale of the class's kind, so that a prop such as a date format is valid on it. */
function standIn({ prototype }: ScaleClass): { range(pixels: number[]): object } {
  const isA = (base: typeof Scale): boolean =>
    prototype === base.prototype || prototype instanceof base;
  if (isA(CategoryScale)) return scalePoint();
  return isA(TimeScale) ? scaleUtc() : scaleLinear();
}

/**
 * Finds the font and colour of the labels. They depend on the props, the theme and the page, which
 * only a layout resolves, so this lays out an axis with no ticks.
 */
export function findLabelStyle(type: ScaleClass, site: Site, props: AxisOptions): LabelStyle {
  let styling!: Styling;
  const drawing: Drawing = {
    options: { ...props, values: [] },
    finish: (_, axis) => (styling = axis.styling),
  };
  const axiskit: ScaleExtension = { version: EXTENSION_VERSION, drawings: [drawing] };
  const length = isHorizontal(site.orient) ? site.width : site.height;
  site.layout(Object.assign(standIn(type).range([0, length]), { axiskit }) as unknown as AnyScale);

  // A typeface does not expose its CSS font, so we catch what it passes to the measurer.
  let shorthand = "";
  const noteFont: MeasureText = (_, given) => {
    shorthand = given;
    return 0;
  };
  const { face } = createTypesetter({ ...styling, measure: noteFont }, "labels");
  face.width(" ");
  const { fill } = styling.props.label;
  return {
    shorthand,
    font: parseFont(shorthand) ?? CHART_FONT,
    color: typeof fill === "string" ? fill : "currentColor",
    measure: styling.measure,
  };
}
