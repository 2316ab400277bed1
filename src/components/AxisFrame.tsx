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
import {
  useFrame,
  type AxisFrameOptions,
  type FrameScales,
  type Plot,
} from "../hooks/useAxisFrame.js";
import { AxisView } from "./AxisView.js";
import { translate } from "./marks.js";

export interface AxisFrameProps<Scales extends FrameScales = FrameScales>
  extends
    AxisFrameOptions<Scales>,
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

export type AxisFrameComponent = <Scales extends FrameScales>(
  props: AxisFrameProps<Scales> & RefAttributes<SVGSVGElement>,
) => ReactElement;

export function createAxisFrame(runExpression?: RunExpression): AxisFrameComponent {
  return forwardRef<SVGSVGElement, AxisFrameProps>(
    function AxisFrame(props, forwardedRef): ReactElement {
      const { ref, plot, axes, outerWidth, outerHeight, guessed } = useFrame(props, runExpression);
      useImperativeHandle(forwardedRef, () => ref.current as SVGSVGElement, [ref]);
      const { children, width } = props;
      const attributes = Object.fromEntries(
        Object.entries(props).filter(([name]) => !OWN_PROPS.includes(name)),
      );
      const views = [...axes].sort((a, b) => paintRank(a) - paintRank(b));
      const layer = (above: boolean): ReactNode =>
        views.map(
          (axis) => axis.layout.zindex > 0 === above && <AxisView key={axis.index} {...axis} />,
        );
      return (
        <svg
          xmlns="http://www.w3.org/2000/svg"
          display="block"
          width={width == null ? "100%" : outerWidth}
          height={outerHeight}
          // Until the container is measured, the server's drawing is scaled to it and not cut off.
          viewBox={guessed ? `0 0 ${outerWidth} ${outerHeight}` : undefined}
          role={props["aria-label"] || props["aria-labelledby"] ? "graphics-document" : undefined}
          {...attributes}
          ref={ref}
        >
          <g transform={translate(plot.margin.left, plot.margin.top)}>
            {layer(false)}
            {typeof children === "function" ? children(plot) : children}
            {layer(true)}
          </g>
        </svg>
      );
    },
  ) as AxisFrameComponent;
}
