"use client";
import {
  useState,
  type FocusEvent,
  type KeyboardEvent,
  type ReactElement,
  type RefAttributes,
  type SVGAttributes,
} from "react";
import { lengthFor } from "../../../axis/marks/styling.js";
import { tickOffset } from "../../../axis/steps/labels.js";
import { speaker } from "../../../axis/words.js";
import { AxisError } from "../../../base/errors.js";
import type { LabelFormat } from "../../../base/labels/label.js";
import { toFinite } from "../../../base/numbers.js";
import { DEFAULT_BADGE_FILL } from "../../../features/markers/badges.js";
import type { Frame } from "../../../react/frame/context.js";
import { round } from "../../../react/paint/marks.js";
import type { RootProps } from "../../../react/props.js";
import { Badges } from "../Badges.js";
import {
  checkChangeHandler,
  createGesture,
  type GivenValue,
  type OnTrack,
  type WithScale,
} from "../createGesture.js";
import { sliderAttributes, stepsFor } from "../keys.js";
import { nameOf } from "../name.js";
import { placeBadge } from "../placeBadge.js";
import { shownEdges } from "../selection.js";
import { UNPAINTED } from "../shapes.js";
import { hasExtent, rectOn, spanAcross, type Track } from "../track.js";
import { useControlled } from "../useControlled.js";
import { useSurface } from "../useSurface.js";
import { identityOf } from "../values.js";
import { POINTER_WORDS } from "../words.js";
import { describePoint, pointedAt, repeatsLabel, shownOnAxes, type Pointed } from "./pointed.js";
import { stopFrom, tickStops, withinStops } from "./stops.js";
import { usePointing, useSnapping, watchPointer } from "./usePointing.js";

declare const process: { env: { NODE_ENV?: string } };

export interface AxisPointerProps<Value = unknown> extends RootProps {
  /**
   * One of the frame's scales, or its name.
   * @remarks It needs an axis unless it is named x or y. An unknown name throws an `AxisError`. The
   * line spans the plot, or the range of the axis's `gridScale`.
   * @default required
   */
  scale: string;
  /**
   * The values to stop at. More than 10,000 must be in order.
   * @remarks Missing values are skipped.
   * @default any value, or every category
   */
  snap?: ArrayLike<Value>;
  /**
   * The value to show, or `null` for none.
   * @remarks Charts that share it show the nearest of their own `snap`. Unless it is set, a move
   * renders no marks.
   * @default uncontrolled
   */
  value?: Value | null;
  /** The first value of an uncontrolled pointer. @default null */
  defaultValue?: Value | null;
  /** Called when this pointer is moved, and with `null` when it leaves. @default none */
  onValueChange?: (value: Value | null) => void;
  /**
   * Writes the badge and the spoken value.
   * @remarks The default states a snapped value exactly, and follows the axis's locale and zone.
   * @default the axis's format, with the digits that the value needs
   */
  format?: LabelFormat<Value>;
  /** The colour of the line or the shade, and of the badge. @default the text's colour, and a grey badge */
  color?: string;
  /**
   * The lengths of dashes and gaps in the line.
   * @remarks On a band scale it draws a line in place of the shade.
   * @default solid
   */
  dash?: readonly number[];
  /**
   * Whether the value is written on the axis.
   * @remarks It stays inside the frame, and hides the labels under it.
   * @default true if the axis has labels, unless a shaded band's own label says as much
   */
  badge?: boolean;
}

export interface AxisPointerComponent {
  <Value>(
    props: WithScale<
      Value,
      AxisPointerProps<NoInfer<Value>>,
      Pick<AxisPointerProps<GivenValue<Value>>, "snap" | "value" | "defaultValue">
    >,
  ): ReactElement;
  <Value = unknown>(props: AxisPointerProps<Value> & RefAttributes<SVGGElement>): ReactElement;
}

/** The line across the plot, on whole pixels as a grid line is. */
function pathAcross(track: Track, { pixel, value, text }: Pointed): string {
  const { styling } = track;
  const offset = lengthFor(styling, tickOffset(styling.options), { value, label: text, index: 0 });
  const at = Math.round(pixel + offset) + toFinite(styling.options.translate);
  const [near, far] = spanAcross(track);
  return track.side.horizontal ? `M${at},${near}V${far}` : `M${near},${at}H${far}`;
}

/** At this opacity, the colour of any text that has a contrast of 4.5:1 still has 3:1. */
const LINE_OPACITY = 0.8;
/** A band's shade is faint, so as not to tint the marks. A solid rule at its foot gives contrast. */
const BAND = { opacity: 0.08, rule: 2 };

/** Shades a category's band, with its padding. */
function bandElement(track: Track, { value }: Pointed): ReactElement {
  const [from, to] = shownEdges(track, [value, value]).map(round);
  const [near, far] = spanAcross(track);
  const foot = round(track.side.outward > 0 ? far + BAND.rule / 2 : near - BAND.rule / 2);
  const rule = track.side.horizontal ? `M${from},${foot}H${to}` : `M${foot},${from}V${to}`;
  return (
    <g>
      <rect {...rectOn(track, [from, to], [near, far])} stroke="none" />
      <path d={rule} strokeWidth={BAND.rule} />
    </g>
  );
}

/** The browser's focus ring needs about this many pixels inside the frame. */
const RING_INSET = 1;

