"use client";
import {
  useMemo,
  type MouseEvent,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
  type Ref,
} from "react";
import type { AxisItem, InteractionProps, RootProps } from "../hooks/props.js";
import { useAnimatedLayout } from "../hooks/useAnimatedLayout.js";
import { useHover } from "../hooks/useHover.js";
import type { InternalProps } from "../layout/props.js";
import type { AxisLayout } from "../layout/result.js";
import { NO_DATUM, PARTS } from "../marks/mark.js";
import type { AnyScale } from "../scales/shape.js";
import { translate } from "./marks.js";
import { isInteractive, partElement } from "./Part.js";

interface AxisViewProps {
  layout: AxisLayout;
  /** What the layout was made from. */
  props: InternalProps;
  interaction: InteractionProps;
  root: RootProps;
  rootRef?: Ref<SVGGElement>;
  /** Draws what is nested, given the layout as it is painted now. */
  nested?: (painted: AxisLayout) => ReactNode;
}

/** The user's transform applies to the axis as it is placed. */
export const composeTransform = (user: string | undefined, x: number, y: number): string =>
  (user ? `${user} ` : "") + translate(x, y);

/** Paints a layout: the root with its accessible name, and a group for each part. */
export function AxisView({
  layout: target,
  props,
  interaction,
  root,
  rootRef,
  nested,
}: AxisViewProps): ReactElement {
  const layout = useAnimatedLayout(target, props);
  const { x, y, description } = layout;
  const { onItemClick, onItemHover, renderLabel } = interaction;
  const parts = useMemo(
    () =>
      PARTS.filter((part) => layout[part].length).map((part) =>
        partElement(layout, part, { onItemClick, onItemHover, renderLabel }),
      ),
    [layout, onItemClick, onItemHover, renderLabel],
  );

  const item = (): AxisItem => ({ ...NO_DATUM, part: "axis", name: layout.interactive.axis?.name });
  const hover = useHover((over, event) => onItemHover?.(over ? item() : null, event));
  const handlers = isInteractive(layout, "axis", interaction) && {
    onPointerEnter: (event: PointerEvent<SVGGElement>) =>
      [root.onPointerEnter, hover.onPointerEnter].forEach((handle) => handle?.(event)),
    onPointerLeave: (event: PointerEvent<SVGGElement>) =>
      [root.onPointerLeave, hover.onPointerLeave].forEach((handle) => handle?.(event)),
    onClick(event: MouseEvent<SVGGElement>) {
      root.onClick?.(event);
      onItemClick?.(item(), event);
    },
  };

  // A symbol's content is hidden from screen readers, so labels that can be operated need a group.
  const role =
    renderLabel || isInteractive(layout, "labels", interaction) ? "group" : "graphics-symbol";
  const spoken = description !== undefined;
  const draw = (
    (typeof props.scale === "string" ? props.scales?.[props.scale] : props.scale) as AnyScale
  ).axiskit?.draw;
  return (
    <g
      data-axis={layout.orient}
      direction="ltr"
      role={spoken ? role : undefined}
      aria-roledescription={spoken ? "axis" : undefined}
      aria-label={description}
      aria-hidden={!spoken || undefined}
      {...((hover.hovered && layout.root.hover) || layout.root.style)}
      {...root}
      {...handlers}
      ref={rootRef}
      transform={composeTransform(root.transform, x, y)}
    >
      {nested?.(layout)}
      {draw ? (
        <g transform={translate(-x, -y)}>
          {draw(<g transform={translate(x, y)}>{parts}</g>) as ReactNode}
        </g>
      ) : (
        parts
      )}
    </g>
  );
}
