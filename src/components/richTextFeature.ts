import { Children, isValidElement, type ReactNode } from "react";
import type { MarkStyle } from "../marks/mark.js";
import { setMarkup, type Markup, type MarkupProps } from "../marks/markup.js";

interface ElementProps {
  children?: ReactNode;
  style?: object;
}

/** The attributes that a span of a title can take. The others would move it in ways that are not measured. */
export const SPAN_ATTRIBUTES =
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

export const richText = {
  name: "richText",
  /** The props of layout for a title's children. The markup is JSON, which compares like any other prop. */
  read: (children: ReactNode): MarkupProps => ({
    titleMarkup: JSON.stringify(markupOf(children)),
    titleSetter: setMarkup,
  }),
} as const;
