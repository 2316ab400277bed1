"use client";
import type { MouseEvent, PointerEvent } from "react";
import type { Environment, InternalProps } from "../../axis/features.js";
import type { AxisLayout } from "../../axis/layout.js";
import { layoutWith } from "../../axis/layoutAxis.js";
import { distance, uprightBounds } from "../../axis/marks/geometry.js";
import { NO_DATUM, type AxisText } from "../../axis/marks/mark.js";
import { endAlong, startAlong } from "../../axis/steps/side.js";
import { clamp } from "../../base/numbers.js";
import {
  findScale,
  isDiscrete,
  outToPlot,
  readScale,
  type ScaleInfo,
} from "../../base/scales/read.js";
import { isHorizontal } from "../../base/sides.js";
import type { HiddenMarks } from "../../react/features.js";
import type { AxisItem, InteractionProps, RootProps } from "../../react/props.js";
import { InteractivePart } from "./InteractivePart.js";
import { useHover } from "./usePressable.js";

// The `interaction` feature: marks that answer to the pointer, and labels that the keyboard can
// reach. That includes the categories whose labels were thinned out, which show while they have the
// focus.

/** The least gap between a label that the focus reveals and those that stay. */
const CLEARANCE = 4;
/** Slanted labels are clear of each other at this many line heights apart. */
const SLANTED_PITCH = 1.5;

/**
 * With these props an axis shows every label. Markers are left out, as their badges hide labels.
 */
const UNTHINNED = {
  tickCount: undefined,
  labelOverlap: false,
  labelBound: false,
  markers: undefined,
};

/**
 * Moves a revealed label inward if it would pass the others at an end, since the margins have room
 * only for those that are shown.
 */
function keptWithin(label: AxisText, { orient, overhang }: AxisLayout, scale: ScaleInfo): AxisText {
  const { low, high } = outToPlot(scale);
  const horizontal = isHorizontal(orient);
  const least = low - overhang[0] - startAlong(horizontal, label);
  const most = high + overhang[1] - endAlong(horizontal, label);
  const shift = clamp(0, least, most);
  const [x, y] = horizontal ? [label.x + shift, label.y] : [label.x, label.y + shift];
  return { ...label, x, y, bounds: uprightBounds(x, y, label.angle, label.box) };
}

/**
 * Lets the keyboard reach the categories that thinning has left out. They are laid out only when an
 * arrow key first asks for them.
 */
function hiddenLabelsOf(
  layout: AxisLayout,
  props: InternalProps,
  environment: Environment,
): HiddenMarks | undefined {
  const scale = findScale(props.scale, props.scales, "scale");
  if (!isDiscrete(scale)) return undefined;
  const labelsWith = (changes: Partial<InternalProps>): AxisText[] =>
    layoutWith({ ...props, ...UNTHINNED, ...changes }, environment).labels;
  let labels: AxisText[] | undefined;
  const all = (): AxisText[] => (labels ??= labelsWith({ fit: false }));
  return {
    all,
    band: readScale(scale).source.step?.(),
    reveal(key, shown) {
      const plain = all().find((label) => label.key === key);
      if (!plain) return undefined;
      const angle = (shown[0] as AxisText | undefined)?.angle;
      const values = [plain.datum.value] as InternalProps["values"];
      const [fitted = plain] = labelsWith({ values, ...(angle && { labelAngle: angle }) });
      const placed = angle ? fitted : keptWithin(fitted, layout, readScale(scale));
      return { ...placed, key, datum: plain.datum };
    },
    covers(revealed, other) {
      const [a, b] = [revealed, other] as AxisText[];
      if (a.angle)
        return Math.hypot(a.x - b.x, a.y - b.y) < SLANTED_PITCH * a.lineHeight * a.lines.length;
      return distance(a.bounds, b.bounds) < CLEARANCE;
    },
  };
}

/**
 * The attributes of the root: its encoding, then the user's, then the handlers of an axis that is
 * interactive as a whole. The user's own handlers run first.
 */
function useInteractiveRoot(
  layout: AxisLayout,
  { onItemClick, onItemHover }: InteractionProps,
  root: RootProps,
): RootProps {
  const { axis } = layout.interactive;
  const item = (): AxisItem => ({ ...NO_DATUM, part: "axis", name: axis?.name });
  const hover = useHover((over, event) => onItemHover?.(over ? item() : null, event));
  const handlers = axis?.on && {
    onPointerEnter: (event: PointerEvent<SVGGElement>) =>
      [root.onPointerEnter, hover.onPointerEnter].forEach((handle) => handle?.(event)),
    onPointerLeave: (event: PointerEvent<SVGGElement>) =>
      [root.onPointerLeave, hover.onPointerLeave].forEach((handle) => handle?.(event)),
    onClick(event: MouseEvent<SVGGElement>) {
      root.onClick?.(event);
      onItemClick?.(item(), event);
    },
  };
  return { ...((hover.hovered && layout.root.hover) || layout.root.style), ...root, ...handlers };
}

export const interaction = {
  name: "interaction",
  Part: InteractivePart,
  useRoot: useInteractiveRoot,
  hiddenLabelsOf,
} as const;
