"use client";
import { forwardRef, Fragment, type ReactElement, type ReactNode, type RefAttributes } from "react";
import { missingFeature, warnOnce } from "../base/errors.js";
import type { AxisScale, SettleScales } from "../base/scales/types.js";
import { withRole } from "./children/parent.js";
import { sharedWithAxis, textOf } from "./children/readChildren.js";
import { useNestedPart } from "./children/usePart.js";
import type { AllFeatures } from "./features.js";
import { UPRIGHT_TEXT } from "./paint/marks.js";
import { partElement } from "./paint/painter.js";
import {
  splitProps,
  type AxisProps,
  type FrameOnlyProp,
  type MarkerHandler,
  type SplitProps,
} from "./props.js";
import { useBrowserEffect } from "./useBrowserEffect.js";
import { useSnapshotMemo } from "./useSnapshotMemo.js";

declare const process: { env: { NODE_ENV?: string } };

/** The props of `Axis`. Inside one, all may be left out. */
export interface AxisTitleProps<
  Scale extends AxisScale | string = AxisScale | string,
> extends Partial<Omit<AxisProps<Scale>, "renderLabel" | FrameOnlyProp | MarkerHandler>> {
  /** The title's text, in place of `title`. It may hold `<sup>`, `<sub>`, `<i>`, `<b>` and `<tspan>`. @default none */
  children?: ReactNode;
}

export type AxisTitleComponent = SettleScales<AxisTitleProps, ReactElement> &
  (<Scale extends AxisScale | string>(
    props: AxisTitleProps<Scale> & RefAttributes<SVGGElement>,
  ) => ReactElement);

function readTitle(props: AxisTitleProps, { richText }: AllFeatures): SplitProps {
  const split = splitProps(props);
  const elements: ReactElement[] = [];
  const title = textOf(props.children, elements);
  if (process.env.NODE_ENV !== "production") {
    if (elements.some(({ type }) => typeof type !== "string" && type !== Fragment))
      warnOnce("`AxisTitle` cannot measure what a component renders. Give it the text itself.");
    richText?.check(elements);
  }
  if (title) split.layout.title = title;
  if (!split.layout.title) return split;
  // A plain title must not inherit the markup of the one before it.
  const markup =
    title && elements.some(({ type }) => typeof type === "string")
      ? (richText ?? missingFeature("richText", "children", title, "createAxes")).read(
          props.children,
        )
      : { titleMarkup: undefined };
  Object.assign(split.layout, markup);
  return split;
}

export function createAxisTitle(features: AllFeatures): AxisTitleComponent {
  const AxisTitle = forwardRef<SVGGElement, AxisTitleProps>(
    function AxisTitle(props, ref): ReactNode {
      const own = readTitle(props, features);
      const { layout, interaction, attributes, axis, isShared } = useNestedPart(
        "title",
        own,
        features,
        ref,
      );
      // The axis keeps room for a title that it has not laid out. A reference is reported as the text that it gave.
      const [drawn] = layout.title;
      const reportTitle = isShared ? undefined : axis?.reportTitle;
      const current = reportTitle && {
        ...(own.layout.title && drawn && { title: drawn.tooltip ?? drawn.lines.join(" ") }),
        ...sharedWithAxis("title", own.layout),
      };
      const report = useSnapshotMemo(current, () => current);
      useBrowserEffect(() => {
        reportTitle?.(report);
        return () => reportTitle?.(undefined);
      }, [reportTitle, report]);
      // An enclosing axis says the title in its own description.
      return partElement(layout, "title", interaction, {
        ...UPRIGHT_TEXT,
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
