import { isScale } from "../../base/scales/read.js";
import { isHorizontal, isOrient } from "../../base/sides.js";
import { namesOfScale } from "../frame/context.js";
import type { ViewProps } from "../props.js";

// A part may give one of its frame's scales as the scale itself, as the plot's copy of it, or by
// its name. The frame works with names only.

type Scales = Readonly<Record<string, unknown>> | undefined;

/** Gives the frame's name for a scale that lies along an axis on this side, if it has one. */
type NameOf = (scale: unknown, orient: unknown) => string | undefined;

/** d3's range of [0, 1] shows that a scale was never given pixels, and is meant for a frame. */
export const hasDefaultRange = (scale: unknown): boolean =>
  isScale(scale) && `${scale.range()}` === "0,1";

/**
 * The names that scales had in a frame's earlier renders. `useDeferredValue(y)` gives an axis the
 * last render's scale, which by itself would be 1 px long. A scale with pixels of its own is not
 * remembered, because an axis may have kept it on purpose.
 */
export type FormerNames = WeakMap<object, string[]>;

export function rememberNames(former: FormerNames, given: Scales): void {
  for (const scale of Object.values(given ?? {})) {
    if (hasDefaultRange(scale)) former.set(scale as object, namesOfScale(scale, given, undefined));
  }
}

/** Knows the scales as they were `given` to a frame, now or before, and its plot's `copies`. */
export function scaleNamer(given: Scales, former: FormerNames, copies?: Scales): NameOf {
  const isName = (name: string): boolean => !!given && Object.hasOwn(given, name);
  return (scale, orient) => {
    if (typeof scale === "string") return isName(scale) ? scale : undefined;
    const current = namesOfScale(scale, given, copies);
    const names = current.length ? current : former.get(scale as object)?.filter(isName);
    // One scale may serve as both "x" and "y".
    const usual = isOrient(orient) && (isHorizontal(orient) ? "x" : "y");
    return names?.find((name) => name === usual) ?? names?.[0];
  };
}

/** The props with the frame's scales by name. */
export function withNames(props: ViewProps, nameOf: NameOf): ViewProps {
  const { scale, orient, gridScale, crossAt, alignTo } = props as ViewProps & { alignTo?: unknown };
  const across = isOrient(orient) && (isHorizontal(orient) ? "left" : "bottom");
  return {
    ...props,
    ...(scale && { scale: nameOf(scale, orient) ?? scale }),
    ...(gridScale && { gridScale: nameOf(gridScale, across) ?? gridScale }),
    ...(crossAt && {
      crossAt: { ...crossAt, scale: nameOf(crossAt.scale, across) ?? crossAt.scale },
    }),
    ...(alignTo != null && { alignTo: nameOf(alignTo, undefined) ?? alignTo }),
  };
}

/** Whether props name one of the frame's `scales`, and not one of their own. */
export const isOnFrameScale = ({ scale, scales: own }: ViewProps, scales: Scales): boolean =>
  typeof scale === "string" && !own?.[scale] && !!scales && Object.hasOwn(scales, scale);
