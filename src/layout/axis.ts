import { labelledTicks, placeTicks, type Tick } from "../labels/ticks.js";
import { applyChannels, toStyle } from "../marks/encoder.js";
import { endAlong, outwardReach, startAlong } from "../marks/geometry.js";
import { isText, NO_DATUM, PARTS, type AxisMark, type AxisText } from "../marks/mark.js";
import { createTypesetter, hasText } from "../marks/typesetter.js";
import { largest, toFinite } from "../shared/numbers.js";
import { minorValues } from "../ticks/minor.js";
import { tickValues } from "../ticks/plain.js";
import { createContext, type AxisContext } from "./context.js";
import { describeAxis } from "./describe.js";
import { fitCategories } from "./fit/categories.js";
import { fitContinuous } from "./fit/continuous.js";
import type { Labelled } from "./fit/labeller.js";
import { findRuns, layoutGroups, TIER_GAP } from "./groups.js";
import { DEFAULT_LABEL_LIMIT, draftLabel } from "./labels.js";
import { domainLine, gridLines, tickLines } from "./lines.js";
import { removeOverlap } from "./overlap.js";
import type { Environment, InternalProps } from "./props.js";
import type { AxisLayout } from "./result.js";
import { placeTitle, prepareTitle } from "./title.js";

/** A length that is the same for every item. One that varies cannot be allowed for in advance. */
const fixedLength = (prop: unknown): number => (typeof prop === "number" ? toFinite(prop) : 0);

/** The ticks and their labels, as Vega has them or fitted into `room`, the pixels across that both may take. */
function labelAxis(axis: AxisContext, room: number, tiers: number): Labelled {
  const { options, fit, scale } = axis;
  if (!fit) {
    const ticks = labelledTicks(axis, tickValues(axis));
    if (!options.labels) return { ticks, labels: [] };
    const typesetter = createTypesetter(axis, "labels", DEFAULT_LABEL_LIMIT);
    return {
      ticks,
      labels: ticks.map((tick) => typesetter.set(draftLabel(axis, typesetter, tick))),
    };
  }
  // Labels choose the ticks even when they are not drawn, so that an axis of grid lines agrees with a labelled one.
  const typesetter = createTypesetter(axis, "labels");
  const gap =
    (options.ticks ? fixedLength(options.tickSize) : 0) + fixedLength(options.labelPadding);
  const tierRoom = tiers * (TIER_GAP + typesetter.face.size * (axis.horizontal ? 1 : 3));
  const { ticks, labels } = (scale.discrete ? fitCategories : fitContinuous)(
    axis,
    typesetter,
    Math.max(0, room - gap - tierRoom),
  );
  return { ticks, labels: options.labels ? labels : [] };
}

function minorTicksOf(axis: AxisContext, ticks: Tick[], prop: "minorTicks" | "minorGrid"): Tick[] {
  return placeTicks(
    axis,
    minorValues(
      axis,
      ticks.map(({ datum }) => datum.value),
      prop,
    ),
  );
}

function interaction(axis: AxisContext): Pick<AxisLayout, "root" | "interactive"> {
  const { encode } = axis.options;
  const interactive: AxisLayout["interactive"] = {};
  if (!encode) return { root: { style: {} }, interactive };
  for (const part of [...PARTS, "axis" as const]) {
    const block = encode[part];
    if (block)
      interactive[part] = {
        name: block.name,
        on: block.interactive ?? (block.hover ? true : undefined),
      };
  }
  const { enter, update, hover } = encode.axis ?? {};
  const styleOf = (sets: object): AxisLayout["root"]["style"] => {
    const { opacity, cursor } = applyChannels({}, sets, axis, NO_DATUM);
    return toStyle({ opacity, cursor });
  };
  return {
    root: {
      style: styleOf({ ...enter, ...update }),
      hover: hover && styleOf({ ...enter, ...update, ...hover }),
    },
    interactive,
  };
}

/** How far the texts pass each end of the range, once the axis is moved along by `shift`. */
function overhangOf(
  { horizontal, scale }: AxisContext,
  texts: AxisText[],
  shift: number,
): AxisLayout["overhang"] {
  return [
    largest(texts, (text) => scale.low - startAlong(horizontal, text) - shift),
    largest(texts, (text) => endAlong(horizontal, text) + shift - scale.high),
  ];
}

/** Runs the steps: ticks, labels, overlap or fit, lines, groups, title. */
export function layoutInContext(axis: AxisContext): AxisLayout {
  const { options, horizontal, origin } = axis;
  const title = prepareTitle(axis);
  const tiers = findRuns(axis);
  const room = (axis.fit?.maxThickness ?? Infinity) - (title?.thickness ?? 0);
  const { ticks, labels: allLabels } = labelAxis(axis, room, tiers.length);
  const labels = removeOverlap(axis, allLabels);
  const tickMarks = options.ticks ? tickLines(axis, ticks) : [];
  const minorTicks = options.minorTicks
    ? tickLines(axis, minorTicksOf(axis, ticks, "minorTicks"), true)
    : [];
  const inner = outwardReach(
    axis,
    labels,
    outwardReach(axis, tickMarks, outwardReach(axis, minorTicks)),
  );
  const groups: AxisMark[] = tiers.length
    ? layoutGroups(axis, tiers, labels, inner, room - inner)
    : [];
  const reach = outwardReach(axis, groups, inner);
  const titles = title ? [placeTitle(axis, title, reach)].filter(hasText) : [];

  const translate = toFinite(options.translate);
  const position = toFinite(options.position);
  const shown = labels.filter(hasText);

  const { root, interactive } = interaction(axis);
  const layout: AxisLayout = {
    orient: axis.orient,
    x: (horizontal ? position : origin) + translate,
    y: (horizontal ? origin : position) + translate,
    domain: options.domain ? [domainLine(axis)] : [],
    ticks: tickMarks,
    grid: options.grid ? gridLines(axis, ticks) : [],
    minorTicks,
    minorGrid: options.minorGrid
      ? gridLines(axis, minorTicksOf(axis, ticks, "minorGrid"), true)
      : [],
    labels: shown,
    groups,
    title: titles,
    thickness: outwardReach(axis, titles, reach),
    overhang: overhangOf(axis, shown.concat(groups.filter(isText), titles), position),
    description: describeAxis(axis, title?.text ?? "", tiers, shown),
    zindex: toFinite(options.zindex),
    transition: toFinite(options.transition),
    root,
    interactive,
  };
  axis.scale.source.axiskit?.finish?.(layout, axis);
  return layout;
}

export const layoutWith = (props: InternalProps, environment?: Environment): AxisLayout =>
  layoutInContext(createContext(props, environment));
