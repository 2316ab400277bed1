"use client";
import { useState } from "react";
import type { AxisLayout } from "../../axis/layout.js";
import { findScale, readScale, type ScaleInfo } from "../../base/scales/read.js";
import type { ViewProps } from "../../react/props.js";
import { useBrowserEffect } from "../../react/useBrowserEffect.js";
import { tweenLayout, type Tween } from "./tween.js";

// The `transitions` feature. It keeps the clock, and renders the axis again for each animation
// frame. What lies between two layouts is worked out in tween.ts.

/** A move toward one layout. It has no `tween` if the axis is to be there at once. */
interface Motion {
  target: AxisLayout;
  scale: ScaleInfo;
  containerKey: string | undefined;
  tween?: Tween<AxisLayout>;
  progress: number;
}

// The motion is fast at first. Live data restart it at every change, and it must still get
// somewhere.
const ease = (progress: number): number => 1 - (1 - progress) ** 3;

const frameOf = ({ target, tween, progress }: Motion): AxisLayout =>
  tween && progress < 1 ? tween(ease(progress)) : target;

function startMotion(
  previous: Motion | undefined,
  target: AxisLayout,
  { scale: given, scales, containerKey, convert }: ViewProps,
): Motion {
  const source = findScale(given, scales, "scale");
  // The scale is copied, because the user may mutate it before the next change.
  const scale = readScale(source.copy?.() ?? source);
  const { position } = scale;
  if (convert) scale.position = (value) => position(convert.from(value as number));
  // A change of the container is not animated. The user's marks follow it at once, and the first
  // width of a frame is only a guess.
  const still =
    !previous ||
    previous.containerKey !== containerKey ||
    previous.target.orient !== target.orient ||
    globalThis.matchMedia?.("(prefers-reduced-motion: reduce)").matches;
  return {
    target,
    scale,
    containerKey,
    progress: 0,
    tween: still ? undefined : tweenLayout(frameOf(previous), target, previous.scale, scale),
  };
}

/**
 * The layout to paint at this moment. With `transition` it is on the way from what was last painted
 * to `target`.
 */
function useAnimatedLayout(
  target: AxisLayout,
  props: ViewProps,
  owner: Document | undefined,
): AxisLayout {
  const [motion, setMotion] = useState<Motion>();
  const duration = target.transition;
  const animates = duration > 0;
  const changed = motion?.target !== target || motion.containerKey !== props.containerKey;
  if (animates && changed) setMotion(startMotion(motion, target, props));
  if (!animates && motion) setMotion(undefined);

  const tween = motion?.tween;
  useBrowserEffect(() => {
    if (!tween) return;
    // A hidden window gets no animation frames. An axis may be portalled to a popup while the main
    // window is hidden, so it asks its own.
    const view = owner?.defaultView ?? window;
    const start = performance.now();
    let request = view.requestAnimationFrame(function step(): void {
      const progress = (performance.now() - start) / duration;
      setMotion((current) => (current?.tween === tween ? { ...current, progress } : current));
      if (progress < 1) request = view.requestAnimationFrame(step);
    });
    return () => view.cancelAnimationFrame(request);
  }, [tween, duration, owner]);

  return motion?.target === target ? frameOf(motion) : target;
}

export const transitions = { name: "transitions", useLayout: useAnimatedLayout } as const;
