import { applyChannels } from "../marks/encoder.js";
import { NO_DATUM, PARTS, type MarkStyle } from "../marks/mark.js";
import { toStyle } from "../marks/style.js";
import type { Styling } from "../marks/styling.js";
import type { AxisLayout } from "./result.js";

/** What the `encode` blocks say of the axis's root, and of which parts answer to the pointer. */
export function interactionOf({
  options: { encode },
  scope,
}: Styling): Pick<AxisLayout, "root" | "interactive"> {
  const interactive: AxisLayout["interactive"] = {};
  if (!encode) return { root: { style: {} }, interactive };
  for (const part of [...PARTS, "axis" as const]) {
    const block = encode[part];
    if (block)
      interactive[part] = {
        name: block.name,
        on: block.interactive ?? (block.hover ? true : undefined),
      };
  }
  const { enter, update, hover } = encode.axis ?? {};
  const styleOf = (channels: object): MarkStyle => {
    const { opacity, cursor } = applyChannels({}, channels, scope, NO_DATUM);
    return toStyle({ opacity, cursor });
  };
  const root = {
    style: styleOf({ ...enter, ...update }),
    hover: hover && styleOf({ ...enter, ...update, ...hover }),
  };
  return { root, interactive };
}
