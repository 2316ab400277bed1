"use client";
import { useRef } from "react";
import { beforePaint } from "../measure/useEnvironment.js";
import type { FrameBox } from "../measure/useFrameBox.js";
import { useBrowserEffect } from "../useBrowserEffect.js";

/** The CSS properties that place a mark. A fade is left to run. */
const PLACE = /^([cr]?[xy]|[rd]|width|height|trans.+)$/;

const movesIn = (svg: Element): CSSTransition[] =>
  (svg.getAnimations({ subtree: true }) as CSSTransition[]).filter(({ transitionProperty }) =>
    PLACE.test(transitionProperty),
  );

const movingIn = (svg: Element): string[] => movesIn(svg).map((move) => move.transitionProperty);

/**
 * To measure its container or its fonts, a frame makes the browser compute styles, and then lays
 * itself out again. A mark with a CSS transition would slide in from that first layout, which no one
 * has seen. So until the first measured paint, the moves that a new plot starts are cancelled.
 */
export function useStillStart({ ref, estimated }: FrameBox, plot: object): void {
  const isPainted = useRef(false);
  // The properties that were moving already, as from a `@starting-style`, are the user's doing.
  const intended = useRef<string[]>(undefined);
  useBrowserEffect(() => {
    const svg = ref.current;
    const view = svg?.ownerDocument.defaultView;
    if (isPainted.current || !view || !svg.getAnimations) return undefined;
    // Looking for moves computes styles, which a frame of a fixed size has no other cause to do.
    if (!intended.current) intended.current = estimated ? movingIn(svg) : [];
    else
      for (const move of movesIn(svg))
        if (!intended.current.includes(move.transitionProperty)) move.cancel();
    if (estimated) return undefined;
    return beforePaint(view, () => {
      intended.current = movingIn(svg);
      // The layout for the painted fonts is committed after this task, and before a microtask.
      queueMicrotask(() => (isPainted.current = true));
    });
  }, [ref, estimated, plot]);
}
