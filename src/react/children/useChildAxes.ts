"use client";
import { useMemo, useState, type ReactNode } from "react";
import type { AxisTheme } from "../../axis/props/axisProps.js";
import { mergeThemes } from "../../axis/props/theme.js";
import type { ViewProps } from "../props.js";
import { useTheme } from "../theme.js";
import type { AxisKey } from "./parent.js";
import { readChildren, type FrameChildren, type FrameKind, type SeenAxis } from "./readChildren.js";
import {
  createReportStore,
  NO_REPORTS,
  type AxisReport,
  type EnclosingFrame,
  type StoredReport,
} from "./reports.js";
import { rememberNames, scaleNamer, withNames, type FormerNames } from "./scaleNames.js";
import { useRounds, type Failure } from "./useRounds.js";

// Puts the axes that a frame sees and those that report themselves into one list. Straight and
// polar frames both use it.

/** An axis among a frame's children. */
export interface ChildAxis extends SeenAxis {
  key: AxisKey;
  /** Whether a portal has put it outside the frame's `<svg>`. */
  outside?: boolean;
}

interface ChildAxes {
  /** The children, to render. */
  nodes: ReactNode;
  /** In the order in which they are written, with their scales by name. */
  axes: ChildAxis[];
  /** Those of them that the frame sees for itself. */
  seen: ChildAxis[];
  /**
   * A report is one render old, and may not suit this render's scales: last time's `format` may
   * throw on the new rows. Until the next report, the frame then lays out the seen axes and these
   * bare ones, which keep the marks' scales in place. It is undefined if no axis has reported.
   */
  standIns: ViewProps[] | undefined;
  /** The frame as its axes know it. Props that `standAlone` keep their scales as they are. */
  enclosing(plotScales: Scales, standAlone?: (own: ViewProps) => boolean): EnclosingFrame;
  /** To call after each commit. Tells whether the axes are final, and if so throws their error. */
  settle(svg: Element | null, failure: Failure | undefined): boolean;
  isPending(): boolean;
}

type Scales = Readonly<Record<string, unknown>>;

interface FrameProps<Plot> {
  children?: FrameChildren<Plot>;
  scales: Scales;
  theme?: AxisTheme;
}

/** The axes in the order of their reports. A seen one that has yet to report comes last. */
function mergeAxes(seen: readonly SeenAxis[], reports: readonly StoredReport[]): ChildAxis[] {
  const remaining = new Map(seen.map((axis, key) => [key, { ...axis, key }]));
  const axes = reports.flatMap(({ id, place, unseen, features, outside }): ChildAxis[] => {
    if (place === undefined)
      return unseen ? [{ key: id, props: unseen as ViewProps, features, outside }] : [];
    const axis = remaining.get(place);
    remaining.delete(place);
    return axis ? [{ ...axis, props: { ...axis.props, ...unseen } }] : [];
  });
  return [...axes, ...remaining.values()];
}

/** The frame sets the size. A child's own may follow the plot, which must not count as a change. */
function withoutSize(props: ViewProps): ViewProps {
  const isSized = (props.width ?? props.height) !== undefined;
  return isSized ? { ...props, width: undefined, height: undefined } : props;
}

/** A bare axis for each reported one whose scale would otherwise be left without any. */
function standInsFor(axes: ChildAxis[], seen: ChildAxis[], scales: Scales): ViewProps[] {
  const isNeeded = ({ scale }: ViewProps): boolean =>
    !!scales[scale as string] && !seen.some(({ props }) => props.scale === scale);
  return axes
    .map(({ props: { scale, orient, signals } }) => ({ scale, orient, signals }))
    .filter(isNeeded);
}

/** The axes among a frame's children. `takes` says which of them the frame lays out. */
export function useChildAxes<Plot>(
  frame: FrameProps<Plot>,
  kind: FrameKind<Plot>,
  takes: (named: ViewProps) => boolean,
): ChildAxes {
  // When the frame renders for its own state, it keeps these elements, and React skips the marks.
  const { nodes, seen: found } = useMemo(() => readChildren(frame.children, kind), [frame, kind]);
  const [reports, rounds] = useRounds(NO_REPORTS);
  const [store] = useState(() => createReportStore(rounds));
  const [formerNames] = useState<FormerNames>(() => new WeakMap());
  const provided = useTheme(undefined);
  const { scales } = frame;

  const nameOf = scaleNamer(scales, formerNames);
  const axes = mergeAxes(found, reports)
    .map((axis) => ({ ...axis, props: withoutSize(withNames(axis.props, nameOf)) }))
    .filter(({ props }) => takes(props));
  const seen = axes.filter(({ key }) => typeof key === "number");

  /** What the frame lays out for a wrapped axis, if anything. */
  function entryOf(named: ViewProps, theme: AxisTheme | undefined): ViewProps | undefined {
    if (!takes(named)) return undefined;
    // A provider between the frame and the axis ranks below the frame's own theme.
    const outer = theme === provided ? undefined : mergeThemes(theme, frame.theme);
    return { ...withoutSize(named), theme: mergeThemes(outer, named.theme) };
  }

  return {
    nodes,
    axes,
    seen,
    standIns: seen.length < axes.length ? standInsFor(axes, seen, scales) : undefined,
    enclosing(plotScales, standAlone) {
      const nameInPlot = scaleNamer(scales, formerNames, plotScales);
      const named = (own: ViewProps): ViewProps =>
        standAlone?.(own) ? own : withNames(own, nameInPlot);
      function report(id: string, given: AxisReport): void {
        if (given.place !== undefined) return store.set(id, given);
        store.set(id, {
          ...given,
          unseen: entryOf(named(given.unseen as ViewProps), given.provided),
        });
      }
      return { named, report, store };
    },
    settle(svg, failure) {
      rememberNames(formerNames, scales);
      store.attach(svg);
      const isFinal = rounds.settle(reports);
      if (isFinal && failure) throw failure.error;
      return isFinal;
    },
    isPending: rounds.isPending,
  };
}
