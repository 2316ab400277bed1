"use client";
import { memo, type ReactElement } from "react";
import type { AxisItem, InteractionProps } from "../../hooks/props.js";
import { usePressable } from "../../hooks/usePressable.js";
import { direction } from "../../marks/geometry.js";
import {
  isShortened,
  isText,
  type AxisMark,
  type AxisPart,
  type AxisText,
} from "../../marks/mark.js";
import {
  labelElement,
  lineElement,
  pathOf,
  placeText,
  targetElement,
  type Inherited,
} from "../marks.js";

/** The width of the invisible stroke that makes a thin line easy to hit. It is transparent, because WebKit never hits "none". */
const HIT_WIDTH = 10;
const RING_RADIUS = 2;

const spokenText = (text: AxisText): string | undefined =>
  text.spoken ?? (isShortened(text) ? text.tooltip : text.lines.join(" "));

const slanted = (mark: AxisMark): AxisText | undefined =>
  isText(mark) && mark.angle ? mark : undefined;

/** A text in the coordinates of a group that stands at `origin` and turns with it. */
function placedIn(origin: AxisText, text: AxisText): AxisText {
  const [cos, sin] = direction(origin.angle);
  const [x, y] = [text.x - origin.x, text.y - origin.y];
  return { ...text, x: x * cos + y * sin, y: y * cos - x * sin, angle: text.angle - origin.angle };
}

/** What the pointer hits. A text is `placed` if the group around it has its position and angle. */
function targetOf(mark: AxisMark, placed: boolean, focused: boolean): ReactElement {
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
  /** Set for labels, which the keyboard can reach. */
  tabIndex?: number;
}

/** One mark with its own hover state, so that hovering it renders nothing else. */
export const InteractiveMark = memo(function InteractiveMark(
  props: InteractiveMarkProps,
): ReactElement {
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

  // The browser's ring is a box in the coordinates of what has the focus. So that slants with its label.
  const slant = focusable ? slanted(mark) : undefined;

  // The target stays where the mark rests, so that a hover style which moves it cannot make it flicker.
  return (
    <g
      {...pointer}
      {...focusable}
      transform={slant && placeText(slant)}
      cursor={(mark.style.cursor as string) ?? pointer.cursor}
    >
      {targetOf(mark, !!slant, focused)}
      {isText(shown)
        ? labelElement(slant ? placedIn(slant, shown) : shown, inherited, item, renderLabel)
        : lineElement(shown, inherited)}
    </g>
  );
});
