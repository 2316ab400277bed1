"use client";
import {
  Children,
  forwardRef,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from "react";
import type { Features } from "../axis/features.js";
import { missingFeature, warnOnce } from "../base/errors.js";
import type { AxisScale, SettleScales } from "../base/scales/types.js";
import { withRole } from "./children/readChildren.js";
import { useNestedPart } from "./children/usePart.js";
import { UPRIGHT_TEXT } from "./paint/marks.js";
import { partElement } from "./paint/painter.js";
import {
  splitProps,
  type AxisProps,
  type FrameOnlyProp,
  type MarkerHandler,
  type SplitProps,
} from "./props.js";

declare const process: { env: { NODE_ENV?: string } };

/** The props of `Axis`. Inside one, all may be left out. */
export interface AxisTitleProps<
  Scale extends AxisScale | string = AxisScale | string,
> extends Partial<Omit<AxisProps<Scale>, "renderLabel" | FrameOnlyProp | MarkerHandler>> {
  /**
   * The title's text, in place of `title`. It may hold `<sup>`, `<sub>`, `<i>`, `<b>` and
   * `<tspan>`.
   * @remarks They may nest, and take `fill`, `fillOpacity`, `color`, the font attributes,
   * `textDecoration`, `className` and `style`. A font set by a class is not measured. Of other
   * elements only the text is drawn, and a component is not rendered.
   * @default none
   */
  children?: ReactNode;
}

export type AxisTitleComponent = SettleScales<AxisTitleProps, ReactElement> &
  (<Scale extends AxisScale | string>(
    props: AxisTitleProps<Scale> & RefAttributes<SVGGElement>,
  ) => ReactElement);

/** The text in JSX children, if any. The elements around that text are added to `elements`. */
function textOf(children: ReactNode, elements: ReactElement[]): string | undefined {
  if (typeof children === "string") return children || undefined;
  const texts = Children.toArray(children).map((child) => {
    if (!isValidElement<{ children?: ReactNode }>(child)) return child;
    elements.push(child);
    return textOf(child.props.children, elements);
  });
  return texts.join("") || undefined;
}

/** The props, with the children read as `title` and its markup. */
function readTitle(props: AxisTitleProps, { richText }: Features): SplitProps {
  const split = splitProps(props);
  // Its class tells its font from those of other titles. An axis passes on what starts with "title".
  const { className } = split.root;
  if (className) Object.assign(split.layout, { className: undefined, titleClass: className });
  const elements: ReactElement[] = [];
  const title = textOf(props.children, elements);
  if (process.env.NODE_ENV !== "production") {
    if (elements.some(({ type }) => typeof type !== "string" && type !== Fragment))
      warnOnce("`AxisTitle` cannot measure what a component renders. Give it the text itself.");
    richText?.check(elements);
  }
  if (title) split.layout.title = title;
  if (!split.layout.title) return split;
  // A plain title sets the markup to nothing, or it would inherit that of its axis's first title.
  const markup =
    title && elements.some(({ type }) => typeof type === "string")
      ? (richText ?? missingFeature("richText", "children", title, "createAxes")).read(
          props.children,
        )
      : { titleMarkup: undefined };
  Object.assign(split.layout, markup);
  return split;
}

export function createAxisTitle(features: Features): AxisTitleComponent {
  const AxisTitle = forwardRef<SVGGElement, AxisTitleProps>(
    function AxisTitle(props, ref): ReactNode {
      const own = readTitle(props, features);
      const { layout, interaction, attributes, axis } = useNestedPart("title", own, features, ref);
      if (axis?.paints("title")) return <g {...attributes} />;
      const spoken = layout.title[0]?.spoken;
      return partElement(layout, "title", interaction, {
        ...UPRIGHT_TEXT,
        ...(spoken && { role: "img", "aria-label": spoken }),
        // An enclosing axis says the title in its own description.
        "aria-hidden": axis || props.aria === false ? true : undefined,
        ...attributes,
      });
    },
  );
  return withRole(AxisTitle, {
    part: "title",
    features,
    read: (props) => readTitle(props, features).layout,
  }) as AxisTitleComponent;
}
