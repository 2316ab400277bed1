import type { SVGAttributes } from "react";
import { checkFrameAttribute } from "../../frame/checks.js";
import type { FrameBox } from "../measure/useFrameBox.js";

declare const process: { env: { NODE_ENV?: string } };

type Attributes = SVGAttributes<SVGSVGElement>;

/** The props that both kinds of frame read. */
export const FRAME_PROPS = [
  ...["width", "height", "padding", "margin", "scales", "axes", "children"],
  ...["theme", "signals", "locale", "timeZone", "measureText"],
];

/**
 * The attributes of a frame's `<svg>`: the defaults, and then every prop that is not among
 * `ownProps`.
 */
export function frameAttributes(
  props: object,
  ownProps: readonly string[],
  box: FrameBox,
): Attributes {
  const given = Object.entries(props).filter(([name]) => !ownProps.includes(name));
  if (process.env.NODE_ENV !== "production")
    for (const [name, value] of given) if (value != null) checkFrameAttribute(name, ownProps);
  return {
    xmlns: "http://www.w3.org/2000/svg",
    display: "block",
    ...box.attributes,
    // Orca takes an `<svg>` with no role for a document, and is silent when the focus enters it.
    role: "group",
    ...Object.fromEntries(given),
  };
}
