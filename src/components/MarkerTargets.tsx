"use client";
import type { ReactElement } from "react";
import type { MarkerInteraction } from "../hooks/props.js";
import { usePressable } from "../hooks/usePressable.js";
import { useRovingFocus } from "../hooks/useRovingFocus.js";
import { targetsOf, type Target } from "../layout/markers/targets.js";
import type { AxisLayout } from "../layout/result.js";
import type { AxisMarker } from "../options/markers.js";
import { isHorizontal } from "../shared/sides.js";
import { rectOf } from "./Markers.js";

/** The tint of a marker that the pointer or the focus is on. */
const LIT_OPACITY = 0.1;

interface MarkerTargetProps extends MarkerInteraction {
  target: Target;
  tabIndex: number | undefined;
}

function MarkerTarget(props: MarkerTargetProps): ReactElement {
  const { target, tabIndex, markers, onMarkerHover, onMarkerClick } = props;
  // The layout may be that of an earlier render, whose markers were equal but not the same.
  const marker = markers?.[Number(target.key)] as AxisMarker;
  const { hovered, focused, pointer, keyboard } = usePressable(
    marker,
    onMarkerHover,
    onMarkerClick,
  );
  return (
    <g
      {...pointer}
      {...keyboard}
      tabIndex={tabIndex}
      aria-label={target.name}
      // A press gives no focus, which would bring a ring and take the keys from the plot's gestures.
      onPointerDown={undefined}
      onMouseDown={(event) => event.preventDefault()}
    >
      {target.boxes.map((box, i) => (
        <rect key={i} {...rectOf(box)} />
      ))}
      {(hovered || focused) && (
        <rect
          {...rectOf(target.lit)}
          fill={marker?.color ?? "currentColor"}
          opacity={LIT_OPACITY}
          pointerEvents="none"
        />
      )}
    </g>
  );
}

interface MarkerTargetsProps extends MarkerInteraction {
  layout: AxisLayout;
}

/** What the pointer and the keyboard can reach of an axis's markers. Together they are one tab stop. */
export function MarkerTargets({ layout, ...interaction }: MarkerTargetsProps): ReactElement {
  const horizontal = isHorizontal(layout.orient);
  const targets = layout.markers ? targetsOf(layout.markers, horizontal, layout.zindex > 0) : [];
  const { stop, group } = useRovingFocus(targets, horizontal);
  // What is hidden from screen readers must not take the focus.
  const focusable = layout.description !== undefined;
  const tabIndexOf = (index: number): number => (index === stop ? 0 : -1);
  return (
    <g data-part="marker-targets" role="toolbar" fill="none" pointerEvents="all" {...group}>
      {targets.map((target, i) => (
        <MarkerTarget
          key={target.key}
          {...interaction}
          target={target}
          tabIndex={focusable ? tabIndexOf(i) : undefined}
        />
      ))}
    </g>
  );
}
