"use client";
import { useState } from "react";
import { sameSnapshot, takeSnapshot, type Snapshot } from "../scales/snapshot.js";

type Memo<Result> = (inputs: unknown, compute: (previous: Result | undefined) => Result) => Result;

function createMemo<Result>(): Memo<Result> {
  let last: { snapshot: Snapshot; result: Result } | undefined;
  return (inputs, compute) => {
    const snapshot = takeSnapshot(inputs);
    if (!last || !sameSnapshot(last.snapshot, snapshot))
      last = { snapshot, result: compute(last?.result) };
    return last.result;
  };
}

/** Like useMemo, but by content: an equal scale built afresh is no change, and a mutated one is. */
export function useSnapshotMemo<Result>(
  inputs: unknown,
  compute: (previous: Result | undefined) => Result,
): Result {
  return useState(createMemo<Result>)[0](inputs, compute);
}
