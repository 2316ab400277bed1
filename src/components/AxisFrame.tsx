"use client";
import {
  forwardRef,
  useImperativeHandle,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
  type SVGAttributes,
} from "react";
import type { RunExpression } from "../encode/scope.js";
import type { FrameLayout } from "../frame/options.js";
import { FrameContext, PlotContext, type Frame } from "../hooks/frameContext.js";
import type { AxisFrameOptions, FrameScales, Plot } from "../hooks/frameProps.js";
import type { ContainerSize } from "../hooks/useContainerSize.js";
import { fillsWidth, useFrame } from "../hooks/useFrame.js";
import type { SettleScales } from "../scales/axisScale.js";
import { AxisView } from "./AxisView.js";
import { translate } from "./marks.js";

export interface AxisFrameProps<
  Scales extends FrameScales = FrameScales,
  Name extends string = never,
>
  extends
    AxisFrameOptions<Scales, Name>,
    Omit<SVGAttributes<SVGSVGElement>, "width" | "height" | "children"> {
  /** Draws the marks, in plot coordinates. @default none */
  children?: ReactNode | ((plot: Plot<Scales>) => ReactNode);
}

/** The props that are the frame's own. Any other is an attribute of the `<svg>`. */
const OWN_PROPS = [
  "width",
  "height",
  "padding",
  "margin",
  "scales",
  "axes",
  "data",
  "theme",
  "signals",
  "locale",
  "timeZone",
  "measureText",
  "children",
];

/** Grids go first and an axis that crosses the plot last, so that no grid line covers a domain line. */
function paintRank({ props, layout }: FrameLayout["axes"][number]): number {
  if (props.crossAt) return 2;
  return layout.grid.length ? 0 : 1;
}

/** The height of a viewBox whose shape asks the container for no height. What lies below it is still drawn. */
const FLAT = 0.1;

function sizeAttributes(
  { width, height }: AxisFrameOptions,
  { outerWidth, outerHeight }: Frame,
  container: ContainerSize,
): SVGAttributes<SVGSVGElement> {
  const fillsHeight = height === "100%";
  const size = {
    width: fillsWidth(width) ? "100%" : outerWidth,
    height: fillsHeight && container.fill !== "empty" ? "100%" : outerHeight,
  };
  // Until the container is measured, the server's drawing is scaled to it and not cut off.
  if (!container.width && (fillsWidth(width) || fillsHeight))
    return { ...size, viewBox: `0 0 ${outerWidth} ${outerHeight}` };
  if (container.fill !== "flat") return size;
  return { ...size, viewBox: `0 0 ${container.width} ${FLAT}`, preserveAspectRatio: "xMinYMin" };
}

export type AxisFrameComponent = SettleScales<AxisFrameProps, ReactElement> &
  (<Scales extends FrameScales, Name extends string = never>(
    props: AxisFrameProps<Scales, Name> & RefAttributes<SVGSVGElement>,
  ) => ReactElement);

export function createAxisFrame(runExpression?: RunExpression): AxisFrameComponent {
  return forwardRef<SVGSVGElement, AxisFrameProps>(
    function AxisFrame(props, forwardedRef): ReactElement {
      const { ref, frame, views, container } = useFrame(props, runExpression);
      useImperativeHandle(forwardedRef, () => ref.current as SVGSVGElement, [ref]);
      const { plot, environment } = frame;
      const { children } = props;
      const attributes = Object.entries(props).filter(([name]) => !OWN_PROPS.includes(name));
      const inOrder = [...views].sort((a, b) => paintRank(a) - paintRank(b));
      const layer = (above: boolean): ReactNode =>
        inOrder
          .filter(({ layout }) => layout.zindex > 0 === above)
          .map(({ index, ...view }) => (
            <AxisView key={index} {...view} environment={environment} />
          ));
      return (
        <svg
          xmlns="http://www.w3.org/2000/svg"
          display="block"
          {...sizeAttributes(props, frame, container)}
          role={props["aria-label"] || props["aria-labelledby"] ? "graphics-document" : undefined}
          {...Object.fromEntries(attributes)}
          ref={ref}
        >
          <FrameContext.Provider value={frame}>
            <PlotContext.Provider value={plot}>
              <g transform={translate(plot.margin.left, plot.margin.top)}>
                {layer(false)}
                {typeof children === "function" ? children(plot) : children}
                {layer(true)}
              </g>
            </PlotContext.Provider>
          </FrameContext.Provider>
        </svg>
      );
    },
  ) as AxisFrameComponent;
}
