"use client";
import {
  forwardRef,
  useId,
  useImperativeHandle,
  useMemo,
  type ReactElement,
  type RefAttributes,
} from "react";
import type { Features } from "../axis/features.js";
import type { AxisLayout } from "../axis/layout.js";
import { sameEntries } from "../base/objects.js";
import type { AxisScale, SettleScales } from "../base/scales/types.js";
import { inherit } from "./children/handDown.js";
import { ParentContext, type Parent } from "./children/parent.js";
import {
  findNestedParts,
  withRole,
  type NestedPart,
  type Placed,
} from "./children/readChildren.js";
import { useReport, useReportedParts } from "./children/reports.js";
import { usePart } from "./children/usePart.js";
import { AxisView } from "./paint/AxisView.js";
import { splitProps, type AxisProps, type ViewProps } from "./props.js";

/** A nested part takes the place of the axis's own. */
function withoutNested(layout: AxisLayout, nestsTitle: boolean, nestsGrid: boolean): AxisLayout {
  const untitled = nestsTitle ? { ...layout, title: [] } : layout;
  return nestsGrid ? { ...untitled, grid: [], minorGrid: [] } : untitled;
}

/**
 * An axis's props with those of its nested parts. It lays those out, so that it can describe them
 * and leave them room, though they paint themselves.
 */
function readAxis(props: AxisProps): ViewProps {
  const { grid, title } = findNestedParts(props.children);
  return Object.assign(splitProps(props).layout, grid, title);
}

export type AxisComponent = SettleScales<AxisProps, ReactElement> &
  (<Scale extends AxisScale | string>(
    props: AxisProps<Scale> & RefAttributes<SVGGElement>,
  ) => ReactElement);

/**
 * Makes `Axis`, or another component that takes room in a frame, such as `TimeTiers`. That one
 * gives `adapt`, which turns its own props into those that are laid out.
 */
export function createAxis<Props extends object = AxisProps>(
  features: Features,
  adapt = (props: Props) => props as object as AxisProps,
): AxisComponent {
  const Axis = forwardRef<SVGGElement, Placed>(function Axis(given, forwardedRef) {
    const { placeInFrame: place } = given;
    const props = adapt(given as Props);
    const { children } = props;
    const { layout: own, interaction, root } = splitProps(props);
    const seen = findNestedParts(children);
    const [reported, report] = useReportedParts();
    // A reported grid lays itself out, since it takes no room.
    const asked = { ...own, ...reported.title, ...seen.grid, ...seen.title };

    const id = useId();
    const settled = usePart("axis", asked, features, place ?? id);
    const { layout: whole, environment, ref, parent } = settled;
    useImperativeHandle(forwardedRef, () => ref.current as SVGGElement, [ref]);
    useReport(parent?.frame, id, ref, {
      place,
      unseen: place === undefined ? asked : reported.title,
      features,
    });

    const nestsTitle = !!(seen.title ?? reported.title);
    const nestsGrid = !!(seen.grid ?? reported.grid);
    const layout = useMemo(
      () => withoutNested(whole, nestsTitle, nestsGrid),
      [whole, nestsTitle, nestsGrid],
    );

    const handDown: Parent["handDown"] = (part, nested) => {
      if (part === "axis") return parent?.handDown(part, nested) ?? { props: nested };
      // A part that asks for just what the axis has laid out shares that layout.
      if (sameEntries(seen[part], nested))
        return { props: settled.props, layout: whole, environment };
      return {
        props: inherit(withoutSibling(part), parent?.frame?.named(nested) ?? nested),
        environment,
      };
    };

    /** The axis's props without those of its first grid or title, which a second must not take. */
    function withoutSibling(part: NestedPart): ViewProps {
      const names = Object.keys(seen[part] ?? {}) as (keyof ViewProps)[];
      return { ...settled.props, ...Object.fromEntries(names.map((name) => [name, own[name]])) };
    }

    function paintChildren({ x, y }: AxisLayout): ReactElement {
      const paints = (part: NestedPart): boolean => part === "grid" && layout.grid.length > 0;
      const axis = { x, y, interaction, paints, report };
      const value = { features: environment.features, handDown, axis };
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
