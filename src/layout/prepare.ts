import { evaluate } from "../encode/evaluate.js";
import type { Styling } from "../marks/styling.js";
import type { AxisLayoutProps } from "../options/axisProps.js";
import { findScale, readScale } from "../scales/read.js";
import { zoneOf } from "../scales/zoneOf.js";
import { AxisError } from "../shared/errors.js";
import { clamp, toFinite } from "../shared/numbers.js";
import { isObject } from "../shared/objects.js";
import { isHorizontal, isOrient, type Orient } from "../shared/sides.js";
import { readValue } from "../ticks/readers.js";
import type { AxisExtension } from "./axisExtension.js";
import { createScope, prepareContent, type AxisContent } from "./content.js";
import type { Environment, InternalProps } from "./internalProps.js";
import type { Placement, Side } from "./parts/side.js";

declare const process: { env: { NODE_ENV?: string } };

/** A straight axis whose props are settled. */
export interface PreparedAxis extends AxisContent, Placement {}

export function resolveOrient(
  props: Partial<AxisLayoutProps>,
  environment: Environment = {},
): Orient {
  const orient = isObject(props.orient)
    ? evaluate(props.orient, createScope(props, environment))
    : props.orient;
  if (isOrient(orient)) return orient;
  const inPolar =
    process.env.NODE_ENV !== "production"
      ? " In a `PolarFrame`, write a `PolarAxis`, with any `Grid` or `AxisTitle` inside it."
      : "";
  throw new AxisError("orient", orient, `Use "top", "bottom", "left" or "right".${inPolar}`);
}

/** Where the axis crosses the scale in `crossAt`, kept within that scale's range. */
function crossing({ options: { crossAt, scales, timeZone }, scope }: Styling): number {
  const scale = readScale(findScale(crossAt?.scale, scales, "crossAt"));
  const temporal = scale.type === "time";
  const zone = temporal && timeZone == null ? zoneOf(scale.source) : scope.zone;
  const value = readValue(
    { scale, temporal, calendar: { zone, firstDay: 0 } },
    crossAt?.value ?? 0,
    "crossAt",
  );
  return clamp(scale.position(value) + scale.bandwidth / 2, scale.low, scale.high);
}

function sideOf(orient: Orient, styling: Styling): Side {
  const { width, height, offset, crossAt } = styling.options;
  const horizontal = isHorizontal(orient);
  const outward = orient === "bottom" || orient === "right" ? 1 : -1;
  const farEdge = toFinite(horizontal ? height : width);
  const origin = (outward > 0 ? farEdge : 0) + outward * toFinite(offset);
  const lineAt = crossAt ? toFinite(crossing(styling) - origin) : 0;
  return {
    orient,
    horizontal,
    outward,
    origin,
    lineAt,
    ticksAt: crossAt?.labels === "edge" ? 0 : lineAt,
  };
}

export function prepareAxis(props: InternalProps, environment: Environment = {}): PreparedAxis {
  const orient = resolveOrient(props, environment);
  const content = prepareContent(props, environment, orient, orient);
  const { scale, writing, styling, fit, features } = content;
  const { options } = styling;
  // An offset of the axis's own places it; one from a theme adds to its place in the stack.
  options.offset =
    toFinite(options.offset) + (props.offset == null ? toFinite(props.stackOffset) : 0);
  const axis = { scale, writing, styling, fit, features, side: sideOf(orient, styling) };
  (scale.extension as AxisExtension).prepare?.(axis, props);
  return axis;
}
