"use client";
import { forwardRef, useMemo, type ReactElement, type RefAttributes } from "react";
import { flushSync } from "react-dom";
import type { RootProps } from "../../hooks/props.js";
import { sayValues } from "../../labels/alone.js";
import { isScale } from "../../scales/read.js";
import { checkCategoryLimits } from "../checkGestures.js";
import { hasExtent, nameOf, type Track } from "../track.js";
import { useHome } from "../useHome.js";
import { useSurface, type Surface } from "../useSurface.js";
import { useTrack } from "../useTrack.js";
import { useHold } from "./useHold.js";
import { watchZoomDrags } from "./zoomDrag.js";
import { createZoomer, type ZoomState } from "./zoomer.js";
import { watchZoomKeys } from "./zoomKeys.js";
import { checkZoom, readLimits } from "./zoomLimits.js";
import { watchWheel } from "./zoomWheel.js";

declare const process: { env: { NODE_ENV?: string } };

/** Two ends, or a run of categories. */
export type ZoomDomain<Value> = Value[] &
  ([Value] extends [number | Date] ? [Value, Value] : unknown);

export interface AxisZoomProps<Value = unknown> extends RootProps {
  /** The name of one of the frame's scales. @default required */
  scale: string;
  /** Called at most once a frame with the domain to give the scale. @default required */
  onDomainChange: (domain: ZoomDomain<Value>) => void;
  /** `[min, max]`, or every category. The domain stays within them, and a reset shows them whole. @default none: a reset goes to the domain before the first gesture */
  limits?: readonly Value[];
  /** The least that the domain spans: in data units, in milliseconds, or as a number of categories. @default as little as ticks can tell apart */
  minSpan?: number;
  /** With "always", a plain wheel zooms and no swipe scrolls the page. @default "modifier": the wheel needs Ctrl or ⌘ */
  wheel?: "modifier" | "always";
}

export type AxisZoomComponent = <Value = unknown>(
  props: AxisZoomProps<Value> & RefAttributes<SVGGElement>,
) => ReactElement;

function watchZoom(surface: Surface, latest: () => ZoomState): void {
  const zoomer = createZoomer(latest);
  watchWheel(surface, latest, zoomer);
  watchZoomDrags(surface, latest, zoomer);
  watchZoomKeys(surface, latest, zoomer);
  surface.listeners.onRemove(zoomer.cancel);
}

/** Says what is shown, so that a screen reader tells what each key has done. */
function spokenZoom(track: Track): string {
  const name = `Zoom: ${nameOf(track)}`;
  if (!hasExtent(track)) return name;
  const ends = [track.scale.domain[0], track.scale.domain.at(-1)];
  const [from, to] = sayValues(track.writing, ends);
  return `${name}, ${from} to ${to}`;
}

/** Turns the wheel, pinches, drags and keys into new domains for one of the frame's scales. */
export const AxisZoom = /* @__PURE__ */ forwardRef<SVGGElement, AxisZoomProps>(function AxisZoom(
  { scale, onDomainChange, limits, minSpan = 0, wheel = "modifier", ...root },
  ref,
): ReactElement {
  const { frame, track } = useTrack("AxisZoom", scale);
  checkZoom(track.scale, { scale, onDomainChange, minSpan, wheel });
  const { whole, ends } = readLimits(track.writing, limits);
  if (process.env.NODE_ENV !== "production") checkCategoryLimits(track.scale, limits);
  // `nice` may have widened what is drawn. A config has no domain until the frame has run its class.
  const given = frame.input.scales[scale];
  const domain = isScale(given) ? given.domain() : track.scale.domain;
  const { home, isZoomed, leave } = useHome(domain, whole);
  useHold(frame, scale, isZoomed);

  function report(next: readonly unknown[]): void {
    // The chart is drawn in this very frame, and the next event starts from what the user made of it.
    flushSync(() => {
      leave(next);
      onDomainChange([...next]);
    });
  }

  const state = { frame, track, domain, home, ends, minSpan: minSpan || 0, wheel, report };
  const areaRef = useSurface(state, watchZoom);
  const label = useMemo(() => spokenZoom(track), [track]);
  const arrows = track.side.horizontal ? "ArrowLeft ArrowRight" : "ArrowUp ArrowDown";
  return (
    <g
      data-part="zoom"
      // Screen readers pass keys on to an application, and keep them from a group.
      role="application"
      tabIndex={0}
      aria-label={label}
      aria-keyshortcuts={`Plus - 0 ${arrows}`}
      pointerEvents="none"
      {...root}
      ref={ref}
    >
      <rect ref={areaRef} width={frame.plot.width} height={frame.plot.height} fill="none" />
    </g>
  );
}) as unknown as AxisZoomComponent;
