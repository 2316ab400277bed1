"use client";
import { flushSync } from "react-dom";

type Task = () => void;

const queues = new WeakMap<Window, Set<Task>>();

function openQueue(view: Window): Set<Task> {
  const tasks = new Set<Task>();
  queues.set(view, tasks);
  view.requestAnimationFrame(() => {
    queues.delete(view);
    // Left to itself, React would render what they set only after the paint.
    flushSync(() => tasks.forEach((task) => task()));
  });
  return tasks;
}

/** Runs a task just before a window's next paint, when it works out styles anyway. Gives a function that cancels it. */
export function beforePaint(view: Window, task: Task): () => void {
  const tasks = queues.get(view) ?? openQueue(view);
  tasks.add(task);
  return () => tasks.delete(task);
}
