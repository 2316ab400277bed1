"use client";
import {
  useMemo,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type RefAttributes,
} from "react";
import { speaker } from "../../../axis/words.js";
import { round } from "../../../react/paint/marks.js";
import type { RootProps } from "../../../react/props.js";
import {
  checkChangeHandler,
  createGesture,
  readMinSpan,
  type GivenValue,
  type OnTrack,
  type WithScale,
} from "../createGesture.js";
import { afterKey, sliderAttributes, stepsFor } from "../keys.js";
import { nameOf } from "../name.js";
import { readout } from "../readout.js";
import {
  atLeast,
  edgesOf,
  fullWindow,
  shownEdges,
  stepEdge,
  stepWindow,
  type Edges,
} from "../selection.js";
import { Area, Shade, SHADE_COLORS, UNPAINTED } from "../shapes.js";
import { hasExtent, lengthOf, rectOn, resizeCursor, withinRange, type Track } from "../track.js";
import { useLatest } from "../useControlled.js";
import { useSurface } from "../useSurface.js";
import { BRUSH_WORDS } from "../words.js";
import { drawnPart, stripOf } from "./strip.js";
import { useWindow } from "./useWindow.js";
import { handleZones, isMovable, REACH, watchBrush } from "./watchBrush.js";

declare const process: { env: { NODE_ENV?: string } };

export interface AxisBrushProps<Value = unknown> extends RootProps {
  /**
   * One of the frame's scales, or its name.
   * @remarks It needs an axis unless it is named x or y. An unknown name throws an `AxisError`.
   * Where axes stand side by side with `crossAt`, each brush keeps to a strip along its own.
   * @default required
   */
  scale: string;
  /**
   * The window, as `[from, to]`, or `null` for none.
   * @remarks Of a run of categories, the first and the last count. On a reversed scale a new window
   * is reversed too. With none, the handles wait at the ends of the axis.
   * @default uncontrolled
   */
  value?: readonly Value[] | null;
  /** The first window of an uncontrolled brush. @default null */
  defaultValue?: readonly Value[] | null;
  /** Called as the window is drawn, moved or resized, and with `null` when it is cleared. @default none */
  onValueChange?: (value: [from: Value, to: Value] | null) => void;
  /**
   * Called once with the last value, when a gesture that changed it ends.
   * @remarks A gesture ends when a drag does, or a key comes up.
   * @default none
   */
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

/** The visible part of a handle. The zone that takes a press is larger. */
const KNOB = { width: 6, length: 22, opacity: 0.75 };

interface HandleProps {
  track: Track;
  /**
   * Without a window, a handle waits unseen at an end of the axis, where it can still be focused.
   */
  ends: readonly unknown[] | undefined;
  strip: readonly number[];
  edge: 0 | 1;
  label: string | undefined;
}

const around = (middle: number, size: number): number[] =>
  [middle - size / 2, middle + size / 2].map(round);

/** One edge of a brush's window, as a slider that can go as far as the other edge. */
function Handle({ track, ends, strip, edge, label }: HandleProps): ReactElement {
  const { scale, writing } = track;
  const [from, to] = hasExtent(track) ? edgesOf(scale, ends ?? fullWindow(scale)) : [0, 0];
  const edges: Edges = [withinRange(track, from), withinRange(track, to)];
  const [inner, outer] = handleZones(edges, REACH.mouse)[edge];
  const [near, far] = drawnPart(track, strip);
  const zone = around((inner + outer) / 2, Math.abs(outer - inner));
  const knobAcross = around((near + far) / 2, Math.min(KNOB.length, far - near));
  const bound = edge ? { least: ends?.[0] } : { most: ends?.[1] };
  const at = ends && { value: ends[edge], ...bound };
  const say = speaker(track.styling, BRUSH_WORDS);
  const text = at ? readout(writing, at.value, { isSpoken: true }) : say("start");
  return (
    <g
      {...sliderAttributes(track, at, text)}
      aria-label={label ?? say(edge ? "to" : "from")}
      cursor={resizeCursor(track)}
      stroke="none"
    >
      <rect
        {...rectOn(track, zone, strip.map(round))}
        fill="none"
        pointerEvents={ends ? "all" : "none"}
      />
      {ends && (
        <rect
          {...rectOn(track, around((inner + outer) / 2, KNOB.width), knobAcross)}
          rx={KNOB.width / 2}
          fillOpacity={KNOB.opacity}
        />
      )}
    </g>
  );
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
  handleLabels,
  ...root
}: OnTrack<AxisBrushProps>): ReactElement {
  if (process.env.NODE_ENV !== "production") checkChangeHandler("AxisBrush", root);
  const { scale, writing } = track;
  const minSpan = readMinSpan(givenSpan);
  const state = useWindow(track, { value, defaultValue, onValueChange, onValueCommit });
  const { ends, hasValue, setEnds } = state;
  const latest = useLatest(state);
  const strip = useMemo(() => stripOf(frame, track), [frame, track]);
  const areaRef = useSurface({ frame, track, strip, minSpan, ...state }, watchBrush);

  /**
   * Keys on a handle move its edge. They move the whole window with Shift, and after a press, which
   * focuses the brush's area and not a handle.
   */
  function windowAfter(event: KeyboardEvent<SVGGElement>, steps: number): readonly unknown[] {
    // Without a window, the handles wait at the ends, from where the keys draw one.
    const start = ends ?? fullWindow(scale);
    if (event.shiftKey || event.target === areaRef.current)
      return stepWindow(writing, start, steps);
    const edge = event.target === event.currentTarget.lastChild ? 1 : 0;
    return atLeast(scale, stepEdge(writing, start, edge, steps), minSpan, edge);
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
    // Otherwise the browser would focus the handle and draw a ring round it.
    event.preventDefault();
  }

  return (
    <g
      data-part="brush"
      role="group"
      aria-label={speaker(track.styling, BRUSH_WORDS)("name", { axis: nameOf(frame, track) })}
      {...SHADE_COLORS}
      {...root}
      onKeyDown={onKeyDown}
      onMouseDown={onMouseDown}
      ref={rootRef}
    >
      <Area plot={frame.plot} areaRef={areaRef} />
      <rect
        {...rectOn(track, [0, lengthOf(track)], strip.map(round))}
        {...UNPAINTED}
        pointerEvents="all"
        cursor="crosshair"
      />
      {ends && (
        <Shade
          track={track}
          edges={shownEdges(track, ends)}
          across={drawnPart(track, strip)}
          cursor={isMovable(track, ends) ? "move" : "crosshair"}
        />
      )}
      <Handle track={track} ends={ends} strip={strip} edge={0} label={handleLabels?.[0]} />
      <Handle track={track} ends={ends} strip={strip} edge={1} label={handleLabels?.[1]} />
    </g>
  );
}

/** A window on one of the frame's scales that can be drawn, moved and resized. */
export const AxisBrush = /* @__PURE__ */ createGesture<AxisBrushProps>(
  "AxisBrush",
  Brush,
) as AxisBrushComponent;
