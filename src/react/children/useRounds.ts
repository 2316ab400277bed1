"use client";
import { useState } from "react";

/** Passes what children say in their effects up to their parent, which then renders them again. */
export interface Rounds<Value> {
  /** Renders the parent with this value, unless it has had too many rounds. */
  offer(value: Value): void;
  /** The last value that was taken. */
  latest(): Value;
  /** To call after each commit of the parent, with the value that it rendered. Tells whether that is final. */
  settle(rendered: Value): boolean;
  isPending(): boolean;
}

/** A child may depend on what it changes, or on the clock. After this many rounds in a row, the parent keeps what it has. */
const MOST_ROUNDS = 8;

function createRounds<Value>(initial: Value, render: (value: Value) => void): Rounds<Value> {
  let [latest, shown] = [initial, initial];
  let count = 0;
  return {
    offer(value) {
      if (count < MOST_ROUNDS) render((latest = value));
    },
    latest: () => latest,
    settle(rendered) {
      shown = rendered;
      count = latest === shown ? 0 : count + 1;
      return !count;
    },
    isPending: () => latest !== shown,
  };
}

export function useRounds<Value>(initial: Value): [Value, Rounds<Value>] {
  const [value, setValue] = useState(initial);
  const [rounds] = useState(() => createRounds(initial, setValue));
  return [value, rounds];
}

/** An error that is kept to be thrown later. */
export interface Failure {
  error: unknown;
}

/** Computes from `input`, and if that throws, from `fallback` where there is one. */
export function withFallback<Input, Result extends object>(
  compute: (input: Input) => Result,
  input: Input,
  fallback: Input | undefined,
): Result & { failure?: Failure } {
  if (!fallback) return compute(input);
  try {
    return compute(input);
  } catch (error) {
    return { ...compute(fallback), failure: { error } };
  }
}
