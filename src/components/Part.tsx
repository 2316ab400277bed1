"use client";
import { useMemo, type ReactElement, type SVGProps } from "react";
import type { InteractionProps } from "../hooks/props.js";
import { useRovingFocus } from "../hooks/useRovingFocus.js";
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

interface InteractivePartProps {
  layout: AxisLayout;
  part: AxisPart;
  interaction: InteractionProps;
  attributes?: GroupProps;
}

function InteractivePart({
  layout,
  part,
  interaction,
  attributes,
}: InteractivePartProps): ReactElement {
  const marks: AxisMark[] = layout[part];
  const horizontal = isHorizontal(layout.orient);
  // Hover states count too: an opacity on the group would multiply with theirs.
  const inherited = useMemo(
    () => inheritedBy(marks.flatMap((mark) => [mark, mark.hover ?? mark])),
    [marks],
  );
  const { stop, group } = useRovingFocus(
    marks.filter(({ leaving }) => !leaving),
    horizontal,
  );
  // What is hidden from screen readers must not take the focus.
  const focusable = part === "labels" && layout.description !== undefined;
  const toolbar = focusable && {
    ...group,
    role: "toolbar",
    "aria-label": layout.title[0]?.lines.join(" "),
    "aria-orientation": horizontal ? ("horizontal" as const) : ("vertical" as const),
  };
  return (
    <g {...groupAttributes(part, inherited)} {...toolbar} {...attributes}>
      {marks.map((mark, i) => (
        <InteractiveMark
          key={mark.key}
          {...interaction}
          renderLabel={part === "labels" ? interaction.renderLabel : undefined}
          mark={mark}
          part={part}
          name={layout.interactive[part]?.name}
          inherited={inherited}
          tabIndex={focusable ? (i === stop ? 0 : -1) : undefined}
        />
      ))}
    </g>
  );
}

/** One part's group. `attributes` make it the root of a lone `Grid` or `AxisTitle`, which is there even when it is empty. */
export function partElement(
  layout: AxisLayout,
  part: AxisPart,
  interaction: InteractionProps,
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
  const draw = (text: AxisText): ReactElement =>
    renderLabel
      ? labelElement(
          text,
          inherited,
          { ...text.datum, part, name: layout.interactive[part]?.name },
          renderLabel,
        )
      : textElement(text, inherited);
  return (
    <g key={part} {...groupAttributes(part, inherited)} {...attributes}>
      {part === "labels" || part === "title" ? (
        layout[part].map(draw)
      ) : part === "groups" ? (
        <>
          {mergedLines(marks.filter(isLine), inherited)}
          {marks.filter(isText).map(draw)}
        </>
      ) : (
        mergedLines(layout[part], inherited)
      )}
    </g>
  );
}
