import { isHorizontal, isOrient } from "../../base/sides.js";
import { namesOfScale } from "../frame/context.js";
import type { ViewProps } from "../props.js";

type Scales = Readonly<Record<string, unknown>> | undefined;

/** Gives the frame's name for a scale that lies along an axis on this side, if it has one. */
export type NameOf = (scale: unknown, orient: unknown) => string | undefined;

/** Knows the scales as they were `given` to a frame, and its plot's `copies`. */
export function scaleNamer(given: Scales, copies?: Scales): NameOf {
  return (scale, orient) => {
    if (typeof scale === "string") return given && Object.hasOwn(given, scale) ? scale : undefined;
    const names = namesOfScale(scale, given, copies);
    // One scale may serve as both "x" and "y".
    const usual = isOrient(orient) && (isHorizontal(orient) ? "x" : "y");
    return names.find((name) => name === usual) ?? names[0];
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
