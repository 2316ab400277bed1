"use client";
import {
  forwardRef,
  useImperativeHandle,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from "react";
import type { RunExpression } from "../../encode/scope.js";
import type { SettleScales } from "../../scales/axisScale.js";
import { translate } from "../marks.js";
import { PolarAxisView, type Layer } from "./PolarAxisView.js";
import type { PolarFrameProps, PolarScales } from "./polarProps.js";
import { usePolarFrame } from "./usePolarFrame.js";

/** The props that are the frame's own. Any other is an attribute of the `<svg>`. */
const OWN_PROPS = [
  "width",
  "height",
  "padding",
  "margin",
  "scales",
  "axes",
  "theme",
  "signals",
  "locale",
  "timeZone",
  "measureText",
  "children",
  "startAngle",
  "endAngle",
  "innerRadius",
  "gridShape",
];

/** Radius axes go first, so that no ring covers the rim. */
const PAINT_RANKS = { radius: 0, angle: 1 };

export type PolarFrameComponent = SettleScales<PolarFrameProps, ReactElement> &
  (<Scales extends PolarScales>(
    props: PolarFrameProps<Scales> & RefAttributes<SVGSVGElement>,
  ) => ReactElement);

export function createPolarFrame(runExpression?: RunExpression): PolarFrameComponent {
  return forwardRef<SVGSVGElement, PolarFrameProps>(
    function PolarFrame(props, forwardedRef): ReactElement {
      const { box, environment, centre, plot, views } = usePolarFrame(props, runExpression);
      const { ref } = box;
      useImperativeHandle(forwardedRef, () => ref.current as SVGSVGElement, [ref]);
      const { children } = props;
      const attributes = Object.entries(props).filter(([name]) => !OWN_PROPS.includes(name));
      const inOrder = [...views].sort(
        (a, b) => PAINT_RANKS[a.axis.orient] - PAINT_RANKS[b.axis.orient],
      );
      const paint = (layer: Layer): ReactNode =>
        inOrder.map(({ index, axis, ...view }) => (
          <PolarAxisView
            key={index}
            {...view}
            axis={axis}
            layer={layer}
            environment={environment}
          />
        ));
      return (
        <svg
          xmlns="http://www.w3.org/2000/svg"
          display="block"
          {...box.attributes}
          role={props["aria-label"] || props["aria-labelledby"] ? "graphics-document" : undefined}
          {...Object.fromEntries(attributes)}
          ref={ref}
        >
          <g transform={translate(...centre)}>
            {paint("below")}
            {typeof children === "function" ? children(plot) : children}
            {paint("above")}
          </g>
        </svg>
      );
    },
  ) as PolarFrameComponent;
}
