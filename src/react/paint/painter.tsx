import type { ReactElement, ReactNode } from "react";
import type { Drawing } from "../../axis/drawing.js";
import type { Features } from "../../axis/features.js";
import {
  marksOf,
  PART_FIELDS,
  partsWith,
  type AxisLayout,
  type PartField,
} from "../../axis/layout.js";
import {
  isLine,
  isText,
  type AxisMark,
  type AxisPart,
  type AxisText,
  type MarkStyle,
} from "../../axis/marks/mark.js";
import { cached } from "../../base/cache.js";
import { missingFeature } from "../../base/errors.js";
import { ESTIMATED_FONT, GENERIC_FONT } from "../../base/text/measure.js";
import type { PartInteraction } from "../features.js";
import type { InteractionProps } from "../props.js";
import {
  groupAttributes,
  hideIfCovered,
  inheritedBy,
  labelElement,
  mergedLines,
  NOTHING_INHERITED,
  textElement,
  translate,
  UPRIGHT_TEXT,
  type GroupProps,
  type Inherited,
} from "./marks.js";

// The painter turns a layout into SVG. It has no hooks, so the same layout always gives the same
// elements. What changes over time, such as motion, hover and covered labels, is in AxisView.tsx.

/** What the painter needs besides the layout. */
export interface Painting {
  features: Features;
  interaction: PartInteraction;
  /** What the scale and the component paint in their own way. */
  drawings: readonly Drawing[];
  /** Whether the markers' bands are painted elsewhere, as they are to go under the user's marks. */
  bandsApart?: boolean;
}

/** What goes in the root of an axis: a group for each part, as its drawings have changed them. */
export function paintParts(layout: AxisLayout, painting: Painting): ReactNode {
  const { features, interaction, drawings, bandsApart } = painting;
  const usual = (shown: AxisLayout): unknown => [
    ...partsWith("name").flatMap((part) => partElement(shown, part, interaction) ?? []),
    ...(shown.markers && features.markers ? [features.markers.paint(shown, bandsApart)] : []),
  ];
  const paintAll = drawings.reduce(
    (inner, { paint }) => (paint ? (shown: AxisLayout) => paint(shown, inner) : inner),
    usual,
  );
  return paintAll(layout) as ReactNode;
}

/**
 * The attributes of an axis's root: its accessible name, and then the given `attributes`. Screen
 * readers skip the content of a symbol, so an axis that is `open`, because it holds buttons or the
 * user's own labels, is a group.
 */
export function rootAttributes(
  { orient, x, y, description, spoken }: AxisLayout,
  attributes: GroupProps,
  open: boolean,
): GroupProps & { "data-axis": string } {
  const isSpoken = description !== undefined;
  const role = open ? "group" : "graphics-symbol";
  return {
    "data-axis": orient,
    ...UPRIGHT_TEXT,
    role: isSpoken ? role : undefined,
    "aria-roledescription": isSpoken ? spoken?.role : undefined,
    "aria-label": description,
    "aria-hidden": !isSpoken || undefined,
    ...attributes,
    transform: composeTransform(attributes.transform, x, y),
  };
}

/** The user's transform comes first, so that it applies to the axis as it stands in the plot. */
export const composeTransform = (user: string | undefined, x: number, y: number): string =>
  (user ? `${user} ` : "") + translate(x, y);

/**
 * One part's group, or nothing if it has no marks. `attributes` make it the root of a `Grid` or an
 * `AxisTitle`, which is there even when it is empty.
 */
export function partElement(
  layout: AxisLayout,
  field: PartField,
  interaction: PartInteraction,
  attributes?: GroupProps,
): ReactElement | undefined {
  const marks = marksOf(layout, field);
  if (!marks.length)
    return attributes && <g {...groupAttributes(field, NOTHING_INHERITED, attributes)} />;
  // Only a part that has an `encode` block can be interactive.
  const part = field as AxisPart;
  if (isInteractive(layout, part, interaction, attributes && part)) {
    const { Part } = interaction.feature ?? refuseInteraction(part, interaction);
    return (
      <Part
        key={part}
        layout={layout}
        part={part}
        interaction={interaction}
        attributes={attributes}
      />
    );
  }

  const inherited = inheritedBy(marks);
  const renderLabel = part === "labels" && interaction.renderLabel;
  const paint = (text: AxisText): ReactElement => {
    if (!renderLabel) return textElement(text, inherited);
    const item = { ...text.datum, part, name: layout.interactive[part]?.name };
    return labelElement(text, inherited, item, renderLabel);
  };
  return (
    <g key={part} {...groupAttributes(part, inherited, attributes)}>
      {mergedLines(marks.filter(isLine), inherited)}
      {marks.filter(isText).map((text) => hideIfCovered(text, paint(text)))}
      {part === "labels" && standInElements(layout, inherited)}
    </g>
  );
}

/** The labels that stand in for covered ones. They go in the labels' group, to take its style. */
export const standInElements = ({ standIns }: AxisLayout, inherited: Inherited): ReactNode =>
  standIns?.map(({ labels, passing }, i) => (
    <g key={i} data-passing={passing ? "" : undefined}>
      {labels.map((label) => textElement(label, inherited))}
    </g>
  ));

/**
 * Whether a part answers to the pointer. Its `encode` block may say so. If no block does and there
 * is a handler, the `fallback` part answers: an axis's labels, or the lines of a `Grid`.
 */
export function isInteractive(
  { interactive }: AxisLayout,
  part: AxisPart | "axis",
  { onItemClick, onItemHover }: InteractionProps,
  fallback: AxisPart = "labels",
): boolean {
  return (
    interactive[part]?.on ??
    (part === fallback &&
      !!(onItemClick || onItemHover) &&
      !Object.values(interactive).some(({ on }) => on))
  );
}

/** Throws for the prop that made a part interactive, in an app that left that feature out. */
export function refuseInteraction(part: AxisPart | "axis", handlers: InteractionProps): never {
  const prop = (["onItemClick", "onItemHover"] as const).find((name) => handlers[name]);
  return prop
    ? missingFeature("interaction", prop, handlers[prop])
    : missingFeature("interaction", `encode.${part}`, "interactive");
}

/** An axis seldom has more styles of text than this. */
const TEXT_STYLES = 8;

/**
 * A server measures text by a table of Arial's widths. Its SVG may be drawn by a renderer whose own
 * "sans-serif" is wider, and the labels would then collide. So the texts name the measured font.
 */
export function withNamedFont(layout: AxisLayout): AxisLayout {
  // Marks that shared a style object must go on sharing one, for their group to take it.
  const named = cached(TEXT_STYLES, (style: MarkStyle) => ({
    ...style,
    fontFamily: ESTIMATED_FONT,
  }));
  const name = (mark: AxisMark): AxisMark =>
    mark.style.fontFamily === GENERIC_FONT ? { ...mark, style: named(mark.style) } : mark;
  const parts = PART_FIELDS.map((field) => [field, layout[field]?.map(name)]);
  return { ...layout, ...Object.fromEntries(parts) };
}
