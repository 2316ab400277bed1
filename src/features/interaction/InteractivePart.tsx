"use client";
import { memo, useMemo, type ReactElement } from "react";
import type { AxisLayout } from "../../axis/layout.js";
import {
  isShortened,
  isText,
  type AxisMark,
  type AxisPart,
  type AxisText,
  type Bounds,
} from "../../axis/marks/mark.js";
import { isHorizontal } from "../../base/sides.js";
import type { HiddenMarks } from "../../react/features.js";
import {
  groupAttributes,
  inheritedBy,
  labelElement,
  lineElement,
  pathOf,
  placeText,
  rectOf,
  targetElement,
  type GroupProps,
  type Inherited,
} from "../../react/paint/marks.js";
import { standInElements } from "../../react/paint/painter.js";
import type { AxisItem, InteractionProps } from "../../react/props.js";
import { labelTargets, placedIn } from "./targets.js";
import { usePressable } from "./usePressable.js";
import { useRovingFocus } from "./useRovingFocus.js";

// Takes over from the painter for a part that is interactive. Each mark is then a group of its own,
// with an invisible target that is easy to hit.

/**
 * The width of the invisible stroke that makes a thin line easy to hit. Its colour is
 * "transparent", because WebKit never hits a stroke of "none".
 */
const HIT_WIDTH = 10;
const RING_RADIUS = 2;

const spokenText = (text: AxisText): string | undefined =>
  text.spoken ?? (isShortened(text) ? text.tooltip : text.lines.join(" "));

const slanted = (mark: AxisMark): AxisText | undefined =>
  isText(mark) && mark.angle ? mark : undefined;

/**
 * What the pointer hits: a label's `area`, or else the mark itself. A text is `placed` if the group
 * around it has its position and angle.
 */
function targetOf(
  mark: AxisMark,
  area: Bounds | undefined,
  placed: boolean,
  focused: boolean,
): ReactElement {
  if (!isText(mark))
    return (
      <path
        d={pathOf(mark)}
        stroke="transparent"
        strokeWidth={HIT_WIDTH}
        strokeDasharray="none"
        pointerEvents="stroke"
      />
    );
  return targetElement(mark, {
    ...(area && rectOf(area)),
    transform: placed ? undefined : placeText(mark),
    rx: RING_RADIUS,
    pointerEvents: "all",
    stroke: focused ? "currentColor" : "none",
  });
}

interface InteractiveMarkProps extends InteractionProps {
  mark: AxisMark;
  part: AxisPart;
  name: string | undefined;
  inherited: Inherited;
  /** The target of a label, which is larger than its text. */
  area?: Bounds;
  /** Set for labels, which the keyboard can reach. */
  tabIndex?: number;
}

/** One mark with its own hover state, so that hovering it renders nothing else. */
const InteractiveMark = memo(function InteractiveMark(props: InteractiveMarkProps): ReactElement {
  const { mark, part, name, inherited, tabIndex, onItemClick, onItemHover, renderLabel } = props;
  const item: AxisItem = { ...mark.datum, part, name };
  const { hovered, focused, pointer, keyboard } = usePressable(item, onItemHover, onItemClick);
  const shown = ((hovered || focused) && mark.hover) || mark;
  const focusable = tabIndex !== undefined && {
    tabIndex,
    ...keyboard,
    "aria-pressed": props.isItemPressed?.(item),
    "aria-label": isText(mark) ? spokenText(mark) : undefined,
  };

  // The browser draws its focus ring as a box in the coordinates of the focused element. For the
  // ring to slant with a label, the group has to be what is rotated.
  const slant = focusable ? slanted(mark) : undefined;

  // The target stays where the mark is at rest. If it followed a hover style that moves the mark,
  // the pointer would fall off it, and the mark would flicker.
  return (
    <g
      {...pointer}
      {...focusable}
      visibility={isText(mark) && mark.covered ? "hidden" : undefined}
      transform={slant && placeText(slant)}
      cursor={(mark.style.cursor as string) ?? pointer.cursor}
    >
      {targetOf(mark, props.area, !!slant, focused)}
      {isText(shown)
        ? labelElement(slant ? placedIn(slant, shown) : shown, inherited, item, renderLabel)
        : lineElement(shown, inherited)}
    </g>
  );
});

/**
 * The group carries the style of its marks at rest, so that its class beats that. It leaves out what
 * a hovered mark could not undo: an attribute that the mark lacks, and an opacity.
 */
function inheritedAtRest(marks: readonly AxisMark[]): Inherited {
  const { style, anchor } = inheritedBy(marks);
  const canCarry = ([name, value]: [string, unknown]): boolean =>
    marks.every(
      ({ hover }) =>
        !hover || (name === "opacity" ? hover.style.opacity === value : name in hover.style),
    );
  return { style: Object.fromEntries(Object.entries(style).filter(canCarry)), anchor };
}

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
  const inherited = useMemo(() => inheritedAtRest(marks), [marks]);
  const band = hiddenLabels?.band;
  const areas = useMemo(
    () => (part === "labels" ? labelTargets(marks as AxisText[], horizontal, band) : []),
    [part, marks, horizontal, band],
  );
  // What is hidden from screen readers must not take the focus.
  const focusable = part === "labels" && layout.description !== undefined;
  const toolbar = focusable && {
    ...group,
    role: "toolbar",
    "aria-label": layout.spoken?.labels,
    "aria-orientation": horizontal ? ("horizontal" as const) : ("vertical" as const),
  };
  const tabIndexOf = (index: number): number => (index === stop ? 0 : -1);
  return (
    <g {...groupAttributes(part, inherited, { ...toolbar, ...attributes })}>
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
          area={areas[i]}
          tabIndex={focusable ? tabIndexOf(i) : undefined}
        />
      ))}
      {part === "labels" && standInElements(layout, inherited)}
    </g>
  );
}
