import { Children, isValidElement, type ReactElement, type ReactNode } from "react";
import type { MarkStyle } from "../../axis/marks/mark.js";
import type { MarkupProps } from "../../axis/steps/title.js";
import { warnOnce } from "../../base/errors.js";
import { setMarkup } from "./markup.js";
import type { Markup } from "./spoken.js";

declare const process: { env: { NODE_ENV?: string } };

// The `richText` feature, which lets `AxisTitle` hold markup, as in m<sup>2</sup>. This file turns
// the React elements into plain data, and markup.ts measures and sets that.

interface ElementProps {
  children?: ReactNode;
  style?: object;
}

/**
 * The attributes that a span may have. Others, such as `dx`, would move text after it is measured.
 */
const SPAN_ATTRIBUTES =
  /^(font(Family|Size|Style|Weight)|fill(Opacity)?|color|textDecoration|className)$/;

/** A `style` becomes attributes, as an axis writes no inline style. */
const attributesOf = (props: ElementProps): MarkStyle =>
  Object.fromEntries(
    Object.entries({ ...props, ...props.style }).filter(([name]) => SPAN_ATTRIBUTES.test(name)),
  ) as MarkStyle;

const markupOf = (children: ReactNode): Markup[] =>
  Children.toArray(children).flatMap((child): Markup[] => {
    if (!isValidElement<ElementProps>(child)) return [`${child}`];
    const { type, props } = child;
    const content = markupOf(props.children);
    return typeof type === "string" ? [[type, attributesOf(props), content]] : content;
  });

const TAGS = ["sup", "sub", "i", "b", "tspan"];

/** Warns of the tags and attributes that a title leaves out. For development only. */
function checkTitle(elements: ReactElement[]): void {
  for (const { type, props } of elements) {
    const { children, style, ...attributes } = props as { children?: unknown; style?: object };
    if (typeof type !== "string") continue;
    if (!TAGS.includes(type)) {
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

export const richText = {
  name: "richText",
  read: (children: ReactNode): MarkupProps => ({
    titleMarkup: JSON.stringify(markupOf(children)),
    titleSetter: setMarkup,
  }),
  check(elements: ReactElement[]): void {
    if (process.env.NODE_ENV !== "production") checkTitle(elements);
  },
} as const;
