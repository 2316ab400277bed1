"use client";
import { useMemo, useState, type ReactElement, type RefAttributes } from "react";
import { flushSync } from "react-dom";
import { speaker } from "../../../axis/words.js";
import { isScale } from "../../../base/scales/read.js";
import { DEFAULT_BADGE_FILL } from "../../../features/markers/badges.js";
import type { Frame } from "../../../react/frame/context.js";
import type { RootProps } from "../../../react/props.js";
import { Badges } from "../Badges.js";
import {
  checkCallback,
  createGesture,
  readMinSpan,
  type GivenValue,
  type OnTrack,
  type WithScale,
} from "../createGesture.js";
import { sliderRole } from "../keys.js";
import { nameOf } from "../name.js";
import { placeBadges } from "../placeBadge.js";
import { readout } from "../readout.js";
import { readWindow, shownEdges } from "../selection.js";
import { Area, Shade, SHADE_COLORS } from "../shapes.js";
import type { Track } from "../track.js";
import { useSurface, type Surface } from "../useSurface.js";
import { identityOf, pixelOf } from "../values.js";
import { ZOOM_WORDS } from "../words.js";
import { watchZoomDrags } from "./drag.js";
import { watchZoomKeys } from "./keys.js";
import { checkLimits, checkZoom, readLimits, readResetTo } from "./limits.js";
import { createSelector } from "./select.js";
import { useHold } from "./useHold.js";
import { useHome } from "./useHome.js";
import { spokenRange, useSpeech, watchSpeech } from "./useSpeech.js";
import { watchWheel } from "./wheel.js";
import { createZoomer, type SelectedSpan, type ZoomState } from "./zoomer.js";

declare const process: { env: { NODE_ENV?: string } };

/** Two ends, or a run of categories. */
export type ZoomDomain<Value> = Value[] &
  ([Value] extends [number | Date] ? [Value, Value] : unknown);

export interface AxisZoomProps<Value = unknown> extends RootProps {
  /**
   * One of the frame's scales, or its name.
   * @remarks It needs an axis unless it is named x or y. An unknown name throws an `AxisError`.
   * @default required
   */
  scale: string;
  /** Called at most once a frame with the domain to give the scale. @default required */
  onDomainChange: (domain: ZoomDomain<Value>) => void;
  /**
   * Called once with the last domain, when a gesture that changed it ends.
   * @remarks A gesture ends when a drag or a pinch does, a key comes up, or the wheel rests.
   * @default none
   */
  onDomainCommit?: (domain: ZoomDomain<Value>) => void;
  /**
   * `[min, max]`, or every category. The domain stays within them.
   * @remarks An infinite or missing end is open. Limits from no rows set none, and those from one
   * row leave nothing to zoom. A zoom drops what `nice` drew beyond them.
   * @default none
   */
  limits?: readonly Value[];
  /**
   * The domain that a reset goes to.
   * @remarks One that came from no data counts as not set.
   * @default `limits`, or else the domain before the first gesture
   */
  resetTo?: readonly Value[];
  /**
   * The least that the domain spans: in data units, in milliseconds, or as a number of categories.
   * @remarks One that came from no data counts as not set.
   * @default as little as ticks can tell apart
   */
  minSpan?: number;
  /**
   * With "select", a drag marks a range and its release zooms to it.
   * @remarks Shift and a drag then pans. A selection is cut to `limits` and widened to `minSpan`,
   * and `color` tints it. Set it on two zooms to select a box.
   * @default "pan"
   */
  drag?: "pan" | "select";
  /** With "always", a plain wheel zooms and no swipe scrolls the page. @default "modifier": the wheel needs Ctrl or ⌘ */
  wheel?: "modifier" | "always";
}

export interface AxisZoomComponent {
  <Value>(
    props: WithScale<
      Value,
      AxisZoomProps<NoInfer<Value>>,
      Pick<AxisZoomProps<GivenValue<Value>>, "limits" | "resetTo">
    >,
  ): ReactElement;
  <Value = unknown>(props: AxisZoomProps<Value> & RefAttributes<SVGGElement>): ReactElement;
}

interface SelectedRangeProps extends SelectedSpan {
  frame: Frame;
  track: Track;
  color: string | undefined;
}

