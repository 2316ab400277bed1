"use client";
import { useState } from "react";

/**
 * State that children set in their effects. Each new value renders the parent and the children
 * again, which is one round, and may bring another value.
 */
export interface Rounds<Value> {
  /** Renders the parent with this value, unless it has had too many rounds. */
  offer(value: Value): void;
  /** The last value that was taken. */
  latest(): Value;
  /** To call after each commit, with the value that was rendered. Tells whether that is final. */
  settle(rendered: Value): boolean;
  /** Whether a value is waiting to be rendered. */
  isPending(): boolean;
}

/**
 * Some children never settle, such as an axis that is shown only while it has no margin, or one
 * that reads the clock. After this many rounds in a row, the parent keeps what it has.
 */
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

/**
 * Computes from `input`. If that throws and there is a `fallback`, it computes from that and keeps
 * the error, since the next round may put the input right.
 */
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
