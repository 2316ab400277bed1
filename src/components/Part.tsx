"use client";
import { useMemo, type ReactElement, type SVGProps } from "react";
import type { InteractionProps } from "../hooks/props.js";
import { useRovingFocus, type HiddenMarks } from "../hooks/useRovingFocus.js";
import type { AxisLayout } from "../layout/result.js";
import { isLine, isText, type AxisMark, type AxisPart, type AxisText } from "../marks/mark.js";
import { isHorizontal } from "../shared/sides.js";
import { InteractiveMark } from "./InteractiveMark.js";
import { inheritedBy, labelElement, mergedLines, textElement, type Inherited } from "./marks.js";

type GroupProps = SVGProps<SVGGElement>;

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

const PART_NAMES: Partial<Record<AxisPart, string>> = {
  minorTicks: "minor-ticks",
  minorGrid: "minor-grid",
};

const groupAttributes = (part: AxisPart, { style, anchor }: Inherited): GroupProps =>
  Object.assign({ "data-part": PART_NAMES[part] ?? part, textAnchor: anchor }, style);

export interface PartInteraction extends InteractionProps {
  hiddenLabels?: HiddenMarks;
}

interface InteractivePartProps {
  layout: AxisLayout;
  part: AxisPart;
  interaction: PartInteraction;
  attributes?: GroupProps;
}

function InteractivePart({
  layout,
  part,
  interaction,
  attributes,
}: InteractivePartProps): ReactElement {
  const horizontal = isHorizontal(layout.orient);
  const { hiddenLabels, renderLabel, ...handlers } = interaction;
  const { marks, stop, group } = useRovingFocus(layout[part], horizontal, hiddenLabels);
  // Hover states count too: an opacity on the group would multiply with theirs.
  const inherited = useMemo(
    () => inheritedBy(marks.flatMap((mark) => [mark, mark.hover ?? mark])),
    [marks],
  );
  // What is hidden from screen readers must not take the focus.
  const focusable = part === "labels" && layout.description !== undefined;
  const toolbar = focusable && {
    ...group,
    role: "toolbar",
    "aria-label": layout.title[0]?.lines.join(" "),
    "aria-orientation": horizontal ? ("horizontal" as const) : ("vertical" as const),
  };
  const tabIndexOf = (index: number): number => (index === stop ? 0 : -1);
  return (
    <g {...groupAttributes(part, inherited)} {...toolbar} {...attributes}>
      {marks.map((mark, i) => (
        <InteractiveMark
          key={mark.key}
          {...handlers}
          renderLabel={part === "labels" ? renderLabel : undefined}
          mark={mark}
          part={part}
          name={layout.interactive[part]?.name}
          inherited={inherited}
          tabIndex={focusable ? tabIndexOf(i) : undefined}
        />
      ))}
    </g>
  );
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
  if (isInteractive(layout, part, interaction, attributes && part))
    return (
      <InteractivePart
        key={part}
        layout={layout}
        part={part}
        interaction={interaction}
        attributes={attributes}
      />
    );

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
