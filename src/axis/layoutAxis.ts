import { missingFeature } from "../base/errors.js";
import { toFinite } from "../base/numbers.js";
import type { TickValues } from "../base/scales/extension.js";
import type { AxisScale, ScaleValue, SettleScales } from "../base/scales/types.js";
import { minorValues } from "../base/ticks/minor.js";
import type { TickSource } from "../base/ticks/source.js";
import { drawingsOf } from "./drawing.js";
import type {
  Environment,
  Features,
  InternalProps,
  Marked,
  PreparedAxis,
  Run,
} from "./features.js";
import { PART_FIELDS, type AxisLayout } from "./layout.js";
import { applyChannels } from "./marks/encoder.js";
import {
  hasText,
  NO_DATUM,
  placeTicks,
  type AxisPart,
  type AxisText,
  type MarkStyle,
  type Tick,
} from "./marks/mark.js";
import { toStyle, withHalo, type Styling } from "./marks/styling.js";
import type { AxisLayoutProps } from "./props/axisProps.js";
import { describeAxis } from "./steps/describe.js";
import type { Labelling } from "./steps/labels.js";
import { domainLine, gridLines, neededTicks, tickLines } from "./steps/lines.js";
import { prepareAxis } from "./steps/prepare.js";
import { outwardReach, takeRoom, type Placement } from "./steps/side.js";
import { placeTitle } from "./steps/title.js";
import { labelAsVega } from "./steps/vega.js";

declare const process: { env: { NODE_ENV?: string } };

// Lays out a straight axis: props go in, and plain data comes out. `layoutPrepared` is the list of
// the steps, which are in ./steps and in the features.

/**
 * Reads the style of the root from `encode.axis`, and from each block of `encode` whether its part
 * answers to the pointer. A block with a `hover` style does, unless it says otherwise.
 * @internal
 */
export function interactionOf({
  options: { encode },
  scope,
}: Styling): Pick<AxisLayout, "root" | "interactive"> {
  const interactive: AxisLayout["interactive"] = {};
  if (!encode) return { root: { style: {} }, interactive };
  for (const part of [...PART_FIELDS, "axis"] as (AxisPart | "axis")[]) {
    const block = encode[part];
    if (block)
      interactive[part] = {
        name: block.name,
        on: block.interactive ?? (block.hover ? true : undefined),
      };
  }
  const { enter, update, hover } = encode.axis ?? {};
  const styleOf = (channels: object): MarkStyle => {
    const { opacity, cursor } = applyChannels({}, channels, scope, NO_DATUM);
    return toStyle({ opacity, cursor });
  };
  const root = {
    style: styleOf({ ...enter, ...update }),
    hover: hover && styleOf({ ...enter, ...update, ...hover }),
  };
  return { root, interactive };
}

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
    ticks: options.ticks ? tickLines(placement, ticks) : neededTicks(placement, ticks, labels),
    grid: options.grid ? gridLines(placement, ticks, false, labels) : [],
    minorTicks: options.minorTicks ? tickLines(placement, minor("minorTicks"), true) : [],
    minorGrid: options.minorGrid ? gridLines(placement, minor("minorGrid"), true) : [],
  };
}

/** Where the axis's root is in the plot. `translate` is the half pixel that makes lines sharp. */
function originOf({
  side: { horizontal, origin },
  styling: { options },
}: Placement): [x: number, y: number] {
  const translate = toFinite(options.translate);
  const along = toFinite(options.position) + translate;
  return horizontal ? [along, origin + translate] : [origin + translate, along];
}

/**
 * Divides the categories as `groups` says. Months might have a tier of quarters and one of years.
 */
function tiersOf({ writing, styling, features }: PreparedAxis): Run[][] {
  const { groups } = styling.options;
  if (!groups?.length) return [];
  return (features.groups ?? missingFeature("groups", "groups", groups)).findRuns(writing, groups);
}

/** Settles which labels are shown: those that have text, and that no marker's badge covers. */
function withMarkers(axis: PreparedAxis, labelling: Labelling): Marked {
  const { markers, labelUnit } = axis.styling.options;
  const kept = labelling.labels.filter(hasText);
  // The unit goes on the greatest label. Thinning may have dropped that one, so it is added again.
  const written = (labelUnit && labelling.rewrite?.(kept)) || kept;
  if (!markers) return { labels: written };
  const feature = axis.features.markers ?? missingFeature("markers", "markers", markers);
  return feature.add(axis, written, labelling);
}

