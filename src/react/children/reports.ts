"use client";
import { useCallback, useEffect, useState, type RefObject } from "react";
import { flushSync } from "react-dom";
import type { Features } from "../../axis/features.js";
import type { AxisTheme } from "../../axis/props/axisProps.js";
import { sameSnapshot, takeSnapshot, type Snapshot } from "../../base/scales/snapshot.js";
import type { ViewProps } from "../props.js";
import { useTheme } from "../theme.js";
import { useBrowserEffect } from "../useBrowserEffect.js";
import type { NestedPart, NestedParts } from "./readChildren.js";
import type { Rounds } from "./useRounds.js";

// A parent cannot see into a component such as <MoneyAxis />. So the axis in there tells its frame
// of its props in an effect, and the frame renders again before the paint. A wrapped grid or title
// tells its axis in the same way. Only effects write reports, so a dropped render leaves no trace.

/** What an axis tells its frame after each render. */
export interface AxisReport {
  node: Element | null;
  /** Its place, if the frame has seen it. Such an axis reports too, to settle the order of all. */
  place: number | undefined;
  /** The props that the frame cannot see for itself. */
  unseen: Partial<ViewProps> | undefined;
  features: Features;
  /** The theme of the provider above it. */
  provided: AxisTheme | undefined;
}

/** A report as the frame keeps it. */
export interface StoredReport extends AxisReport {
  id: string;
  snapshot: Snapshot | undefined;
  /** Whether a portal has put the axis outside the frame's `<svg>`, as for a sticky header. */
  outside?: boolean;
}

/** The reports of a frame's axes. It is the same object in every render. */
export interface ReportStore {
  /** Keeps an axis's report. With none, the axis has gone. */
  set(id: string, report?: AxisReport): void;
  /**
   * A wrapper can move its children, or change a class around them, without rendering them or the
   * frame. So this watches the elements between an axis and its `<svg>`. Gives a function to stop.
   */
  watch(node: Element): () => void;
  /** Takes the frame's `<svg>` after a commit, and renders again if the axes have changed. */
  attach(svg: Element | null): void;
}

/** A frame, as an axis inside it knows it. */
export interface EnclosingFrame {
  /** Gives the props with the frame's scales by name. */
  named(own: ViewProps): ViewProps;
  report(id: string, report: AxisReport): void;
  store: ReportStore;
}

export const NO_REPORTS: readonly StoredReport[] = [];

function inDocumentOrder({ node: a }: AxisReport, { node: b }: AxisReport): number {
  if (!a || !b) return 0;
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

const isSameReport = (a: StoredReport, b: StoredReport): boolean =>
  a.id === b.id && a.place === b.place && a.snapshot === b.snapshot;

const WRAPPER_CHANGES = { childList: true, attributeFilter: ["class", "style"] };

export function createReportStore(rounds: Rounds<readonly StoredReport[]>): ReportStore {
  const reports = new Map<string, StoredReport>();
  const observers = new Set<MutationObserver>();
  let svg: Element | null = null;

  /** Renders the frame again if its axes or their order have changed, or else if `forced`. */
  function publish(forced?: boolean): void {
    const root = svg;
    // The frame is still mounting, and publishes when it has.
    if (!root) return;
    const all = [...reports.values()];
    // A frame that sees all its axes needs no second render.
    const next = all.some(({ unseen }) => unseen) ? all.sort(inDocumentOrder) : NO_REPORTS;
    const last = rounds.latest();
    const isSame =
      next.length === last.length && next.every((one, i) => isSameReport(one, last[i]));
    if (forced || !isSame)
      rounds.offer(
        next.map((one) => ({ ...one, outside: !!one.node && !root.contains(one.node) })),
      );
  }

  function set(id: string, report?: AxisReport): void {
    const before = reports.get(id)?.snapshot;
    const now = report?.unseen && takeSnapshot(report.unseen);
    const snapshot = before && now && sameSnapshot(before, now) ? before : now;
    if (report) reports.set(id, { ...report, id, snapshot });
    else reports.delete(id);
    // Even with the same props, a wrapped axis may have changed places with another.
    if (before || now) publish();
  }

  function watch(node: Element): () => void {
    const observer = new MutationObserver((changes) => {
      // A frame reads the painted fonts after each render. In jsdom there are none to read.
      const mayChangeFonts = changes.some((change) => change.attributeName) && !!document.fonts;
      flushSync(() => publish(mayChangeFonts));
    });
    for (let at = node.parentElement; at && at.localName !== "svg"; at = at.parentElement)
      observer.observe(at, WRAPPER_CHANGES);
    observers.add(observer);
    return () => {
      observer.disconnect();
      observers.delete(observer);
    };
  }

  function attach(root: Element | null): void {
    // The frame knows what its own commit changed. To hear of that again would restart, without
    // end, the rounds of children that never settle.
    for (const observer of observers) observer.takeRecords();
    svg = root;
    publish();
  }

  return { set, watch, attach };
}

/** Tells a frame of an axis before each paint, and that it has gone. */
export function useReport(
  frame: EnclosingFrame | undefined,
  id: string,
  ref: RefObject<Element | null>,
  report: Omit<AxisReport, "node" | "provided">,
): void {
  const provided = useTheme(undefined);
  const store = frame?.store;
  const isWrapped = report.place === undefined;
  useBrowserEffect(() => frame?.report(id, { ...report, node: ref.current, provided }));
  useBrowserEffect(() => () => store?.set(id), [store, id]);
  useEffect(() => {
    // Some test set-ups have a document, but none of the window's other globals.
    if (store && isWrapped && ref.current && typeof MutationObserver !== "undefined")
      return store.watch(ref.current);
  }, [store, isWrapped, ref]);
}

/** Tells an axis of a part that it has not laid out. Gives a function that takes that back. */
export type ReportPart = (part: NestedPart, props: Partial<ViewProps>) => () => void;

/** The parts that have reported themselves to an axis, and the function by which they do. */
export function useReportedParts(): [NestedParts, ReportPart] {
  const [reports, setReports] = useState<readonly NestedParts[]>([]);
  const report = useCallback<ReportPart>((part, props) => {
    const added = { [part]: props };
    setReports((others) => [...others, added]);
    return () => setReports((all) => all.filter((other) => other !== added));
  }, []);
  return [Object.assign({}, ...reports), report];
}
