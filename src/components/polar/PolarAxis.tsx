"use client";
import {
  Children,
  forwardRef,
  Fragment,
  isValidElement,
  useContext,
  useId,
  useImperativeHandle,
  useRef,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from "react";
import { splitProps, type ViewProps } from "../../hooks/props.js";
import type { AxisScale, SettleScales } from "../../scales/axisScale.js";
import { AxisError, warnOnce } from "../../shared/errors.js";
import { sameEntries } from "../../shared/objects.js";
import { findNestedParts, sharedWithAxis } from "../children/nestedParts.js";
import { roleOf, withRole, type Placed } from "../children/role.js";
import { useReport } from "../children/useReport.js";
import { PolarAxisView, straddles } from "./PolarAxisView.js";
import { PolarParentContext } from "./polarContext.js";
import type { PolarAxisProps } from "./polarProps.js";

declare const process: { env: { NODE_ENV?: string } };

const NO_FEATURES = {};

function checkChildren(children: ReactNode): void {
  for (const child of Children.toArray(children)) {
    const element = isValidElement<{ children?: ReactNode }>(child) ? child : undefined;
    const role = element && roleOf(element.type);
    if (element?.type === Fragment) checkChildren(element.props.children);
    else if (
      !element ||
      (role?.part !== "grid" && role?.part !== "title") ||
      !sameEntries(sharedWithAxis(role.part, element.props), {
        ...element.props,
        children: undefined,
      })
    )
      warnOnce(
        "A PolarAxis reads only a <Grid> with `grid…` props and an <AxisTitle> with `title…` props, written directly inside it. Put other props on the axis, and other elements beside it.",
      );
  }
}

/** The props with those of the nested parts. The handlers are among them, since the frame paints some of the axis. */
function readPolarAxis(props: PolarAxisProps & Placed): ViewProps {
  const { grid, title } = findNestedParts(props.children);
  const parts = { ...grid, ...title, children: undefined, placeInFrame: undefined, ref: undefined };
  return { ...props, ...parts } as object as ViewProps;
}

export type PolarAxisComponent = SettleScales<PolarAxisProps, ReactElement> &
  (<Scale extends AxisScale | string>(
    props: PolarAxisProps<Scale> & RefAttributes<SVGGElement>,
  ) => ReactElement);

const Axis = /* @__PURE__ */ forwardRef<SVGGElement, PolarAxisProps & Placed>(
  function PolarAxis(props, forwardedRef) {
    const frame = useContext(PolarParentContext);
    if (!frame)
      throw new AxisError("orient", props.orient, "Put `PolarAxis` inside a `PolarFrame`.");
    if (process.env.NODE_ENV !== "production") checkChildren(props.children);
    const { placeInFrame: place } = props;
    const own = readPolarAxis(props);
    const id = useId();
    const ref = useRef<SVGGElement>(null);
    useImperativeHandle(forwardedRef, () => ref.current as SVGGElement, []);
    useReport(frame, id, ref, {
      place,
      unseen: place === undefined ? own : undefined,
      features: NO_FEATURES,
    });

    const { axis, isHeard } = frame.handDown(own, place ?? id);
    const { interaction, root } = splitProps(props);
    const view = { axis, interaction, root, environment: frame.environment };
    const isSplit = straddles(axis);
    return (
      <>
        <PolarAxisView {...view} layer={isSplit ? "below" : "both"} rootRef={ref} />
        {isSplit && !isHeard && <PolarAxisView {...view} layer="above" />}
      </>
    );
  },
);

/** An angle or a radius axis among the children of a `PolarFrame`. */
export const PolarAxis = /* @__PURE__ */ withRole(Axis, {
  part: "polarAxis",
  features: NO_FEATURES,
  read: readPolarAxis,
}) as PolarAxisComponent;