/**
 * The browser draws a focus ring round all that a group holds. This unseen rectangle makes the ring
 * follow the frame, where it would otherwise follow the badge through the labels.
 */
function ringElement({ plot: { margin }, outerWidth, outerHeight }: Frame): ReactElement {
  const [width, height] = [outerWidth, outerHeight].map((size) =>
    Math.max(0, size - 2 * RING_INSET),
  );
  return (
    <rect
      x={RING_INSET - margin.left}
      y={RING_INSET - margin.top}
      width={width}
      height={height}
      {...UNPAINTED}
    />
  );
}

/** A category with a band is shaded, unless `dash` asks for a line. */
const shadesBand = ({ scale }: Track, dash: unknown): boolean => scale.bandwidth > 0 && !dash;

function markElement(track: Track, pointed: Pointed, dash?: readonly number[]): ReactElement {
  if (shadesBand(track, dash)) return bandElement(track, pointed);
  return <path d={pathAcross(track, pointed)} strokeDasharray={dash?.join()} />;
}

/** The colours go on the pointer's group, where a class can win over them. */
const colorsOf = (color: string | undefined): SVGAttributes<SVGGElement> => ({
  fill: color ?? "currentColor",
  fillOpacity: BAND.opacity,
  stroke: color ?? "currentColor",
  strokeOpacity: color ? undefined : LINE_OPACITY,
});

function checkDash(dash: unknown): void {
  if (dash != null && !Array.isArray(dash))
    throw new AxisError("dash", dash, "Pass the lengths of dashes and gaps, such as [4, 2].");
}

/** What a pointer says: its value, or with none, how to get one. */
function spokenValue({ styling }: Track, at: Pointed | undefined): string {
  return at ? at.text : speaker(styling, POINTER_WORDS)("start");
}

function Pointer({
  frame,
  track,
  rootRef,
  snap,
  value,
  defaultValue,
  onValueChange,
  format,
  color,
  dash,
  badge,
  "aria-valuetext": givenText,
  ...root
}: OnTrack<AxisPointerProps>): ReactElement {
  checkDash(dash);
  if (process.env.NODE_ENV !== "production") checkChangeHandler("AxisPointer", root);
  const [current, change] = useControlled({ value, defaultValue, onValueChange });
  const snapping = useSnapping(track, snap);
  const { pointAt, release } = usePointing(track, snapping, change);
  const areaRef = useSurface({ frame, track, pointAt }, watchPointer);
  const [setByKeys, noteKeyValue] = useState<unknown>(null);
  const [isFocused, setFocused] = useState(false);

  const pointed = pointedAt(track, snapping, current, format);
  const shown = pointed ? shownOnAxes(track, pointed, badge, format != null) : [];
  const shades = shadesBand(track, dash);
  const badges = shown.filter((at) => badge || !shades || !repeatsLabel(at.axis, at));
  const isFromKeys = current !== null && identityOf(setByKeys) === identityOf(current);
  // On a live chart a value slides out of view. It is still the one to say, and to go on from.
  const hasSlidOut = isFromKeys && !pointed && !track.scale.discrete && hasExtent(track);
  const standing = hasSlidOut ? describePoint(track, snapping, setByKeys, format) : pointed;
  const spoken = spokenValue(track, shown[0] ?? standing);

  function onKeyDown(event: KeyboardEvent<SVGGElement>): void {
    root.onKeyDown?.(event);
    const steps = stepsFor(track, event);
    const clears = event.key === "Escape" && current !== null;
    if (event.defaultPrevented || !(steps || clears)) return;
    event.preventDefault();
    release();
    const stops = snapping?.visible ?? tickStops(track);
    // A value that has slid out counts as the nearest stop, or each step would only catch up.
    const from = hasSlidOut ? withinStops(stops, setByKeys) : (pointed?.value ?? null);
    const next = clears ? null : stopFrom(track.scale, stops, from, steps);
    noteKeyValue(next);
    change(next);
  }

  function onFocus(event: FocusEvent<SVGGElement>): void {
    root.onFocus?.(event);
    setFocused(true);
  }

  function onBlur(event: FocusEvent<SVGGElement>): void {
    root.onBlur?.(event);
    setFocused(false);
    // A value that the keys have set is cleared when the focus leaves.
    if (isFromKeys) change(null);
    noteKeyValue(null);
  }

  return (
    <g
      data-part="pointer"
      data-controlled={value !== undefined}
      aria-label={nameOf(frame, track)}
      pointerEvents="none"
      {...colorsOf(color)}
      {...sliderAttributes(track, standing, givenText ?? spoken)}
      {...root}
      onKeyDown={onKeyDown}
      onFocus={onFocus}
      onBlur={onBlur}
      ref={rootRef}
    >
      <rect ref={areaRef} width={frame.plot.width} height={frame.plot.height} {...UNPAINTED} />
      {isFocused && ringElement(frame)}
      {pointed && markElement(track, pointed, dash)}
      {badges.map(({ axis, brief, ...at }, i) => (
        <Badges
          key={i}
          track={axis}
          badges={[placeBadge(frame, axis, { ...at, text: brief }, color ?? DEFAULT_BADGE_FILL)]}
        />
      ))}
    </g>
  );
}

/**
 * A line that follows the pointer or the keys along one of the frame's scales, with its value in a
 * badge on the axis.
 */
export const AxisPointer = /* @__PURE__ */ createGesture<AxisPointerProps>(
  "AxisPointer",
  Pointer,
) as AxisPointerComponent;
