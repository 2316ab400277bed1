"use client";
import {
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
  type Ref,
} from "react";
import { drawingsOf, type Drawing } from "../../axis/drawing.js";
import type { AxisLayout } from "../../axis/layout.js";
import { missingFeature } from "../../base/errors.js";
import { extensionOf } from "../../base/scales/extension.js";
import type { AnyScale } from "../../base/scales/types.js";
import type { HiddenMarks } from "../features.js";
import type { PageEnvironment } from "../measure/useEnvironment.js";
import { estimateOnServer } from "../measure/useMeasurer.js";
import type { InteractionProps, RootProps, SplitProps, ViewProps } from "../props.js";
import { useCovers } from "./coveredLabels.js";
import {
  isInteractive,
  paintParts,
  refuseInteraction,
  rootAttributes,
  withNamedFont,
  type Painting,
} from "./painter.js";

// The behaviour around the painter: an axis moves to a new layout, answers to the pointer, and
// hides the labels that a badge covers.

interface AxisViewProps {
  layout: AxisLayout;
  /** What the layout was made from. */
  props: ViewProps;
  environment: PageEnvironment;
  interaction: SplitProps["interaction"];
  root: RootProps;
  rootRef?: Ref<SVGGElement>;
  /** Renders the axis's children, given the layout as it is painted at this moment. */
  nested?: (painted: AxisLayout) => ReactNode;
  /** The thinned labels that the keyboard can reach. A straight axis works them out itself. */
  hiddenLabels?: HiddenMarks;
  bandsApart?: Painting["bandsApart"];
}

/** Shows an axis that is already laid out. */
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
  const ref = useRef<SVGGElement>(null);
  useImperativeHandle(rootRef, () => ref.current as SVGGElement, []);
  const layout = usePaintedLayout(target, props, environment);
  const covers = useCovers(ref, target);
  const features = environment.features;
  const { interaction: feature } = features;
  const { onItemClick, onItemHover, isItemPressed, renderLabel } = interaction;
  const operable = isInteractive(layout, "labels", interaction);
  const hiddenLabels = useMemo(
    () =>
      givenHidden ?? (operable ? feature?.hiddenLabelsOf(target, props, environment) : undefined),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `target` changes with the content of the other two
    [givenHidden, operable, target],
  );

  const partInteraction = useMemo(
    () => ({ onItemClick, onItemHover, isItemPressed, renderLabel, hiddenLabels, feature }),
    [onItemClick, onItemHover, isItemPressed, renderLabel, hiddenLabels, feature],
  );
  const drawings = paintersOf(props);
  const parts = useMemo(
    () =>
      paintParts(
        covers.reduce((shown, { apply }) => apply(shown), layout),
        { features, interaction: partInteraction, drawings, bandsApart },
      ),
    [layout, covers, features, partInteraction, drawings, bandsApart],
  );

  const [useRoot] = useState(() => feature?.useRoot ?? plainRoot);
  const attributes = useRoot(layout, interaction, root);
  const Targets = interaction.markers && layout.markers && features.markers?.Targets;
  const open = !!(renderLabel || operable || Targets);
  return (
    <g {...rootAttributes(layout, attributes, open)} ref={ref}>
      {nested?.(layout)}
      {parts}
      {Targets && <Targets layout={layout} {...interaction} />}
    </g>
  );
}

const NO_DRAWINGS: Drawing[] = [];

/**
 * The drawings that paint. If there is any, the list is new on each render, and so the axis is
 * painted again: the `draw` of a user's Chart.js class may read anything.
 */
function paintersOf(props: ViewProps): Drawing[] {
  const scale = typeof props.scale === "string" ? props.scales?.[props.scale] : props.scale;
  const painters = drawingsOf(extensionOf(scale as AnyScale), props).filter(({ paint }) => paint);
  return painters.length ? painters : NO_DRAWINGS;
}

/**
 * Stands in for the `interaction` feature: the root has its encoding, then the user's attributes.
 */
function plainRoot(layout: AxisLayout, interaction: InteractionProps, root: RootProps): RootProps {
  if (layout.interactive.axis?.on) refuseInteraction("axis", interaction);
  return { ...layout.root.style, ...root };
}

/** Stands in for the `transitions` feature. */
function withoutMotion(layout: AxisLayout): AxisLayout {
  if (layout.transition > 0) missingFeature("transitions", "transition", layout.transition);
  return layout;
}

/** The layout to paint at this moment, which during a transition is on its way to `target`. */
export function usePaintedLayout(
  target: AxisLayout,
  props: ViewProps,
  { measure, owner, features }: PageEnvironment,
): AxisLayout {
  const [useMotion] = useState(() => features.transitions?.useLayout ?? withoutMotion);
  const layout = useMotion(target, props, owner);
  const estimated = measure === estimateOnServer && !props.measureText;
  return estimated ? withNamedFont(layout) : layout;
}