/** The layout of an axis that draws nothing, but has its place. */
export function blankLayout(axis: PreparedAxis): AxisLayout {
  const { side, styling } = axis;
  const [x, y] = originOf(axis);
  return {
    orient: side.orient,
    x,
    y,
    domain: [],
    ticks: [],
    grid: [],
    minorTicks: [],
    minorGrid: [],
    labels: [],
    groups: [],
    title: [],
    thickness: 0,
    overhang: [0, 0],
    description: undefined,
    zindex: toFinite(styling.options.zindex),
    transition: toFinite(styling.options.transition),
    ...interactionOf(styling),
  };
}

/**
 * Runs the steps from the line outward, since each stands beyond the last: labels, then groups,
 * then the title.
 */
function runSteps(axis: PreparedAxis, step?: TickValues): AxisLayout {
  const { side, writing, fit, features } = axis;

  const tiers = tiersOf(axis);
  const labelling =
    (fit && features.fit?.label(axis, writing, fit, { tiers: tiers.length, step })) ??
    labelAsVega(axis, writing, step);
  const { labels, badges, markers, describe } = withMarkers(axis, labelling);
  const lines = drawLines(axis, writing, labelling);
  const labelReach = outwardReach(
    side,
    [...labels, ...(badges ?? []), ...lines.ticks, ...lines.minorTicks],
    -Infinity,
  );
  const inner = { labels, reach: Math.max(0, labelReach) };
  const groups = features.groups?.layout(axis, fit, tiers, inner, labelling.reach) ?? [];
  const groupReach = outwardReach(side, groups, labelReach);
  const title = labelling.title
    ? [placeTitle(axis, labelling.title, groupReach)].filter(hasText)
    : [];
  const described = describeAxis(axis, {
    orient: side.orient,
    title: labelling.title?.text,
    labels,
    addNotes(speech) {
      features.groups?.describe(speech, tiers);
      describe?.(speech);
    },
  });

  // Inside the plot, lines and marks would else run through the text.
  const legible = (texts: AxisText[]): AxisText[] =>
    side.inside ? texts.map((text) => withHalo(text, axis.styling.options.theme)) : texts;
  const parts = {
    labels: legible(labels),
    groups,
    title: side.pitch ? legible(title) : title,
    markers,
    badges,
    ...described,
  };
  const layout = Object.assign(blankLayout(axis), lines, parts);
  takeRoom(layout, axis);
  return layout;
}

/**
 * Lays out an axis, and lets its drawings add to it. `step` is the ticks that a frame has chosen.
 */
export function layoutPrepared(axis: PreparedAxis, step?: TickValues): AxisLayout {
  const props = axis.styling.options as InternalProps;
  const layout = props.drawing?.layout?.(axis) ?? runSteps(axis, step);
  for (const drawing of drawingsOf(axis.scale.extension, props)) drawing.finish?.(layout, axis);
  return layout;
}

/**
 * Lays out an axis by itself, with the captions of its markers. A frame calls `layoutPrepared`
 * instead, and places the captions of all its axes together.
 */
export function layoutWith(props: InternalProps, environment?: Environment): AxisLayout {
  const layout = layoutPrepared(prepareAxis(props, environment), props.frameTicks);
  return environment?.features?.markers?.placeAlone(layout, props.neighbours) ?? layout;
}

/**
 * A layout for users to paint themselves, with a warning of any marker that it had no room for.
 * Layout cannot warn as it goes, since a frame makes many layouts that are never shown.
 */
export function handedOver(layout: AxisLayout, { markers }: Features): AxisLayout {
  if (process.env.NODE_ENV !== "production") markers?.check(layout);
  return layout;
}

export type LayoutAxis = SettleScales<AxisLayoutProps, AxisLayout> &
  (<Scale extends AxisScale | string>(
    props: AxisLayoutProps<Scale>,
  ) => AxisLayout<ScaleValue<Scale>>);

export function createLayoutAxis(features: Features): LayoutAxis {
  const layoutAxis = (props: InternalProps): AxisLayout =>
    handedOver(layoutWith(props, { features }), features);
  return layoutAxis as LayoutAxis;
}
