"use client";
import { forwardRef, type KeyboardEvent, type ReactElement, type RefAttributes } from "react";
import { round } from "../../components/marks.js";
import type { RootProps } from "../../hooks/props.js";
import { isDescending } from "../../scales/read.js";
import { readValue } from "../../ticks/given.js";
import { growthOf, stepsFor } from "../arrowKeys.js";
import { checkChangeHandler } from "../checkGestures.js";
import { readout } from "../readout.js";
import { sliderAttributes } from "../slider.js";
import { breadthOf, hasExtent, nameOf, rectOn, withinRange, type Track } from "../track.js";
import { useControlled } from "../useControlled.js";
import { noteGesture } from "../useHome.js";
import { useSurface } from "../useSurface.js";
import { useTrack } from "../useTrack.js";
import { edgesOf, fullWindow, keyStepOf, moveWindow, readWindow, stepEdge } from "./brushWindow.js";
import { HANDLE_REACH, isMovable, watchBrush } from "./watchBrush.js";

declare const process: { env: { NODE_ENV?: string } };

export interface AxisBrushProps<Value = unknown> extends RootProps {
  /** The name of one of the frame's scales. @default required */
  scale: string;
  /** The window, as `[from, to]`, or `null` for none. Of a run of categories, the first and the last count. @default uncontrolled */
  value?: readonly Value[] | null;
  /** The first window of an uncontrolled brush. @default null */
  defaultValue?: readonly Value[] | null;
  /** Called as the window is drawn, moved or resized, and with `null` when it is cleared. @default none */
  onValueChange?: (value: [from: Value, to: Value] | null) => void;
  /** The colour of the window and of its handles. @default "currentColor" */
  color?: string;
  /** What screen readers call the two handles. @default ["From", "To"] */
  handleLabels?: readonly [from: string, to: string];
}

export type AxisBrushComponent = <Value = unknown>(
  props: AxisBrushProps<Value> & RefAttributes<SVGGElement>,
) => ReactElement;

const EDGES = [0, 1] as const;
/** The size of what is seen of a handle. */
const KNOB = { width: 6, length: 22 };
const OPACITY = { window: 0.1, outline: 0.4, knob: 0.75 };

/** Whether to report the greatest value first: as the window has it, or else the domain. It can then serve as a domain. */
function runsBackward({ scale, writing }: Track, current: readonly unknown[] | null): boolean {
  if (scale.discrete) return false;
  if (!current) return isDescending(scale);
  const [from, to] = current.map((end) => Number(readValue(writing, end, "value")));
  return from > to;
}

/** A handle's shape. Without a window it has only its outline, for the focus. */
function handleShape(track: Track, pixel: number, isShown: boolean): ReactElement {
  const breadth = breadthOf(track);
  const around = (middle: number, size: number): number[] => [
    round(middle - size / 2),
    round(middle + size / 2),
  ];
  const knob = rectOn(
    track,
    around(pixel, KNOB.width),
    around(breadth / 2, Math.min(KNOB.length, breadth)),
  );
  return (
    <>
      <rect
        {...rectOn(track, around(pixel, 2 * HANDLE_REACH.mouse), [0, breadth])}
        fill="none"
        pointerEvents={isShown ? "all" : "none"}
      />
      {isShown && (
        <rect {...knob} rx={KNOB.width / 2} fill="currentColor" fillOpacity={OPACITY.knob} />
      )}
    </>
  );
}

/** A window on one of the frame's scales that can be drawn, moved and resized. */
export const AxisBrush = /* @__PURE__ */ forwardRef<SVGGElement, AxisBrushProps>(function AxisBrush(
  { scale: name, value, defaultValue, onValueChange, handleLabels = ["From", "To"], ...root },
  ref,
): ReactElement {
  const { frame, track } = useTrack("AxisBrush", name);
  if (process.env.NODE_ENV !== "production") checkChangeHandler("AxisBrush", root);
  const { scale, side, writing } = track;
  const [current, change] = useControlled<readonly unknown[]>({
    value,
    defaultValue,
    onValueChange,
  });
  const isUsable = hasExtent(track);
  const ends = isUsable ? readWindow(writing, current) : undefined;

  function setEnds(next: readonly unknown[] | null): void {
    const ordered = next && runsBackward(track, current) ? next.toReversed() : next;
    if (ordered) noteGesture(ordered);
    change(ordered);
  }
  const areaRef = useSurface({ frame, track, ends, setEnds }, watchBrush);

  // Without a window, the handles wait at the ends, from where the keys draw one.
  const held = ends ?? fullWindow(scale);
  function onKeyDown(event: KeyboardEvent<SVGGElement>): void {
    root.onKeyDown?.(event);
    const steps = isUsable ? stepsFor(track, event) : 0;
    const clears = event.key === "Escape" && current !== null;
    if (event.defaultPrevented || !(steps || clears)) return;
    event.preventDefault();
    const edge = event.target === event.currentTarget.lastChild ? 1 : 0;
    if (clears) setEnds(null);
    else if (event.shiftKey)
      setEnds(moveWindow(scale, held, growthOf(scale) * steps * keyStepOf(scale)));
    else setEnds(stepEdge(scale, held, edge, steps));
  }

  const edges = isUsable
    ? edgesOf(scale, held).map((pixel) => round(withinRange(track, pixel)))
    : [0, 0];
  const texts = held.map((end) => (ends ? readout(writing, end) : ""));
  return (
    <g
      data-part="brush"
      role="group"
      aria-label={nameOf(track)}
      {...root}
      onKeyDown={onKeyDown}
      ref={ref}
    >
      <rect
        ref={areaRef}
        width={frame.plot.width}
        height={frame.plot.height}
        fill="none"
        pointerEvents="all"
        cursor="crosshair"
      />
      {ends && (
        <rect
          {...rectOn(
            track,
            edges.toSorted((a, b) => a - b),
            [0, breadthOf(track)],
          )}
          fill="currentColor"
          fillOpacity={OPACITY.window}
          stroke="currentColor"
          strokeOpacity={OPACITY.outline}
          cursor={isMovable(track, ends) ? "move" : "crosshair"}
        />
      )}
      {EDGES.map((edge) => (
        <g
          key={edge}
          {...sliderAttributes(track, ends && { value: ends[edge], text: texts[edge] })}
          aria-label={handleLabels[edge]}
          cursor={side.horizontal ? "ew-resize" : "ns-resize"}
        >
          {handleShape(track, edges[edge], !!ends)}
        </g>
      ))}
    </g>
  );
}) as AxisBrushComponent;
