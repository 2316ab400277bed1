"use client";
import {
  forwardRef,
  useImperativeHandle,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from "react";
import type { AllFeatures } from "../features.js";
import type { SettleScales } from "../../scales/axisScale.js";
import type { FrameChildren } from "../children/readChildren.js";
import { FRAME_PROPS, frameAttributes } from "../frameAttributes.js";
import { translate } from "../marks.js";
import { PolarAxisView, straddles, type Layer } from "./PolarAxisView.js";
import { PolarParentContext, PolarPlotContext } from "./polarContext.js";
import type { PolarFrameProps, PolarPlot, PolarScales } from "./polarProps.js";
import { usePolarFrame } from "./usePolarFrame.js";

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
