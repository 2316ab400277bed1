"use client";
import {
  forwardRef,
  useImperativeHandle,
  useMemo,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from "react";
import { checkPixels } from "../../axis/props/resolve.js";
import { AxisError } from "../../base/errors.js";
import type { SettleScales } from "../../base/scales/types.js";
import type { FrameChildren, FrameKind } from "../../react/children/readChildren.js";
import { isOnFrameScale, scaleNamer, withNames } from "../../react/children/scaleNames.js";
import { useChildAxes } from "../../react/children/useChildAxes.js";
import { withFallback } from "../../react/children/useRounds.js";
import type { AllFeatures } from "../../react/features.js";
import { FRAME_PROPS, frameAttributes } from "../../react/frame/attributes.js";
import { useEnvironment, type PageEnvironment } from "../../react/measure/useEnvironment.js";
import { useFrameBox, type FrameBox } from "../../react/measure/useFrameBox.js";
import { translate } from "../../react/paint/marks.js";
import { splitProps, type SplitProps, type ViewProps } from "../../react/props.js";
import { useTheme } from "../../react/theme.js";
import { useBrowserEffect } from "../../react/useBrowserEffect.js";
import { useSnapshotMemo } from "../../react/useSnapshotMemo.js";
import { PolarParentContext, PolarPlotContext, type PolarParent } from "./context.js";
import type { Vector } from "./dial.js";
import { layoutPolar } from "./layoutPolar.js";
import { PolarAxisView, straddles, type Layer } from "./PolarAxis.js";
import type { PolarFrameProps, PolarPlot, PolarScales } from "./props.js";
import type { PolarEntry, PolarInput } from "./setup.js";
import type { PolarAxisLayout } from "./unrolled.js";

/** An axis, with the handlers and attributes of this render. */
interface PolarView extends Omit<SplitProps, "layout"> {
  /** Its key. That of an entry counts those that were skipped too. */
  who: number | string;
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
export function usePolarFrame(props: PolarFrameProps, features: AllFeatures): PolarState {
  const { axes = [], scales } = props;
  if (!Array.isArray(axes)) throw new AxisError("axes", axes, "Pass an array.");
  const box = useFrameBox(props, props);
  const environment = useEnvironment(features, box.ref);
  const setting = useSetting(props, box);
  const children = useChildAxes(props, POLAR, (own) => isOnFrameScale(own, scales));
  const listed = axes.flatMap((axis, index) => (axis ? { who: index, props: axis as object } : []));
  const inputWith = (others: { props: object }[]): PolarInput => ({
    ...setting,
    axes: [...listed, ...others].map((axis) => toEntry(axis.props)),
  });

  const input = inputWith(children.axes);
  const layout = useSnapshotMemo([input, environment], () =>
    withFallback(
      (tried) => layoutPolar(tried, environment),
      input,
      children.seen && inputWith(children.seen),
    ),
  );
  useBrowserEffect(() => void children.settle(layout.failure));
  const plot = useMemo((): PolarPlot => {
    const { scales, radius, innerRadius, point } = layout;
    return { scales, radius, innerRadius, point };
  }, [layout]);

  const laidOut = (layout.failure && children.seen) ?? children.axes;
  const views = [...listed, ...laidOut].map(({ who, props: own }, i) => {
    const { interaction, root } = splitProps(own);
    return { who, interaction, root, axis: layout.axes[i] };
  });
  const childViews = views.slice(listed.length);
  const named = (own: ViewProps): ViewProps => withNames(own, scaleNamer(scales, plot.scales));

  const parent: PolarParent = {
    environment,
    handDown(given, who) {
      const own = named(given);
      if (!isOnFrameScale(own, scales))
        throw new AxisError("scale", own.scale, "Pass one of the frame's `scales`, or its name.");
      const index = laidOut.findIndex((axis) => axis.who === who);
      if (index >= 0) return { axis: childViews[index].axis, isHeard: true };
      // As on a server, the marks have their scales already, and the axis must agree with them.
      const unheard = { props: { ...own, nice: undefined } };
      const alone = layoutPolar(
        inputWith([...(children.seen ?? laidOut), unheard]),
        environment,
        layout,
      );
      return { axis: alone.axes.at(-1) as PolarAxisLayout, isHeard: false };
    },
    report: (id, report) => children.report(id, report, named),
    forget: children.forget,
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
  // The released type of `children` holds one function at most, and programs read it.
  (<Scales extends PolarScales>(
    props: Omit<PolarFrameProps<Scales>, "children"> &
      RefAttributes<SVGSVGElement> & { children?: FrameChildren<PolarPlot<Scales>> },
  ) => ReactElement) &
  (<Scales extends PolarScales>(
    props: PolarFrameProps<Scales> & RefAttributes<SVGSVGElement>,
  ) => ReactElement);

export function createPolarFrame(features: AllFeatures): PolarFrameComponent {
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
        some.map(({ who, axis, ...view }) => (
          <PolarAxisView key={who} {...view} axis={axis} layer={layer} environment={environment} />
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
