"use client";
import type { ReactElement } from "react";
import type { AxisLayout } from "../../axis/layout.js";
import { NO_DATUM, type AxisLine, type Bounds } from "../../axis/marks/mark.js";
import { isHorizontal } from "../../base/sides.js";
import { rectOf } from "../../react/paint/marks.js";
import type { MarkerInteraction } from "../../react/props.js";
import { usePressable } from "../interaction/usePressable.js";
import { useRovingFocus } from "../interaction/useRovingFocus.js";
import { isBand, type Located } from "./locate.js";
import type { AxisMarker } from "./props.js";

// With `onMarkerClick` or `onMarkerHover`, each marker gets invisible boxes that take the pointer
// and the focus. They are wider than its line, which would be too thin to hit.

/**
 * The boxes of one marker. It has the fields of a mark only for `useRovingFocus`, which goes by
 * position, so its x and y are its place in the keyboard's order.
 */
interface Target extends AxisLine {
  /** What screen readers call it. */
  name: string;
  boxes: Bounds[];
  /** What is tinted while it is pointed at. */
  lit: Bounds;
}

/**
 * A line answers within this many pixels on either side, which makes a target that a finger can
 * hit.
 */
const REACH = 12;
/** The pixels that are tinted on either side of a line while it is pointed at. */
const GLOW = 3;

/**
 * The targets of an axis's markers. Bands come first, so that a line within one is above it. A
 * band that is `aboveMarks` answers at its edges only, and leaves the marks their own events.
 */
function targetsOf({ markers, captions = [], badges = [], orient, zindex }: AxisLayout): Target[] {
  if (!markers) return [];
  const { located, area, spoken } = markers;
  const horizontal = isHorizontal(orient);
  const aboveMarks = zindex > 0;
  const strip = (from: number, to: number): Bounds =>
    horizontal ? { ...area, x1: from, x2: to } : { ...area, y1: from, y2: to };
  const lines = located.filter((marker) => !isBand(marker));

  /** Where two lines are close, their targets meet half way between them. */
  const aroundLine = ({ from: at }: Located, i: number): Bounds[] => [
    strip(
      Math.max(at - REACH, (at + (lines[i - 1]?.from ?? -Infinity)) / 2),
      Math.min(at + REACH, (at + (lines[i + 1]?.from ?? Infinity)) / 2),
    ),
  ];

  function overBand({ from, to }: Located): Bounds[] {
    const lack = Math.max(0, REACH - (to - from) / 2);
    return aboveMarks && !lack
      ? [strip(from, from + REACH), strip(to - REACH, to)]
      : [strip(from - lack, to + lack)];
  }

  const shapes = [
    ...located.filter(isBand).map((band) => [band, overBand(band)] as const),
    ...lines.map((line, i) => [line, aroundLine(line, i)] as const),
  ];
  return shapes.map(([marker, boxes], order) => {
    const { key, from, to, values } = marker;
    const texts = [...captions, ...badges].filter((text) => text.key === key);
    const glow = isBand(marker) ? 0 : GLOW;
    return {
      key,
      datum: { ...NO_DATUM, value: values[0], index: order },
      x: order,
      y: order,
      x2: order,
      y2: order,
      style: {},
      name: spoken.items[key],
      boxes: [...boxes, ...texts.map(({ bounds }) => bounds)],
      lit: strip(from - glow, to + glow),
    };
  });
}

/** The tint of a marker that the pointer or the focus is on. */
const LIT_OPACITY = 0.1;

interface MarkerTargetProps extends MarkerInteraction {
  target: Target;
  tabIndex: number | undefined;
}

function MarkerTarget(props: MarkerTargetProps): ReactElement {
  const { target, tabIndex, markers, onMarkerHover, onMarkerClick } = props;
  // The handler is given the marker of this render. The layout may be kept from an earlier one,
  // whose markers were equal but were other objects.
  const marker = markers?.[Number(target.key)] as AxisMarker;
  const { hovered, focused, pointer, keyboard } = usePressable(
    marker,
    onMarkerHover,
    onMarkerClick,
  );
  return (
    <g
      {...pointer}
      {...keyboard}
      tabIndex={tabIndex}
      aria-label={target.name}
      // A press must not focus the target. That would show a ring, and take the keys away from a
      // zoom or a pointer in the same plot.
      onPointerDown={undefined}
      onMouseDown={(event) => event.preventDefault()}
    >
      {target.boxes.map((box, i) => (
        <rect key={i} {...rectOf(box)} />
      ))}
      {(hovered || focused) && (
        <rect
          {...rectOf(target.lit)}
          fill={marker?.color ?? "currentColor"}
          opacity={LIT_OPACITY}
          pointerEvents="none"
        />
      )}
    </g>
  );
}

interface MarkerTargetsProps extends MarkerInteraction {
  layout: AxisLayout;
}

/**
 * What the pointer and the keyboard can reach of an axis's markers. Together they are one tab stop.
 */
export function MarkerTargets({ layout, ...interaction }: MarkerTargetsProps): ReactElement {
  const horizontal = isHorizontal(layout.orient);
  const targets = targetsOf(layout);
  const { stop, group } = useRovingFocus(targets, horizontal);
  // What is hidden from screen readers must not take the focus.
  const focusable = layout.description !== undefined;
  const tabIndexOf = (index: number): number => (index === stop ? 0 : -1);
  return (
    <g
      data-part="marker-targets"
      role="toolbar"
      aria-label={layout.markers?.spoken.name}
      aria-orientation={horizontal ? "horizontal" : "vertical"}
      fill="none"
      pointerEvents="all"
      {...group}
    >
      {targets.map((target, i) => (
        <MarkerTarget
          key={target.key}
          {...interaction}
          target={target}
          tabIndex={focusable ? tabIndexOf(i) : undefined}
        />
      ))}
    </g>
  );
}
