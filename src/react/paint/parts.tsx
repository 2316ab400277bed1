import type { ReactElement } from "react";
import type { AxisLayout } from "../../axis/layout.js";
import {
  isLine,
  isText,
  type AxisMark,
  type AxisPart,
  type AxisText,
} from "../../axis/marks/mark.js";
import { missingFeature } from "../../base/errors.js";
import type { PartInteraction } from "../features.js";
import type { InteractionProps } from "../props.js";
import {
  groupAttributes,
  inheritedBy,
  labelElement,
  mergedLines,
  textElement,
  type GroupProps,
  type Inherited,
} from "./marks.js";

const NOTHING_INHERITED: Inherited = { style: {} };

/** Whether a part answers to the pointer. With a handler and no part chosen, `fallback` does. */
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

/** Throws for the prop that made a part interactive, where the feature is absent. */
export function refuseInteraction(part: AxisPart | "axis", handlers: InteractionProps): never {
  const prop = (["onItemClick", "onItemHover"] as const).find((name) => handlers[name]);
  return prop
    ? missingFeature("interaction", prop, handlers[prop])
    : missingFeature("interaction", `encode.${part}`, "interactive");
}

/** One part's group. `attributes` make it the root of a lone `Grid` or `AxisTitle`, which is there even when it is empty. */
export function partElement(
  layout: AxisLayout,
  part: AxisPart,
  interaction: PartInteraction,
  attributes?: GroupProps,
): ReactElement | undefined {
  const marks: AxisMark[] = layout[part];
  if (!marks.length)
    return attributes && <g {...groupAttributes(part, NOTHING_INHERITED)} {...attributes} />;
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
  const draw = (text: AxisText): ReactElement => {
    if (!renderLabel) return textElement(text, inherited);
    const item = { ...text.datum, part, name: layout.interactive[part]?.name };
    return labelElement(text, inherited, item, renderLabel);
  };
  return (
    <g key={part} {...groupAttributes(part, inherited)} {...attributes}>
      {mergedLines(marks.filter(isLine), inherited)}
      {marks.filter(isText).map(draw)}
    </g>
  );
}
