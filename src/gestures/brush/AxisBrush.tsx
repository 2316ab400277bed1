"use client";
import type { KeyboardEvent, MouseEvent, ReactElement, RefAttributes } from "react";
import type { RootProps } from "../../hooks/props.js";
import { Area } from "../Area.js";
import { growthOf, stepsFor } from "../arrowKeys.js";
import { checkChangeHandler } from "../checkGestures.js";
import { readMinSpan } from "../readProps.js";
import { afterKey } from "../listeners.js";
import { onTrack, type GivenValue, type OnTrack, type WithScale } from "../onTrack.js";
import { Shade } from "../Shade.js";
import { hasExtent, nameOf } from "../track.js";
import { useLatest } from "../useLatest.js";
import { useSurface } from "../useSurface.js";
import { atLeast, fullWindow, keyStepOf, moveWindow, shownEdges, stepEdge } from "../window.js";
import { Handle } from "./Handle.js";
import { useWindow } from "./useWindow.js";
import { isMovable, watchBrush } from "./watchBrush.js";

declare const process: { env: { NODE_ENV?: string } };

export interface AxisBrushProps<Value = unknown> extends RootProps {
  /** One of the frame's scales, or its name. @default required */
  scale: string;
  /** The window, as `[from, to]`, or `null` for none. Of a run of categories, the first and the last count. @default uncontrolled */
  value?: readonly Value[] | null;
  /** The first window of an uncontrolled brush. @default null */
  defaultValue?: readonly Value[] | null;
  /** Called as the window is drawn, moved or resized, and with `null` when it is cleared. @default none */
  onValueChange?: (value: [from: Value, to: Value] | null) => void;
  /** Called once with the last value, when a gesture that changed it ends. @default none */
  onValueCommit?: (value: [from: Value, to: Value] | null) => void;
  /** The least that a gesture makes the window span: in data units, in milliseconds, or as a number of categories. @default 0 */
  minSpan?: number;
  /** The colour of the window and of its handles. @default "currentColor" */
  color?: string;
  /** What screen readers call the two handles. @default ["From", "To"] */
  handleLabels?: readonly [from: string, to: string];
}

export interface AxisBrushComponent {
  <Value>(
    props: WithScale<
      Value,
      AxisBrushProps<NoInfer<Value>>,
      Pick<AxisBrushProps<GivenValue<Value>>, "value" | "defaultValue">
    >,
  ): ReactElement;
  <Value = unknown>(props: AxisBrushProps<Value> & RefAttributes<SVGGElement>): ReactElement;
}

function Brush({
  frame,
  track,
  rootRef,
  value,
  defaultValue,
  onValueChange,
  onValueCommit,
  minSpan: givenSpan,
  handleLabels = ["From", "To"],
  ...root
}: OnTrack<AxisBrushProps>): ReactElement {
  if (process.env.NODE_ENV !== "production") checkChangeHandler("AxisBrush", root);
  const { scale } = track;
  const minSpan = readMinSpan(givenSpan);
  const state = useWindow(track, { value, defaultValue, onValueChange, onValueCommit });
  const { ends, hasValue, setEnds } = state;
  const latest = useLatest(state);
  const areaRef = useSurface({ frame, track, minSpan, ...state }, watchBrush);

  /** A handle's keys move its edge. With Shift, or after a press, which focuses no handle, they move the window. */
  function windowAfter(event: KeyboardEvent<SVGGElement>, steps: number): readonly unknown[] {
    // Without a window, the handles wait at the ends, from where the keys draw one.
    const start = ends ?? fullWindow(scale);
    if (event.shiftKey || event.target === areaRef.current)
      return moveWindow(scale, start, growthOf(scale) * steps * keyStepOf(scale));
    const edge = event.target === event.currentTarget.lastChild ? 1 : 0;
    return atLeast(scale, stepEdge(scale, start, edge, steps), minSpan, edge);
  }

  function onKeyDown(event: KeyboardEvent<SVGGElement>): void {
    root.onKeyDown?.(event);
    const canMove = hasExtent(track) && (ends || event.target !== areaRef.current);
    const steps = canMove ? stepsFor(track, event) : 0;
    const clears = event.key === "Escape" && hasValue;
    if (event.defaultPrevented || !(steps || clears)) return;
    event.preventDefault();
    setEnds(clears ? null : windowAfter(event, steps));
    afterKey(event.nativeEvent, () => latest.current.commit());
  }

  function onMouseDown(event: MouseEvent<SVGGElement>): void {
    root.onMouseDown?.(event);
    // The browser would focus a handle, and ring it.
    event.preventDefault();
  }

  return (
    <g
      data-part="brush"
      role="group"
      aria-label={nameOf(track)}
      {...root}
      onKeyDown={onKeyDown}
      onMouseDown={onMouseDown}
      ref={rootRef}
    >
      <Area plot={frame.plot} areaRef={areaRef} pointerEvents="all" cursor="crosshair" />
      {ends && (
        <Shade
          track={track}
          edges={shownEdges(track, ends)}
          cursor={isMovable(track, ends) ? "move" : "crosshair"}
        />
      )}
      <Handle track={track} ends={ends} edge={0} label={handleLabels[0]} />
      <Handle track={track} ends={ends} edge={1} label={handleLabels[1]} />
    </g>
  );
}

/** A window on one of the frame's scales that can be drawn, moved and resized. */
export const AxisBrush = /* @__PURE__ */ onTrack<AxisBrushProps>(
  "AxisBrush",
  Brush,
) as AxisBrushComponent;
