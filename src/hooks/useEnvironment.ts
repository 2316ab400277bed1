"use client";
import { useMemo, useRef, useState, type RefObject } from "react";
import type { Features } from "../layout/features.js";
import type { Environment } from "../layout/internalProps.js";
import { opaque } from "../scales/snapshot.js";
import type { PaintedFonts } from "../text/typeface.js";
import { beforePaint } from "./beforePaint.js";
import { readFonts } from "./paintedFonts.js";
import { useBrowserEffect } from "./useBrowserEffect.js";
import { useMeasurer } from "./useMeasurer.js";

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
