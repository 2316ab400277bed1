import { sameSnapshot, takeSnapshot, type Snapshot } from "../../scales/snapshot.js";
import type { Report } from "./parent.js";

/** A report as the frame keeps it. */
export interface Filed extends Omit<Report, "node"> {
  id: string;
}

/** The reports of a frame's axes. Only effects write to it, so a render that React drops leaves no trace. */
export interface Reports {
  file(id: string, report?: Report): void;
  /** To call after each commit of the frame, with the list that it was rendered from. Tells whether that is final. */
  settle(rendered: readonly Filed[]): boolean;
  /** Whether the frame has yet to render from the latest reports. */
  isPending(): boolean;
}

export const NO_REPORTS: readonly Filed[] = [];

/**
 * An axis may depend on the plot that it changes, or on the clock. After this many renders in a row
 * that were made for reports, the frame keeps what it has.
 */
const MOST_ROUNDS = 4;

function inDocumentOrder({ node: a }: Report, { node: b }: Report): number {
  if (!a || !b) return 0;
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** `publish` is given a new list whenever the axes say something that the frame cannot see. */
export function createReports(publish: (list: readonly Filed[]) => void): Reports {
  const reports = new Map<string, Report & { id: string; snapshot?: Snapshot }>();
  let published = NO_REPORTS;
  let shown = NO_REPORTS;
  let isChanged = false;
  let rounds = 0;

  function publishChanges(): void {
    const all = [...reports.values()];
    const list = all.some(({ unseen }) => unseen) ? all.sort(inDocumentOrder) : NO_REPORTS;
    const isSame =
      list.length === published.length &&
      list.every(({ id, place }, i) => id === published[i].id && place === published[i].place);
    if ((isSame && !isChanged) || rounds >= MOST_ROUNDS) return;
    isChanged = false;
    publish((published = list));
  }

  return {
    file(id, report) {
      const before = reports.get(id)?.snapshot;
      const snapshot = report?.unseen && takeSnapshot(report.unseen);
      if (report) reports.set(id, { ...report, id, snapshot });
      else reports.delete(id);
      if (before && snapshot ? sameSnapshot(before, snapshot) : before === snapshot) return;
      isChanged = true;
      publishChanges();
    },
    settle(rendered) {
      shown = rendered;
      publishChanges();
      rounds = published === shown ? 0 : rounds + 1;
      return !rounds;
    },
    isPending: () => published !== shown,
  };
}
