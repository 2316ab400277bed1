"use client";
import { useMemo, useState, type ReactElement, type ReactNode, type Ref } from "react";
import { drawingsOf } from "../../axis/drawing.js";
import type { AxisLayout } from "../../axis/layout.js";
import { PARTS, type AxisMark, type AxisPart, type MarkStyle } from "../../axis/marks/mark.js";
import { cached } from "../../base/cache.js";
import { missingFeature } from "../../base/errors.js";
import { extensionOf } from "../../base/scales/extension.js";
import type { AnyScale } from "../../base/scales/types.js";
import { ESTIMATED_FONT, GENERIC_FONT } from "../../base/text/measure.js";
import type { AllFeatures, HiddenMarks, PartInteraction } from "../features.js";
import type { PageEnvironment } from "../measure/useEnvironment.js";
import { estimateOnServer } from "../measure/useMeasurer.js";
import type { InteractionProps, RootProps, SplitProps, ViewProps } from "../props.js";
import { translate, UPRIGHT_TEXT } from "./marks.js";
import { isInteractive, partElement, refuseInteraction } from "./parts.js";

const TEXT_STYLES = 8;

/** A file from a server is drawn by any renderer, whose own sans-serif may be wider than the table says. */
function withNamedFont(layout: AxisLayout): AxisLayout {
  // Marks that shared a style must go on sharing it.
  const named = cached(TEXT_STYLES, (style: MarkStyle) => ({
    ...style,
    fontFamily: ESTIMATED_FONT,
  }));
  const name = <Mark extends AxisMark>(mark: Mark): Mark =>
    mark.style.fontFamily === GENERIC_FONT ? { ...mark, style: named(mark.style) } : mark;
  const { labels, groups, title, markers } = layout;
  return {
    ...layout,
    labels: labels.map(name),
    groups: groups.map(name),
    title: title.map(name),
    factor: layout.factor?.map(name),
    extra: layout.extra?.map(name),
    markers: markers && {
      ...markers,
      labels: markers.labels.map(name),
      badges: markers.badges.map((badge) => ({ ...badge, text: name(badge.text) })),
    },
  };
}

function withoutMotion(layout: AxisLayout): AxisLayout {
  if (layout.transition > 0) missingFeature("transitions", "transition", layout.transition);
  return layout;
}

/** The layout as it is to be painted now. */
export function usePaintedLayout(
  target: AxisLayout,
  props: ViewProps,
  { measure, owner, features }: PageEnvironment,
): AxisLayout {
  const [useMotion] = useState(
    () => (features as AllFeatures).transitions?.useLayout ?? withoutMotion,
  );
  const layout = useMotion(target, props, owner);
  const estimated = measure === estimateOnServer && !props.measureText;
  return estimated ? withNamedFont(layout) : layout;
}

interface AxisViewProps {
  layout: AxisLayout;
  /** What the layout was made from. */
  props: ViewProps;
  environment: PageEnvironment;
  interaction: SplitProps["interaction"];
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
  features: AllFeatures,
  skipped?: readonly AxisPart[],
): ReactNode[] {
  const { markers } = layout;
  const parts = PARTS.filter((part) => layout[part].length && !skipped?.includes(part)).map(
    (part) => partElement(layout, part, interaction),
  );
  if (layout.factor) parts.push(partElement(layout, "factor" as AxisPart, interaction));
  if (markers)
    parts.push(features.markers?.paint(bandsApart ? { ...markers, bands: [] } : markers));
  return parts;
}

/** The root's encoding, then the user's attributes. */
function plainRoot(layout: AxisLayout, interaction: InteractionProps, root: RootProps): RootProps {
  if (layout.interactive.axis?.on) refuseInteraction("axis", interaction);
  return { ...layout.root.style, ...root };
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
  const features = environment.features as AllFeatures;
  const { interaction: feature } = features;
  const { x, y, description } = layout;
  const { onItemClick, onItemHover, isItemPressed, renderLabel } = interaction;
  const operable = isInteractive(layout, "labels", interaction);
  const hiddenLabels = useMemo(
    () =>
      givenHidden ?? (operable ? feature?.hiddenLabelsOf(target, props, environment) : undefined),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `target` changes with the content of the other two
    [givenHidden, operable, target],
  );
  const skipped = props.variant?.paints;
  const parts = useMemo(
    () =>
      partsOf(
        layout,
        { onItemClick, onItemHover, isItemPressed, renderLabel, hiddenLabels, feature },
        bandsApart,
        features,
        skipped,
      ),
    [
      layout,
      onItemClick,
      onItemHover,
      isItemPressed,
      renderLabel,
      hiddenLabels,
      feature,
      bandsApart,
      features,
      skipped,
    ],
  );
  const [useRoot] = useState(() => feature?.useRoot ?? plainRoot);
  const attributes = useRoot(layout, interaction, root);

  // A symbol's content is hidden from screen readers, so labels and markers that can be operated need a group.
  const Targets = interaction.markers && layout.markers && features.markers?.Targets;
  const role = renderLabel || operable || Targets ? "group" : "graphics-symbol";
  const spoken = description !== undefined;
  const paint = drawingsOf(extensionOf(givenScale(props)), props).reduce(
    (usual, { paint }) => (paint ? (shown: AxisLayout) => paint(shown, usual) as ReactNode : usual),
    (shown: AxisLayout): ReactNode =>
      shown === layout
        ? parts
        : partsOf(shown, { ...interaction, hiddenLabels, feature }, bandsApart, features),
  );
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
      {props.variant?.paint(layout) as ReactNode}
      {paint(layout)}
      {Targets && <Targets layout={layout} {...interaction} />}
    </g>
  );
}
