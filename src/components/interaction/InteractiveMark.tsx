"use client";
import {
  memo,
  useRef,
  useState,
  type FocusEvent,
  type KeyboardEvent,
  type ReactElement,
} from "react";
import type { AxisItem, InteractionProps } from "../../hooks/props.js";
import { useHover } from "../../hooks/useHover.js";
import { useHoverReport } from "../../hooks/useHoverReport.js";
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
  const radians = (origin.angle * Math.PI) / 180;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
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
  const report = useHoverReport(item, onItemHover);
  const { hovered, ...pointer } = useHover(report);
  const [focused, setFocused] = useState(false);
  const pressed = useRef(false);
  const shown = ((hovered || focused) && mark.hover) || mark;

  function changeFocus(has: boolean, event: FocusEvent): void {
    // A click focuses too, but the pointer has told of that already and will tell when it leaves.
    const byKeyboard = has && !pressed.current;
    pressed.current = false;
    setFocused(byKeyboard);
    if (byKeyboard !== focused) report(byKeyboard, event);
  }

  function activate(event: KeyboardEvent): void {
    if (!onItemClick || (event.key !== "Enter" && event.key !== " ")) return;
    event.preventDefault();
    onItemClick(item, event);
  }

  const keyboard = tabIndex !== undefined && {
    tabIndex,
    role: onItemClick ? "button" : "graphics-symbol",
    "aria-pressed": props.isItemPressed?.(item),
    "aria-label": isText(mark) ? spokenText(mark) : undefined,
    onFocus: (event: FocusEvent) => changeFocus(true, event),
    onBlur: (event: FocusEvent) => changeFocus(false, event),
    onKeyDown: activate,
    onPointerDown: () => (pressed.current = true),
    onPointerCancel: () => (pressed.current = false),
  };

  // The browser's ring is a box in the coordinates of what has the focus. So that slants with its label.
  const slant = keyboard ? slanted(mark) : undefined;

  // The target stays where the mark rests, so that a hover style which moves it cannot make it flicker.
  return (
    <g
      {...pointer}
      {...keyboard}
      transform={slant && placeText(slant)}
      onClick={onItemClick && ((event) => onItemClick(item, event))}
      cursor={(mark.style.cursor as string) ?? (onItemClick && "pointer")}
    >
      {targetOf(mark, !!slant, focused)}
      {isText(shown)
        ? labelElement(slant ? placedIn(slant, shown) : shown, inherited, item, renderLabel)
        : lineElement(shown, inherited)}
    </g>
  );
});
