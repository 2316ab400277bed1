import type { Rounds } from "../../hooks/useRounds.js";
import { sameSnapshot, takeSnapshot, type Snapshot } from "../../scales/snapshot.js";
import type { Report } from "./parent.js";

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
