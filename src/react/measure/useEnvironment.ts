"use client";
import { useMemo, useRef, useState, type RefObject } from "react";
import { flushSync } from "react-dom";
import type { Environment, Features } from "../../axis/features.js";
import { opaque } from "../../base/scales/snapshot.js";
import type { PaintedFonts } from "../../base/text/measure.js";
import { useBrowserEffect } from "../useBrowserEffect.js";
import { readFonts, useMeasurer } from "./useMeasurer.js";

// Gives layout its view of the page: a way to measure text, and the fonts that CSS really paints
// the labels in, which are read back after each render.

type Task = () => void;

const queues = new WeakMap<Window, Set<Task>>();

function openQueue(view: Window): Set<Task> {
  const tasks = new Set<Task>();
  queues.set(view, tasks);
  view.requestAnimationFrame(() => {
    queues.delete(view);
    // Without this, React would render the state that the tasks set only after the paint.
    flushSync(() => tasks.forEach((task) => task()));
  });
  return tasks;
}

/**
 * Runs a task just before a window's next paint, when it computes styles anyway, so reading them is
 * cheap. Returns a function that cancels the task.
 */
export function beforePaint(view: Window, task: Task): () => void {
  const tasks = queues.get(view) ?? openQueue(view);
  tasks.add(task);
  return () => tasks.delete(task);
}

/** The environment that layout is given in a browser. */
export interface PageEnvironment extends Environment {
  features: Features;
  /** Set for an element that a portal has put in another window. */
  owner?: Document;
}

/**
 * Reading computed styles is slow. In a burst of renders, as during a zoom, only the first few read
 * at once. After that there is one read in every `PAUSE_MS`.
 */
const READS_AT_ONCE = 5;
const PAUSE_MS = 250;

interface RenderBurst {
  reads: number;
  lastRenderAt: number;
  read?: () => void;
  timer?: ReturnType<typeof setTimeout>;
}

function scheduleRead(
  burst: RenderBurst,
  view: Window,
  read: () => void,
): (() => void) | undefined {
  const now = performance.now();
  if (now - burst.lastRenderAt > PAUSE_MS) burst.reads = 0;
  burst.lastRenderAt = now;
  burst.read = read;
  if (burst.reads++ < READS_AT_ONCE) return beforePaint(view, read);
  burst.timer ??= setTimeout(() => {
    burst.timer = undefined;
    burst.read?.();
  }, PAUSE_MS);
  return undefined;
}

/**
 * The environment for text under `root`: measured in that element's document, and in the fonts that
 * CSS gives it. Inside a frame, pass the frame's as `parent`, and nothing is measured twice.
 */
export function useEnvironment(
  features: Features,
  root?: RefObject<Element | null>,
  orient?: string,
  parent?: PageEnvironment,
): PageEnvironment {
  const [owner, setOwner] = useState<Document>();
  const [painted, setPainted] = useState<PaintedFonts>();
  const burst = useRef<RenderBurst>({ reads: 0, lastRenderAt: 0 });
  const measure = useMeasurer(owner, !!parent);

  // This runs after every render, since any may have changed a class here or on an ancestor.
  useBrowserEffect(() => {
    if (parent) return;
    const found = root?.current?.ownerDocument ?? document;
    if (!root || !found.fonts || !found.defaultView) return;
    if (found !== (owner ?? document)) setOwner(found);
    return scheduleRead(burst.current, found.defaultView, () => {
      const fonts = root.current ? readFonts(root.current, orient, painted) : painted;
      if (fonts !== painted) setPainted(fonts);
    });
  });
  return useMemo(
    () =>
      parent?.features === features
        ? parent
        : opaque({ measure, painted, owner, ...parent, features }),
    [measure, painted, owner, parent, features],
  );
}
