"use client";
import {
  Children,
  forwardRef,
  Fragment,
  isValidElement,
  useId,
  useImperativeHandle,
  useMemo,
  useRef,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefAttributes,
} from "react";
import type { AxisLayout } from "../../axis/layout.js";
import { AxisError, warnOnce } from "../../base/errors.js";
import { sameEntries } from "../../base/objects.js";
import type { AxisScale, SettleScales } from "../../base/scales/types.js";
import { EMPTY_LAYOUT } from "../../react/children/handDown.js";
import { ParentContext, type Parent } from "../../react/children/parent.js";
import {
  findNestedParts,
  roleOf,
  sharedWithAxis,
  withRole,
  type Placed,
} from "../../react/children/readChildren.js";
import { useReport, useReportedParts, type ReportPart } from "../../react/children/reports.js";
import type { PageEnvironment } from "../../react/measure/useEnvironment.js";
import { AxisView } from "../../react/paint/AxisView.js";
import { isInteractive } from "../../react/paint/painter.js";
import { splitProps, type RootProps, type SplitProps, type ViewProps } from "../../react/props.js";
import { PolarParentContext } from "./context.js";
import type { PolarAxisProps } from "./props.js";
import type { PolarAxisLayout } from "./unrolled.js";

declare const process: { env: { NODE_ENV?: string } };

/** Where an axis is painted: below the marks, above them, or all in one place. */
export type Layer = "below" | "above" | "both";

interface PolarAxisViewProps extends Omit<SplitProps, "layout"> {
  axis: PolarAxisLayout;
  layer: Layer;
  environment: PageEnvironment;
  rootRef?: Ref<SVGGElement>;
}

const NO_TEXTS = { labels: [], title: [] };
const NO_LINES = { domain: [], ticks: [], grid: [], minorTicks: [], minorGrid: [] };

/** Whether an axis has its lines below the marks, and its texts above them. */
export const straddles = (axis: PolarAxisLayout): boolean =>
  !!axis.straddles && axis.layout.labels.length + axis.layout.title.length > 0;

/**
 * What an axis paints in a layer, if anything. An axis that straddles the marks is painted as two
 * groups, and only the one that `speaks` is described, so that a screen reader meets it once.
 */
function shareOf(axis: PolarAxisLayout, layer: Layer, speaks: boolean): AxisLayout | undefined {
  const { layout } = axis;
  if (layer === "both") return layout;
  if (!straddles(axis)) return layout.zindex > 0 === (layer === "above") ? layout : undefined;
  const description = speaks ? layout.description : undefined;
  return { ...layout, ...(layer === "above" ? NO_LINES : NO_TEXTS), description };
}

/** The attributes that both groups of an axis take: all but those that name it or give it focus. */
const repeatable = (root: RootProps): RootProps =>
  Object.fromEntries(
    Object.entries(root).filter(([name]) => !/^(id|role|tabIndex|aria-.*|data-testid)$/.test(name)),
  );

/** Paints the part of a polar axis that is in one layer, as a straight axis is painted. */
export function PolarAxisView({
  axis,
  layer,
  environment,
  interaction,
  root,
  rootRef,
}: PolarAxisViewProps): ReactElement | undefined {
  // Screen readers must reach labels that can be operated, or that hold the user's own content.
  const labelsSpeak =
    !!interaction.renderLabel || isInteractive(axis.layout, "labels", interaction);
  const speaks = labelsSpeak === (layer === "above");
  const layout = useMemo(() => shareOf(axis, layer, speaks), [axis, layer, speaks]);
  if (!layout) return undefined;
  const attributes = {
    "data-axis": axis.orient,
    ...(speaks || layout === axis.layout ? root : repeatable(root)),
  };
  return (
    <AxisView
      layout={layout}
      props={axis.props}
      environment={environment}
      interaction={interaction}
      root={attributes}
      rootRef={rootRef}
      hiddenLabels={axis.keys}
    />
  );
}

const NO_FEATURES = {};

function checkChild(child: ReactNode): void {
  if (isValidElement<object>(child)) {
    const part = roleOf(child)?.part;
    const props = { ...child.props, children: undefined };
    if ((part === "grid" || part === "title") && sameEntries(sharedWithAxis(part, props), props))
      return;
  }
  warnOnce(
    "A PolarAxis reads only a <Grid> with `grid…` props and an <AxisTitle> with `title…` props, written directly inside it. Put other props on the axis, and other elements beside it.",
  );
}

const LAZY = /* @__PURE__ */ Symbol.for("react.lazy");

/**
 * A `Grid` that was written in a Server Component arrives as a lazy reference, which cannot be
 * seen. Such children are rendered, so that they report their props. No other child is.
 */
function lazyChildren(children: ReactNode): ReactNode {
  return Children.map(children, (child) => {
    if (isValidElement<{ children?: ReactNode }>(child)) {
      if (child.type === Fragment) return lazyChildren(child.props.children);
      if ((child.type as { $$typeof?: symbol }).$$typeof === LAZY) return child;
    }
    if (process.env.NODE_ENV !== "production" && child !== null) checkChild(child);
    return null;
  });
}

/** A polar axis as the parent of its lazy children. It paints their parts itself. */
const asParent = (environment: PageEnvironment, report: ReportPart): Parent => ({
  features: environment.features,
  handDown: (_part, props) => ({ props, layout: EMPTY_LAYOUT, environment }),
  axis: { x: 0, y: 0, interaction: {}, paints: () => true, report },
});

/**
 * An axis's props with those of its nested parts. The handlers stay among them, because the frame
 * paints the labels that go above the marks.
 */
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
    const frame = PolarParentContext.useValue();
    if (!frame)
      throw new AxisError("orient", props.orient, "Put `PolarAxis` inside a `PolarFrame`.");
    const { placeInFrame: place } = props;
    const [{ grid, title }, report] = useReportedParts();
    const reported = (grid ?? title) && { ...grid, ...title };
    const own = { ...readPolarAxis(props), ...reported };
    const id = useId();
    const ref = useRef<SVGGElement>(null);
    useImperativeHandle(forwardedRef, () => ref.current as SVGGElement, []);
    useReport(frame, id, ref, {
      place,
      unseen: place === undefined ? own : reported,
      features: NO_FEATURES,
    });

    const { axis, isInFrame } = frame.handDown(own, place ?? id);
    const { interaction, root } = splitProps(props);
    const view = { axis, interaction, root, environment: frame.environment };
    const isSplit = straddles(axis);
    return (
      <>
        <PolarAxisView {...view} layer={isSplit ? "below" : "both"} rootRef={ref} />
        {isSplit && !isInFrame && <PolarAxisView {...view} layer="above" />}
        <ParentContext.Provider value={asParent(frame.environment, report)}>
          {lazyChildren(props.children)}
        </ParentContext.Provider>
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
