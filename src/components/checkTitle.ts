import { Fragment, type ReactElement } from "react";
import { warnOnce } from "../shared/errors.js";
import { SPAN_ATTRIBUTES } from "./richTextFeature.js";

const TAGS = ["sup", "sub", "i", "b", "tspan"];

/** Warns of what a title leaves out of the elements in it. For development only. */
export function checkTitle(elements: ReactElement[]): void {
  for (const { type, props } of elements) {
    const { children, style, ...attributes } = props as { children?: unknown; style?: object };
    if (type === Fragment) continue;
    if (typeof type !== "string") {
      warnOnce("`AxisTitle` cannot measure what a component renders. Give it the text itself.");
    } else if (!TAGS.includes(type)) {
      warnOnce(
        `\`AxisTitle\` draws ${children ? "only the text" : "nothing"} of <${type}>. Use <sup>, <sub>, <i>, <b> or <tspan>, and "\\n" for a new line.`,
      );
    } else {
      for (const name of Object.keys({ ...attributes, ...style }))
        if (!SPAN_ATTRIBUTES.test(name))
          warnOnce(
            `\`${name}\` has no effect inside an \`AxisTitle\`. Use \`fill\` and the font's attributes, and <sup> or <sub> to raise or lower text.`,
          );
    }
  }
}
