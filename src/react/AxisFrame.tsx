"use client";
import {
  forwardRef,
  useImperativeHandle,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
  type SVGAttributes,
} from "react";
import type { Features } from "../axis/features.js";
import type { SettleScales } from "../base/scales/types.js";
import type { FrameLayout } from "../frame/options.js";
import { ParentContext } from "./children/parent.js";
import type { FrameChildren } from "./children/readChildren.js";
import { useFrameChildren } from "./children/useFrameChildren.js";
import { FRAME_PROPS, frameAttributes } from "./frame/attributes.js";
import { FrameContext, GivenScalesContext, PlotContext } from "./frame/context.js";
import type { AxisFrameOptions, FrameScales, Plot } from "./frame/props.js";
import { AxisView } from "./paint/AxisView.js";
import { translate } from "./paint/marks.js";

export interface AxisFrameProps<
  Scales extends FrameScales = FrameScales,
  Name extends string = never,
>
  extends
    AxisFrameOptions<Scales, Name>,
    Omit<SVGAttributes<SVGSVGElement>, "width" | "height" | "children"> {
  /** Axes and marks, in plot coordinates. A function among them is given the plot. @default none */
  children?: ReactNode | ((plot: Plot<Scales>) => ReactNode);
}

/** The props for a wrapper of `AxisFrame`: its ref, and axes, marks and functions as children. */
export interface FrameProps<Scales extends FrameScales = FrameScales>
  extends Omit<AxisFrameProps<Scales>, "children">, RefAttributes<SVGSVGElement> {
  /** Axes and marks, in plot coordinates. A function among them is given the plot. @default none */
  children?: FrameChildren<Plot<Scales>>;
}

/** The props that are the frame's own. Any other is an attribute of the `<svg>`. */
const OWN_PROPS = [...FRAME_PROPS, "data", "rowHeight"];

/** Grids are painted first and crossing axes last, so that no grid line covers a domain line. */
function paintRank({ props, layout }: FrameLayout["axes"][number]): number {
  if (props.crossAt) return 2;
  return layout.grid.length ? 0 : 1;
}

export type AxisFrameComponent = SettleScales<AxisFrameProps, ReactElement> &
  // Programs read `AxisFrameProps["children"]`, so that type stays narrow. This overload takes
  // functions among other children.
  (<Scales extends FrameScales, Name extends string = never>(
    props: Omit<AxisFrameProps<Scales, Name>, "children"> &
      RefAttributes<SVGSVGElement> & { children?: FrameChildren<Plot<Scales>> },
  ) => ReactElement) &
  (<Scales extends FrameScales, Name extends string = never>(
    props: AxisFrameProps<Scales, Name> & RefAttributes<SVGSVGElement>,
  ) => ReactElement);

export function createAxisFrame(features: Features): AxisFrameComponent {
  return forwardRef<SVGSVGElement, AxisFrameProps>(
    function AxisFrame(props, forwardedRef): ReactElement {
      const { box, frame, views, nodes, parent } = useFrameChildren(props, features);
      const { ref } = box;
      useImperativeHandle(forwardedRef, () => ref.current as SVGSVGElement, [ref]);
      const { plot, environment } = frame;
      const RaisedCaptions = environment.features.markers?.RaisedCaptions;
      const inOrder = [...views].sort((a, b) => paintRank(a) - paintRank(b));
      // The entries of `axes` go below the marks, or above them with a `zindex`.
      const layer = (above: boolean): ReactNode =>
        inOrder
          .filter(({ layout }) => layout.zindex > 0 === above)
          .map(({ index, ...view }) => (
            <AxisView key={index} {...view} environment={environment} bandsApart={above} />
          ));
      return (
        <svg {...frameAttributes(props, OWN_PROPS, box)} ref={ref}>
          <FrameContext.Provider value={frame}>
            <PlotContext.Provider value={plot}>
              <GivenScalesContext.Provider value={props.scales}>
                <g transform={translate(plot.margin.left, plot.margin.top)}>
                  {layer(false)}
                  {views.map(
                    ({ layout, index }) =>
                      layout.zindex > 0 && features.markers?.paintBands(layout, index),
                  )}
                  <ParentContext.Provider value={parent}>{nodes}</ParentContext.Provider>
                  {layer(true)}
                  {RaisedCaptions && <RaisedCaptions frame={frame} />}
                </g>
              </GivenScalesContext.Provider>
            </PlotContext.Provider>
          </FrameContext.Provider>
        </svg>
      );
    },
  ) as AxisFrameComponent;
}