/** Shades what a zoom has selected, and writes its ends on the axis. */
function SelectedRange(props: SelectedRangeProps): ReactElement | undefined {
  const { frame, track, across, color = DEFAULT_BADGE_FILL } = props;
  // Live data may have moved the domain since the range was marked, so it is cut to it again.
  const ends = readWindow(track.writing, props.ends);
  if (!ends) return undefined;
  const isOne = identityOf(ends[0]) === identityOf(ends[1]);
  const shown = ends
    .slice(isOne ? 1 : 0)
    .map((value) => ({
      value,
      pixel: pixelOf(track.scale, value),
      text: readout(track.writing, value, { isBrief: true }),
    }))
    .sort((a, b) => a.pixel - b.pixel);
  // When two zooms select a box, only the horizontal one shades it.
  const shades = track.side.horizontal || !across;
  return (
    <g
      data-part="selection"
      className={track.styling.options.classNames?.selection}
      {...SHADE_COLORS}
    >
      {shades && <Shade track={track} edges={shownEdges(track, ends)} across={across} />}
      <Badges track={track} badges={placeBadges(frame, track, shown, color)} />
    </g>
  );
}

function watchZoom(surface: Surface, latest: () => ZoomState): void {
  const zoomer = createZoomer(latest);
  const selector = createSelector(surface, latest, zoomer);
  watchSpeech(surface, latest, selector);
  watchWheel(surface, latest, zoomer);
  watchZoomDrags(surface, latest, zoomer, selector);
  watchZoomKeys(surface, latest, zoomer, selector);
  surface.listeners.onRemove(zoomer.cancel);
}

function Zoom({
  frame,
  track,
  rootRef,
  onDomainChange,
  onDomainCommit,
  limits: givenLimits,
  resetTo,
  minSpan,
  drag = "pan",
  wheel = "modifier",
  ...root
}: OnTrack<AxisZoomProps>): ReactElement {
  const { name, scale, writing } = track;
  checkZoom(scale, { scale: name, onDomainChange, wheel, drag });
  checkCallback("onDomainCommit", onDomainCommit);
  const limits = readLimits(writing, givenLimits);
  if (process.env.NODE_ENV !== "production") checkLimits(track, givenLimits);
  // This is the domain as the user gave it, before `nice` widened it. A scale that is given as a
  // class's config has no domain of its own.
  const given = frame.input.scales[name];
  const domain = isScale(given) ? given.domain() : scale.domain;
  const { whole, home, isZoomed, leave } = useHome(
    domain,
    limits.whole,
    readResetTo(writing, resetTo, limits),
  );
  useHold(frame, name, isZoomed);
  const [selection, setSelection] = useState<SelectedSpan>();
  const range = useMemo(() => spokenRange(track, selection), [track, selection]);
  const [spokenValue, speech] = useSpeech(range);

  function report(next: readonly unknown[]): void {
    // Rendering at once draws the chart in this animation frame. It also lets the next event start
    // from the domain that the user has set, which may differ from the one reported.
    flushSync(() => {
      leave(next);
      onDomainChange([...next]);
    });
  }

  const state: ZoomState = {
    frame,
    track,
    domain,
    whole,
    home,
    ends: limits.ends,
    minSpan: readMinSpan(minSpan),
    wheel,
    drag,
    range,
    speech,
    report,
    commit: (last) => onDomainCommit?.([...last]),
    setSelection,
  };
  const areaRef = useSurface(state, watchZoom);
  const say = speaker(track.styling, ZOOM_WORDS);
  return (
    <g
      data-part="zoom"
      {...sliderRole(track)}
      {...spokenValue}
      aria-label={say("name", { axis: nameOf(frame, track) })}
      aria-description={say(drag === "select" ? "keysToSelect" : "keys")}
      pointerEvents="none"
      {...root}
      ref={rootRef}
    >
      <Area plot={frame.plot} areaRef={areaRef} />
      {selection && <SelectedRange frame={frame} track={track} color={root.color} {...selection} />}
    </g>
  );
}

/** Turns the wheel, pinches, drags and keys into new domains for one of the frame's scales. */
export const AxisZoom = /* @__PURE__ */ createGesture<AxisZoomProps>(
  "AxisZoom",
  Zoom,
) as AxisZoomComponent;
