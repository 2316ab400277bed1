"use client";
import {
  forwardRef,
  useImperativeHandle,
  useMemo,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from "react";
import type { Features } from "../../axis/features.js";
import { checkPixels } from "../../axis/props/resolve.js";
import { AxisError } from "../../base/errors.js";
import { isDiscrete } from "../../base/scales/read.js";
import type { AnyScale, SettleScales } from "../../base/scales/types.js";
import type { AxisKey } from "../../react/children/parent.js";
import type { FrameChildren, FrameKind } from "../../react/children/readChildren.js";
import { isOnFrameScale } from "../../react/children/scaleNames.js";
import { useChildAxes } from "../../react/children/useChildAxes.js";
import { withFallback, type Failure } from "../../react/children/useRounds.js";
import { FRAME_PROPS, frameAttributes } from "../../react/frame/attributes.js";
import { useStillStart } from "../../react/frame/useStillStart.js";
import { useEnvironment, type PageEnvironment } from "../../react/measure/useEnvironment.js";
import { useFrameBox, type FrameBox } from "../../react/measure/useFrameBox.js";
import { translate } from "../../react/paint/marks.js";
import { splitProps, type SplitProps } from "../../react/props.js";
import { useTheme } from "../../react/theme.js";
import { useBrowserEffect } from "../../react/useBrowserEffect.js";
import { useSnapshotMemo } from "../../react/useSnapshotMemo.js";
import { PolarParentContext, PolarPlotContext, type PolarParent } from "./context.js";
import type { Vector } from "./dial.js";
import { layoutPolar, type PolarLayout } from "./layoutPolar.js";
import { PolarAxisView, straddles, type Layer } from "./PolarAxis.js";
import type { PolarFrameProps, PolarPlot, PolarScales } from "./props.js";
import type { PolarEntry, PolarInput } from "./setup.js";
import type { PolarAxisLayout } from "./unrolled.js";

/** An axis, with the handlers and attributes of this render. */
interface PolarView extends Omit<SplitProps, "layout"> {
  /** For an entry of `axes`, its index there, which stays as other entries come and go. */
  key: AxisKey;
  axis: PolarAxisLayout;
}

interface PolarState {
  box: FrameBox;
  environment: PageEnvironment;
  centre: Vector;
  plot: PolarPlot;
  /** The entries of `axes`. */
  views: PolarView[];
  /** The axes among the children. */
  childViews: PolarView[];
  nodes: ReactNode;
  parent: PolarParent;
}

const POLAR: FrameKind<PolarPlot> = {
  part: "polarAxis",
  Draw: function Draw({ draw }) {
    return draw(PolarPlotContext.useValue() as PolarPlot);
  },
};

const toEntry = (props: object): PolarEntry => splitProps(props).layout as object as PolarEntry;

type Solved = PolarLayout & { failure?: Failure };

/** Adds the stand-ins that are allowed: one angle axis at most, and no categories on a radius. */
function withStandIns(input: PolarInput, standIns: PolarEntry[]): PolarInput {
  const axes = [...input.axes];
  for (const standIn of standIns) {
    const isAllowed =
      standIn.orient === "angle"
        ? !axes.some(({ orient }) => orient === "angle")
        : !isDiscrete(input.scales[standIn.scale] as AnyScale);
    if (isAllowed) axes.push(standIn);
  }
  return { ...input, axes };
}

/** What decides the layout, but for the axes. */
function useSetting(props: PolarFrameProps, { width, height }: FrameBox): Omit<PolarInput, "axes"> {
  const { scales, padding, margin, signals, locale, timeZone, measureText } = props;
  const { startAngle, endAngle, innerRadius, gridShape } = props;
  checkPixels("margin", margin);
  checkPixels("padding", padding);
  const theme = useTheme(props.theme);
  const dial = { startAngle, endAngle, innerRadius, gridShape };
  return {
    width,
    height,
    theme,
    scales,
    padding,
    margin,
    signals,
    locale,
    timeZone,
    measureText,
    ...dial,
  };
}

/** Lays out a polar frame in its container, again only when the content of its props changes. */
function usePolarFrame(props: PolarFrameProps, features: Features): PolarState {
  const { axes = [], scales } = props;
  if (!Array.isArray(axes)) throw new AxisError("axes", axes, "Pass an array.");
  const box = useFrameBox(props, props);
  const environment = useEnvironment(features, box.ref);
  const setting = useSetting(props, box);
  const children = useChildAxes(props, POLAR, (own) => isOnFrameScale(own, scales));
  const { seen, standIns } = children;
  const listed = axes.flatMap((axis, key) => (axis ? { key, props: axis as object } : []));
  const inputWith = (others: { props: object }[], ...more: object[]): PolarInput => ({
    ...setting,
    axes: [...[...listed, ...others].map((axis) => axis.props), ...more].map(toEntry),
  });

  const input = inputWith(children.axes);
  const fallback = standIns && withStandIns(inputWith(seen), standIns.map(toEntry));
  const layout = useSnapshotMemo<Solved>([input, environment], (previous) =>
    withFallback(
      // Stand-ins keep the radius that is on the page.
      (tried) => layoutPolar(tried, environment, tried === input ? undefined : previous),
      input,
      fallback,
    ),
  );
  useBrowserEffect(() => void children.settle(box.ref.current, layout.failure));
  const { estimated } = box;
  const plot = useMemo((): PolarPlot => {
    const { scales, radius, innerRadius, point } = layout;
    return { scales, radius, innerRadius, point, estimated };
  }, [layout, estimated]);
  useStillStart(box, plot);

  const laidOut = layout.failure ? seen : children.axes;
  const views = [...listed, ...laidOut].map(({ key, props: own }, i) => {
    const { interaction, root } = splitProps(own);
    return { key, interaction, root, axis: layout.axes[i] };
  });
  const childViews = views.slice(listed.length);
  const enclosing = children.enclosing(plot.scales);

  const parent: PolarParent = {
    ...enclosing,
    environment,
    handDown(given, key) {
      const own = enclosing.named(given);
      if (!isOnFrameScale(own, scales))
        throw new AxisError("scale", own.scale, "Pass one of the frame's `scales`, or its name.");
      const view = childViews.find((child) => child.key === key);
      if (view) return { axis: view.axis, isInFrame: true };
      // The axis has yet to report itself, as on a server. The marks are drawn already, so it must
      // keep to their radius, and may not widen their domain.
      const alone = layoutPolar(inputWith(seen, { ...own, nice: undefined }), environment, layout);
      return { axis: alone.axes.at(-1) as PolarAxisLayout, isInFrame: false };
    },
  };
  const { centre } = layout;
  return {
    box,
    environment,
    centre,
    plot,
    views: views.slice(0, listed.length),
    childViews,
    nodes: children.nodes,
    parent,
  };
}

/** The props that are the frame's own. Any other is an attribute of the `<svg>`. */
const OWN_PROPS = [...FRAME_PROPS, "startAngle", "endAngle", "innerRadius", "gridShape"];

/** Radius axes go first, so that no ring covers the rim. */
const PAINT_RANKS = { radius: 0, angle: 1 };

export type PolarFrameComponent = SettleScales<PolarFrameProps, ReactElement> &
  // Programs read `PolarFrameProps["children"]`, so that type stays narrow. This overload takes
  // functions among other children.
  (<Scales extends PolarScales>(
    props: Omit<PolarFrameProps<Scales>, "children"> &
      RefAttributes<SVGSVGElement> & { children?: FrameChildren<PolarPlot<Scales>> },
  ) => ReactElement) &
  (<Scales extends PolarScales>(
    props: PolarFrameProps<Scales> & RefAttributes<SVGSVGElement>,
  ) => ReactElement);

export function createPolarFrame(features: Features): PolarFrameComponent {
  return forwardRef<SVGSVGElement, PolarFrameProps>(
    function PolarFrame(props, forwardedRef): ReactElement {
      const { box, environment, centre, plot, views, childViews, nodes, parent } = usePolarFrame(
        props,
        features,
      );
      const { ref } = box;
      useImperativeHandle(forwardedRef, () => ref.current as SVGSVGElement, [ref]);
      const inOrder = [...views].sort(
        (a, b) => PAINT_RANKS[a.axis.orient] - PAINT_RANKS[b.axis.orient],
      );
      const paint = (some: typeof views, layer: Layer): ReactNode =>
        some.map(({ key, axis, ...view }) => (
          <PolarAxisView key={key} {...view} axis={axis} layer={layer} environment={environment} />
        ));
      return (
        <svg {...frameAttributes(props, OWN_PROPS, box)} ref={ref}>
          <g transform={translate(...centre)}>
            {paint(inOrder, "below")}
            <PolarPlotContext.Provider value={plot}>
              <PolarParentContext.Provider value={parent}>{nodes}</PolarParentContext.Provider>
            </PolarPlotContext.Provider>
            {paint(inOrder, "above")}
            {paint(
              childViews.filter(({ axis }) => straddles(axis)),
              "above",
            )}
          </g>
        </svg>
      );
    },
  ) as PolarFrameComponent;
}
