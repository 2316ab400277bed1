"use client";
import { useMemo, type ReactElement } from "react";
import type { InteractionProps } from "../../hooks/props.js";
import { useRovingFocus, type HiddenMarks } from "../../hooks/useRovingFocus.js";
import type { AxisLayout } from "../../layout/result.js";
import type { AxisPart } from "../../marks/mark.js";
import { isHorizontal } from "../../shared/sides.js";
import { groupAttributes, inheritedBy, type GroupProps } from "../marks.js";
import { InteractiveMark } from "./InteractiveMark.js";

interface InteractivePartProps {
  layout: AxisLayout;
  part: AxisPart;
  interaction: InteractionProps & { hiddenLabels?: HiddenMarks };
  attributes?: GroupProps;
}

/** A part whose marks answer to the pointer, and if they are labels, to the keyboard. */
export function InteractivePart({
  layout,
  part,
  interaction,
  attributes,
}: InteractivePartProps): ReactElement {
  const horizontal = isHorizontal(layout.orient);
  const { hiddenLabels, renderLabel, onItemClick, onItemHover, isItemPressed } = interaction;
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
          onItemClick={onItemClick}
          onItemHover={onItemHover}
          isItemPressed={onItemClick && isItemPressed}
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
