"use client";
import { useMemo, useRef, useState, type RefObject } from "react";
import { flushSync } from "react-dom";
import type { Environment, Features } from "../../axis/features.js";
import { opaque } from "../../base/scales/snapshot.js";
import type { PaintedFonts } from "../../base/text/measure.js";
import { useBrowserEffect } from "../useBrowserEffect.js";
import { readFonts, useMeasurer } from "./useMeasurer.js";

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

/** What layout is handed, and the document that it is for. */
export interface PageEnvironment extends Environment {
  features: Features;
  /** Set for an element that a portal has put in another window. */
  owner?: Document;
}

/** Reading computed styles is slow. In a rush of renders, such as a zoom, it is done for the first few and then now and again. */
const READS_AT_ONCE = 5;
const PAUSE_MS = 250;

interface Rush {
  reads: number;
  since: number;
  read?: () => void;
  timer?: ReturnType<typeof setTimeout>;
}

function scheduleRead(rush: Rush, view: Window, read: () => void): (() => void) | undefined {
  const now = performance.now();
  if (now - rush.since > PAUSE_MS) rush.reads = 0;
  rush.since = now;
  rush.read = read;
  if (rush.reads++ < READS_AT_ONCE) return beforePaint(view, read);
  rush.timer ??= setTimeout(() => {
    rush.timer = undefined;
    rush.read?.();
  }, PAUSE_MS);
  return undefined;
}

/** Measures text as it is painted under `root`: in that element's document, and in the fonts that CSS gives it. A `parent` does that in its place. */
export function useEnvironment(
  features: Features,
  root?: RefObject<Element | null>,
  orient?: string,
  parent?: PageEnvironment,
): PageEnvironment {
  const [owner, setOwner] = useState<Document>();
  const [painted, setPainted] = useState<PaintedFonts>();
  const rush = useRef<Rush>({ reads: 0, since: 0 });
  const measure = useMeasurer(owner, !!parent);

  // Any render may have brought a new class, here or on an ancestor.
  useBrowserEffect(() => {
    if (parent) return;
    const found = root?.current?.ownerDocument ?? document;
    if (!root || !found.fonts || !found.defaultView) return;
    if (found !== (owner ?? document)) setOwner(found);
    return scheduleRead(rush.current, found.defaultView, () => {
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
