"use client";
import type { MouseEvent, PointerEvent } from "react";
import type { AxisItem, InteractionProps, RootProps } from "../../hooks/props.js";
import { useHover } from "../../hooks/useHover.js";
import type { AxisLayout } from "../../layout/result.js";
import { NO_DATUM } from "../../marks/mark.js";

/** The root's encoding, then the user's attributes, then the handlers of an axis that is interactive as a whole. */
export function useInteractiveRoot(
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
