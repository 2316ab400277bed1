"use client";
import { flushSync } from "react-dom";

const tasks = new Set<() => void>();
let requested = false;

function runTasks(): void {
  const due = [...tasks];
  tasks.clear();
  requested = false;
  // Left to itself, React would render what they set only after the paint.
  flushSync(() => due.forEach((task) => task()));
}

/** Runs a task just before the next paint, when the browser works out styles anyway. Gives a function that cancels it. */
export function beforePaint(task: () => void): () => void {
  if (!requested) requestAnimationFrame(runTasks);
  requested = true;
  tasks.add(task);
  return () => tasks.delete(task);
}
