"use client";
import { useState } from "react";
import { sameSnapshot, takeSnapshot, type Snapshot } from "../base/scales/snapshot.js";
import { useBrowserEffect } from "./useBrowserEffect.js";

type Compute<Result> = (previous: Result | undefined) => Result;

interface Entry<Result> {
  snapshot: Snapshot;
  result: Result;
}

interface Memo<Result> {
  find: (inputs: unknown, compute: Compute<Result>) => Entry<Result>;
  commit: (entry: Entry<Result>) => void;
}

/**
 * Each result is computed from the last one that was committed, so a render that React throws away
 * leaves no trace in held margins.
 */
function createMemo<Result>(): Memo<Result> {
  let committed: Entry<Result> | undefined;
  // React may repeat a render before it commits, and must then get the same object.
  let attempted: Entry<Result> | undefined;
  return {
    find(inputs, compute) {
      const snapshot = takeSnapshot(inputs);
      if (committed && sameSnapshot(committed.snapshot, snapshot)) return committed;
      if (!attempted || !sameSnapshot(attempted.snapshot, snapshot))
        attempted = { snapshot, result: compute(committed?.result) };
      return attempted;
    },
    commit(entry) {
      committed = entry;
      attempted = undefined;
    },
  };
}

/**
 * Like `useMemo`, but it compares `inputs` by content: an equal scale built afresh is no change,
 * and one that was changed in place is. `compute` is given the result that is on the page.
 */
export function useSnapshotMemo<Result>(inputs: unknown, compute: Compute<Result>): Result {
  const [{ find, commit }] = useState(createMemo<Result>);
  const entry = find(inputs, compute);
  useBrowserEffect(() => commit(entry), [commit, entry]);
  return entry.result;
}
