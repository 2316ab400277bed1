"use client";
import {
  forwardRef,
  useId,
  useImperativeHandle,
  useMemo,
  useState,
  type ReactElement,
  type RefAttributes,
} from "react";
import type { AxisLayout } from "../axis/layout.js";
import { sameEntries } from "../base/objects.js";
import type { AxisScale, SettleScales } from "../base/scales/types.js";
import {
  inherit,
  ParentContext,
  useReport,
  withRole,
  type NestedPart,
  type Parent,
  type PartProps,
  type Placed,
} from "./children/parent.js";
import { findNestedParts } from "./children/readChildren.js";
import { usePart } from "./children/usePart.js";
import type { AllFeatures } from "./features.js";
import { AxisView } from "./paint/AxisView.js";
import { splitProps, type AxisProps, type ViewProps } from "./props.js";

/** A nested part takes the place of the axis's own. */
function withoutNested(layout: AxisLayout, nestsTitle: boolean, nestsGrid: boolean): AxisLayout {
  const untitled = nestsTitle ? { ...layout, title: [] } : layout;
  return nestsGrid ? { ...untitled, grid: [], minorGrid: [] } : untitled;
}

/** The axis lays out its nested parts, and so describes them and leaves them room, though it does not draw them. */
function readAxis(props: AxisProps): ViewProps {
  const { grid, title } = findNestedParts(props.children);
  return Object.assign(splitProps(props).layout, grid, title);
}

export type AxisComponent = SettleScales<AxisProps, ReactElement> &
  (<Scale extends AxisScale | string>(
    props: AxisProps<Scale> & RefAttributes<SVGGElement>,
  ) => ReactElement);

/** A special kind of axis gives `adapt`, which turns its own props into those of `Axis` with a `variant`. */
export function createAxis<Props extends object = AxisProps>(
  features: AllFeatures,
  adapt = (props: Props) => props as object as AxisProps,
): AxisComponent {
  const Axis = forwardRef<SVGGElement, Placed>(function Axis(given, forwardedRef) {
    const { placeInFrame: place } = given;
    const props = adapt(given as Props);
    const { children } = props;
    const { layout: own, interaction, root } = splitProps(props);
    const seen = findNestedParts(children);
    // A part inside another component reports itself.
    const [reportedTitle, reportTitle] = useState<PartProps>();
    const [reportedGrids, countGrids] = useState(0);
    const asked = { ...own, ...reportedTitle, ...seen.grid, ...seen.title };

    const id = useId();
    const settled = usePart("axis", asked, features, place ?? id);
    const { layout: whole, environment, ref, parent } = settled;
    useImperativeHandle(forwardedRef, () => ref.current as SVGGElement, [ref]);
    useReport(parent, id, ref, {
      place,
      unseen: place === undefined ? asked : reportedTitle,
      features,
    });

    const nestsTitle = !!(seen.title ?? reportedTitle);
    const nestsGrid = !!seen.grid || reportedGrids > 0;
    const layout = useMemo(
      () => withoutNested(whole, nestsTitle, nestsGrid),
      [whole, nestsTitle, nestsGrid],
    );

    const handDown: Parent["handDown"] = (part, nested) => {
      if (part === "axis") return parent?.handDown(part, nested) ?? { props: nested };
      if (sameEntries(seen[part], nested))
        return { props: settled.props, layout: whole, environment };
      return {
        props: inherit(withoutSibling(part), parent?.named?.(nested) ?? nested),
        environment,
      };
    };

    /** The axis's props, less what another part of this kind has asked for. */
    function withoutSibling(part: NestedPart): ViewProps {
      const names = Object.keys(seen[part] ?? {}) as (keyof ViewProps)[];
      return { ...settled.props, ...Object.fromEntries(names.map((name) => [name, own[name]])) };
    }

    function paintChildren({ x, y }: AxisLayout): ReactElement {
      const axis = {
        x,
        y,
        interaction,
        drawsGrid: layout.grid.length > 0,
        reportTitle,
        countGrids,
      };
      const value = { features: environment.features as AllFeatures, handDown, axis };
      return <ParentContext.Provider value={value}>{children}</ParentContext.Provider>;
    }
    return (
      <AxisView
        layout={layout}
        props={settled.props}
        environment={environment}
        interaction={interaction}
        root={root}
        rootRef={ref}
        nested={children ? paintChildren : undefined}
      />
    );
  });
  return withRole(Axis, {
    part: "axis",
    features,
    read: (props) => readAxis(adapt(props as Props)),
  }) as AxisComponent;
}
