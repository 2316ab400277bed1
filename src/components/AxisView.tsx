"use client";
import {
  useMemo,
  type MouseEvent,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
  type Ref,
} from "react";
import type { AxisItem, InteractionProps, RootProps, ViewProps } from "../hooks/props.js";
import type { PageEnvironment } from "../hooks/useEnvironment.js";
import { useHover } from "../hooks/useHover.js";
import { usePaintedLayout } from "../hooks/usePaintedLayout.js";
import type { HiddenMarks } from "../hooks/useRovingFocus.js";
import type { AxisExtension } from "../layout/axisExtension.js";
import type { AxisLayout } from "../layout/result.js";
import { NO_DATUM, PARTS } from "../marks/mark.js";
import { extensionOf } from "../scales/extension.js";
import type { AnyScale } from "../scales/shape.js";
import { hiddenLabelsOf } from "./hiddenLabels.js";
import { markersElement } from "./Markers.js";
import { translate, UPRIGHT_TEXT } from "./marks.js";
import { isInteractive, partElement, type PartInteraction } from "./Part.js";

interface AxisViewProps {
  layout: AxisLayout;
  /** What the layout was made from. */
  props: ViewProps;
  environment: PageEnvironment;
  interaction: InteractionProps;
  root: RootProps;
  rootRef?: Ref<SVGGElement>;
  /** Draws what is nested, given the layout as it is painted now. */
  nested?: (painted: AxisLayout) => ReactNode;
  /** The labels that the keyboard can reach, for an axis that is not straight. */
  hiddenLabels?: HiddenMarks;
  /** Whether the markers' bands are painted elsewhere: under the marks. */
  bandsApart?: boolean;
}

/** The user's transform applies to the axis as it is placed. */
export const composeTransform = (user: string | undefined, x: number, y: number): string =>
  (user ? `${user} ` : "") + translate(x, y);

const givenScale = ({ scale, scales }: ViewProps): AnyScale =>
  (typeof scale === "string" ? scales?.[scale] : scale) as AnyScale;

function partsOf(
  layout: AxisLayout,
  interaction: PartInteraction,
  bandsApart: boolean | undefined,
): ReactNode[] {
  const { markers } = layout;
  const parts = PARTS.filter((part) => layout[part].length).map((part) =>
    partElement(layout, part, interaction),
  );
  if (markers) parts.push(markersElement(bandsApart ? { ...markers, bands: [] } : markers));
  return parts;
}

/** The root's encoding, then the user's attributes, then the handlers of an axis that is interactive as a whole. */
function useRootAttributes(
  layout: AxisLayout,
  interaction: InteractionProps,
  root: RootProps,
): RootProps {
  const { onItemClick, onItemHover } = interaction;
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
  return { ...((hover.hovered && layout.root.hover) || layout.root.style), ...root, ...handlers };
}

/** Paints a layout: the root with its accessible name, and a group for each part. */
export function AxisView({
  layout: target,
  props,
  environment,
  interaction,
  root,
  rootRef,
  nested,
  hiddenLabels: givenHidden,
  bandsApart,
}: AxisViewProps): ReactElement {
  const layout = usePaintedLayout(target, props, environment);
  const { x, y, description } = layout;
  const { onItemClick, onItemHover, renderLabel } = interaction;
  const operable = isInteractive(layout, "labels", interaction);
  const hiddenLabels = useMemo(
    () => givenHidden ?? (operable ? hiddenLabelsOf(target, props, environment) : undefined),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `target` changes with the content of the other two
    [givenHidden, operable, target],
  );
  const parts = useMemo(
    () => partsOf(layout, { onItemClick, onItemHover, renderLabel, hiddenLabels }, bandsApart),
    [layout, onItemClick, onItemHover, renderLabel, hiddenLabels, bandsApart],
  );
  const attributes = useRootAttributes(layout, interaction, root);

  // A symbol's content is hidden from screen readers, so labels that can be operated need a group.
  const role = renderLabel || operable ? "group" : "graphics-symbol";
  const spoken = description !== undefined;
  const { draw } = extensionOf<AxisExtension>(givenScale(props));
  return (
    <g
      data-axis={layout.orient}
      {...UPRIGHT_TEXT}
      role={spoken ? role : undefined}
      aria-roledescription={spoken ? "axis" : undefined}
      aria-label={description}
      aria-hidden={!spoken || undefined}
      {...attributes}
      ref={rootRef}
      transform={composeTransform(root.transform, x, y)}
    >
      {nested?.(layout)}
      {draw ? (
        <g transform={translate(-x, -y)}>
          {draw(<g transform={translate(x, y)}>{parts}</g>, layout) as ReactNode}
        </g>
      ) : (
        parts
      )}
    </g>
  );
}
