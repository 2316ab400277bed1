"use client";
import { useMemo, useState, type ReactNode } from "react";
import type { AxisTheme } from "../../axis/props/axisProps.js";
import { mergeThemes } from "../../axis/props/theme.js";
import { sameSnapshot, takeSnapshot, type Snapshot } from "../../base/scales/snapshot.js";
import type { ViewProps } from "../props.js";
import { useTheme } from "../theme.js";
import type { Report } from "./parent.js";
import { readChildren, type FrameChildren, type FrameKind, type SeenAxis } from "./readChildren.js";
import { scaleNamer, withNames } from "./scaleNames.js";
import { useRounds, type Failure, type Rounds } from "./useRounds.js";

/** A report as the frame keeps it. */
export interface Filed extends Report {
  id: string;
  snapshot: Snapshot | undefined;
}

/** The reports of a frame's axes. Only effects write to it, so a render that React drops leaves no trace. */
export interface Reports {
  /** No report means that the axis has gone. */
  file(id: string, report?: Report): void;
  /** Renders the frame again if the axes, or their order, are not what it last heard. */
  publish(): void;
}

export const NO_REPORTS: readonly Filed[] = [];

function inDocumentOrder({ node: a }: Report, { node: b }: Report): number {
  if (!a || !b) return 0;
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

export function createReports(rounds: Rounds<readonly Filed[]>): Reports {
  const reports = new Map<string, Filed>();

  function publish(): void {
    const all = [...reports.values()];
    // A frame that can see all its axes needs no second render.
    const list = all.some(({ unseen }) => unseen) ? all.sort(inDocumentOrder) : NO_REPORTS;
    const last = rounds.latest();
    const isSame = ({ id, place, snapshot }: Filed, i: number): boolean =>
      id === last[i].id && place === last[i].place && snapshot === last[i].snapshot;
    if (list.length !== last.length || !list.every(isSame)) rounds.offer(list);
  }

  function file(id: string, report?: Report): void {
    const before = reports.get(id)?.snapshot;
    const now = report?.unseen && takeSnapshot(report.unseen);
    const snapshot = before && now && sameSnapshot(before, now) ? before : now;
    if (report) reports.set(id, { ...report, id, snapshot });
    else reports.delete(id);
    if (snapshot !== before) publish();
  }

  return { file, publish };
}

/** An axis among a frame's children. */
export interface ChildAxis extends SeenAxis {
  /** Its place if the frame can see it, and else its id. */
  who: number | string;
}

export interface ChildAxes {
  /** The children, to render. */
  nodes: ReactNode;
  /** In the order in which they are written, with their scales by name. */
  axes: ChildAxis[];
  /** If some of them have reported themselves, the others. */
  seen: ChildAxis[] | undefined;
  /** Takes a report. `named` gives an axis's props with its scales by name. */
  report(id: string, report: Report, named: (props: ViewProps) => ViewProps): void;
  forget(id: string): void;
  /** To call after each commit. It tells whether the axes are final, and if so throws the error that they gave. */
  settle(failure: Failure | undefined): boolean;
  isPending(): boolean;
}

interface FrameProps<Plot> {
  children?: FrameChildren<Plot>;
  scales: Readonly<Record<string, unknown>>;
  theme?: AxisTheme;
}

/** The seen axes and the reported ones as one list. A seen one that is not among the reports yet comes last. */
function merged(seen: readonly SeenAxis[], filed: readonly Filed[]): ChildAxis[] {
  const unfiled = new Map(seen.map((axis, who) => [who, { ...axis, who }]));
  const axes = filed.flatMap(({ id, place, unseen, features }): ChildAxis[] => {
    if (place === undefined)
      return unseen ? [{ who: id, props: unseen as ViewProps, features }] : [];
    const axis = unfiled.get(place);
    unfiled.delete(place);
    return axis ? [{ ...axis, props: { ...axis.props, ...unseen } }] : [];
  });
  return [...axes, ...unfiled.values()];
}

/** The frame sets the size. A child's may follow the plot, which must not count as a change. */
function withoutSize(props: ViewProps): ViewProps {
  const isSized = (props.width ?? props.height) !== undefined;
  return isSized ? { ...props, width: undefined, height: undefined } : props;
}

/** The axes that a frame `takes`: those that it sees among its children, and those that have reported themselves. */
export function useChildAxes<Plot>(
  frame: FrameProps<Plot>,
  kind: FrameKind<Plot>,
  takes: (named: ViewProps) => boolean,
): ChildAxes {
  // A render that the frame asks for itself keeps these elements, so their components stay as they are.
  const { nodes, seen: found } = useMemo(() => readChildren(frame.children, kind), [frame, kind]);
  const [filed, rounds] = useRounds(NO_REPORTS);
  const [reports] = useState(() => createReports(rounds));
  const provided = useTheme(undefined);
  const nameOf = scaleNamer(frame.scales);
  const axes = merged(found, filed)
    .map((axis) => ({ ...axis, props: withoutSize(withNames(axis.props, nameOf)) }))
    .filter(({ props }) => takes(props));
  const seen = axes.filter(({ who }) => typeof who === "number");

  return {
    nodes,
    axes,
    seen: seen.length < axes.length ? seen : undefined,
    report(id, report, named) {
      if (report.place !== undefined) return reports.file(id, report);
      const own = withoutSize(named(report.unseen as ViewProps));
      // A provider between the frame and the axis ranks below the frame's own theme.
      const outer =
        report.provided === provided ? undefined : mergeThemes(report.provided, frame.theme);
      const unseen = takes(own) ? { ...own, theme: mergeThemes(outer, own.theme) } : undefined;
      reports.file(id, { ...report, unseen });
    },
    forget: reports.file,
    settle(failure) {
      reports.publish();
      const isFinal = rounds.settle(filed);
      if (isFinal && failure) throw failure.error;
      return isFinal;
    },
    isPending: rounds.isPending,
  };
}
