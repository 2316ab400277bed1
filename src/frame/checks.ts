import { nearestName, warnIgnored } from "../axis/checks/advice.js";
import { givesNoPixels } from "../axis/checks/axis.js";
import { COMPONENT_PROPS, PROPS } from "../axis/checks/knownNames.js";
import { warnOnce } from "../base/errors.js";
import { isScale } from "../base/scales/read.js";
import type { AnyScale } from "../base/scales/types.js";

/** Only d3's identity scale has one method for both. */
const isIdentity = ({ domain, range }: AnyScale): boolean => domain === range;

/** Warns of likely mistakes in a frame that still draws. For development only. */
export function checkFrame(
  scales: Readonly<Record<string, unknown>>,
  axes: readonly { scale: string; nice?: boolean; steady?: boolean }[],
): void {
  for (const { scale: name, nice, steady } of axes) {
    if (steady && !nice) warnOnce("`steady` has no effect without `nice`. Give the axis both.");
    // Missing scales are refused later, by name.
    const scale = scales?.[name];
    if (!isScale(scale)) continue;
    if (isIdentity(scale))
      warnOnce(
        `The scale "${name}" is a scaleIdentity, whose domain is its range, so the frame replaces both with the plot's pixels. Use scaleLinear to keep the domain.`,
      );
    if (givesNoPixels(scale.range()))
      warnOnce(
        `The scale "${name}" gives colours or other values, but it has an axis, so the frame replaces its range with pixels. Give the axis a position scale; for a colour scale's legend, scaleRamp(scale).`,
      );
  }
}

/** The props of an axis that an `<svg>` has as attributes of its own. */
const ALSO_ATTRIBUTES = ["title", "className", "transform"];

/**
 * Warns of a prop that goes to a frame's `<svg>`, but is a slip for one of its `ownProps` or is an
 * axis's.
 */
export function checkFrameAttribute(name: string, ownProps: readonly string[]): void {
  if (name.includes("-") || ALSO_ATTRIBUTES.includes(name)) return;
  const nearest = nearestName(name, ownProps);
  if (nearest) warnIgnored(name, `Did you mean \`${nearest}\`?`);
  else if (PROPS.has(name) || COMPONENT_PROPS.some((prop) => prop === name))
    warnOnce(
      `\`${name}\` has no effect on a frame. Put it on an <Axis>, or on an entry of \`axes\`.`,
    );
}
