"use client";
import {
  forwardRef,
  isValidElement,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from "react";
import type { AllFeatures } from "./features.js";
import type { AxisProps } from "../hooks/props.js";
import { useBrowserEffect } from "../hooks/useBrowserEffect.js";
import type { AxisScale, SettleScales } from "../scales/axisScale.js";
import { warnOnce } from "../shared/errors.js";
import { UPRIGHT_TEXT } from "./marks.js";
import { asNestedPart, textOf } from "./nesting.js";
import { partElement } from "./Part.js";
import { useSolePart } from "./useSolePart.js";

/** The props of `Axis`. Inside one, all may be left out. */
export interface AxisTitleProps<
  Scale extends AxisScale | string = AxisScale | string,
> extends Partial<Omit<AxisProps<Scale>, "renderLabel">> {
  /** The title's text, in place of `title`. @default none */
  children?: ReactNode;
}

export type AxisTitleComponent = SettleScales<AxisTitleProps, ReactElement> &
  (<Scale extends AxisScale | string>(
    props: AxisTitleProps<Scale> & RefAttributes<SVGGElement>,
  ) => ReactElement);

export function createAxisTitle(features: AllFeatures): AxisTitleComponent {
  const AxisTitle = forwardRef<SVGGElement, AxisTitleProps>(
    function AxisTitle(props, ref): ReactNode {
      const title = textOf(props.children);
      if (!title && isValidElement(props.children))
        warnOnce("`AxisTitle` cannot measure what a component renders. Give it the text itself.");
      const { layout, interaction, attributes, parent } = useSolePart(
        props,
        "title",
        title ? { title } : {},
        ref,
        features,
      );
      const [drawn] = layout.title;
      const spoken = drawn && (drawn.tooltip ?? drawn.lines.join(" "));
      const reportTitle = parent?.reportTitle;
      useBrowserEffect(() => {
        reportTitle?.(spoken);
        return () => reportTitle?.(undefined);
      }, [reportTitle, spoken]);
      // An enclosing axis says the title in its own description.
      return partElement(layout, "title", interaction, {
        ...UPRIGHT_TEXT,
        "aria-hidden": parent || props.aria === false ? true : undefined,
        ...attributes,
      });
    },
  );
  return asNestedPart("title", AxisTitle) as AxisTitleComponent;
}
