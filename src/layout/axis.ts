import type { Run } from "../labels/runs.js";
import { hasText, isText, type AxisText } from "../marks/mark.js";
import { placeTicks, type Tick } from "../marks/tick.js";
import type { TickValues } from "../scales/extension.js";
import { missingFeature } from "../shared/errors.js";
import { largest, toFinite } from "../shared/numbers.js";
import { minorValues } from "../ticks/minor.js";
import type { TickSource } from "../ticks/source.js";
import type { AxisExtension } from "./axisExtension.js";
import { describeAxis } from "./describe.js";
import type { Marked } from "./features.js";
import { interactionOf } from "./interaction.js";
import type { Environment, InternalProps } from "./internalProps.js";
import type { Labelling } from "./parts/labelling.js";
import { domainLine, gridLines, tickLines } from "./parts/lines.js";
import { endAlong, outwardReach, startAlong, type Placement } from "./parts/side.js";
import { placeTitle } from "./parts/title.js";
import { prepareAxis, type PreparedAxis } from "./prepare.js";
import type { AxisLayout } from "./result.js";
import { labelAsVega } from "./vega.js";

type Lines = Pick<AxisLayout, "domain" | "ticks" | "grid" | "minorTicks" | "minorGrid">;

function drawLines(
  placement: Placement,
  source: TickSource,
  { ticks, majors, labels }: Labelling,
): Lines {
  const { options } = placement.styling;
  const minor = (prop: "minorTicks" | "minorGrid"): Tick[] =>
    placeTicks(source.scale, minorValues(source, majors, prop, options[prop] as number | true));
  return {
    domain: options.domain ? [domainLine(placement)] : [],
    ticks: options.ticks ? tickLines(placement, ticks) : [],
    grid: options.grid ? gridLines(placement, ticks, false, labels) : [],
    minorTicks: options.minorTicks ? tickLines(placement, minor("minorTicks"), true) : [],
    minorGrid: options.minorGrid ? gridLines(placement, minor("minorGrid"), true) : [],
  };
}

/** Where the axis's root is in the plot. */
function originOf({
  side: { horizontal, origin },
  styling: { options },
}: Placement): [x: number, y: number] {
  const translate = toFinite(options.translate);
  const along = toFinite(options.position) + translate;
  return horizontal ? [along, origin + translate] : [origin + translate, along];
}

/** How far the texts pass each end of the range. */
function overhangOf(
  { scale, side: { horizontal }, styling }: Placement,
  texts: AxisText[],
): AxisLayout["overhang"] {
  const shift = toFinite(styling.options.position);
  return [
    largest(texts, (text) => scale.low - startAlong(horizontal, text) - shift),
    largest(texts, (text) => endAlong(horizontal, text) + shift - scale.high),
  ];
}

/** The runs of categories that `groups` names, tier by tier. */
function tiersOf({ writing, styling, features }: PreparedAxis): Run[][] {
  const { groups } = styling.options;
  if (!groups?.length) return [];
  return (features.groups ?? missingFeature("groups", "groups", groups)).findRuns(writing, groups);
}

function withMarkers(axis: PreparedAxis, labelling: Labelling): Marked {
  const { markers, labelUnit } = axis.styling.options;
  const kept = labelling.labels.filter(hasText);
  // The label that had the unit may have been dropped.
  const written = (labelUnit && labelling.rewrite?.(kept)) || kept;
  if (!markers) return { labels: written, badges: [] };
  const feature = axis.features.markers ?? missingFeature("markers", "markers", markers);
  return feature.add(axis, written, labelling);
}

/** Runs the steps, from the axis's line outward. `step` is the ticks that a frame has chosen. */
export function layoutPrepared(axis: PreparedAxis, step?: TickValues): AxisLayout {
  const { scale, side, styling, writing, fit, features } = axis;
  const { options } = styling;

  const tiers = tiersOf(axis);
  const labelling =
    (fit && features.fit?.label(axis, writing, fit, { tiers: tiers.length, step })) ??
    labelAsVega(axis, writing, step);
  const { labels, badges, markers, spoken } = withMarkers(axis, labelling);
  const lines = drawLines(axis, writing, labelling);
  const labelReach = outwardReach(side, [
    ...labels,
    ...badges,
    ...lines.ticks,
    ...lines.minorTicks,
  ]);
  const inner = { labels, reach: labelReach };
  const groups = features.groups?.layout(axis, fit, tiers, inner, labelling.reach) ?? [];
  const groupReach = outwardReach(side, groups, labelReach);
  const title = labelling.title
    ? [placeTitle(axis, labelling.title, groupReach)].filter(hasText)
    : [];
  const description = describeAxis(writing, options, {
    orient: side.orient,
    title: labelling.title?.text,
    tiers,
    labels,
    markers: spoken,
  });

  const [x, y] = originOf(axis);
  const { root, interactive } = interactionOf(styling);
  const layout: AxisLayout = {
    orient: side.orient,
    x,
    y,
    domain: lines.domain,
    ticks: lines.ticks,
    grid: lines.grid,
    minorTicks: lines.minorTicks,
    minorGrid: lines.minorGrid,
    labels,
    groups,
    title,
    markers,
    thickness: outwardReach(side, title, groupReach),
    overhang: overhangOf(axis, [...labels, ...badges, ...groups.filter(isText), ...title]),
    description,
    zindex: toFinite(options.zindex),
    transition: toFinite(options.transition),
    root,
    interactive,
  };
  (scale.extension as AxisExtension).finish?.(layout, axis);
  return (options as InternalProps).variant?.finish(layout, axis) ?? layout;
}

/** Lays out an axis by itself. A frame places the captions of all its axes together. */
export function layoutWith(props: InternalProps, environment?: Environment): AxisLayout {
  const layout = layoutPrepared(prepareAxis(props, environment), props.frameTicks);
  return environment?.features?.markers?.placeAlone(layout, props.neighbours) ?? layout;
}
