"use client";
import { useState } from "react";
import type { Options } from "../../axis/props/resolve.js";
import { prepareAxis } from "../../axis/steps/prepare.js";
import { warnOnce } from "../../base/errors.js";
import { isObject } from "../../base/objects.js";
import { isHorizontal } from "../../base/sides.js";
import { hasRows } from "../../frame/rows.js";
import type { FrameBox } from "../measure/useFrameBox.js";
import { useBrowserEffect } from "../useBrowserEffect.js";
import type { Frame } from "./context.js";
import type { AxisFrameOptions } from "./props.js";

// Warnings about `rowHeight`, and about the want of it. For development only.

/** A row of so many font sizes has room for a label. If it has none, that was meant. */
const ROOMY_ROW = 1.7;

/** A reader can tell which numbers or dates lie between two labels, but not which names. */
const isName = (value: unknown): boolean =>
  typeof value === "string" && isNaN(Number(value)) && !/^\d{4}-\d\d/.test(value);

const asksForFewer = ({ values, tickCount, labelOverlap, fit }: Options): boolean =>
  !!(values ?? tickCount ?? labelOverlap ?? (isObject(fit) && fit.thin));

/** The least height of a row that is sure to help, if a vertical axis leaves names out unasked. */
function rowsNeeded(frame: Frame, { props, layout }: Frame["axes"][number]): number | undefined {
  if (isHorizontal(layout.orient) || !layout.labels.length || props.drawing) return undefined;
  if (!hasRows(props.scale) || layout.labels.length >= props.scale.domain().length)
    return undefined;
  const { scale, styling, writing } = prepareAxis(props, frame.environment);
  const wantsAll =
    frame.input.rowHeight != null || (!writing.temporal && scale.domain.some(isName));
  if (asksForFewer(styling.options) || !wantsAll) return undefined;
  const { labelSize } = styling.options;
  const roomy = Math.ceil(labelSize?.height ?? ROOMY_ROW * Number(layout.labels[0].style.fontSize));
  return scale.length / scale.domain.length < roomy ? roomy : undefined;
}

function rowWarning({ height, rowHeight }: AxisFrameOptions, frame: Frame): string | undefined {
  if (rowHeight != null && height != null)
    return "`rowHeight` has no effect beside `height`. Remove `height`, and the frame is as high as its rows.";
  const hasCategories = [...frame.model.scales].some(
    ([name, { orient }]) => !isHorizontal(orient) && hasRows(frame.input.scales[name]),
  );
  if (rowHeight != null && !hasCategories)
    return "`rowHeight` has no effect, because the frame has no vertical categories. Put a scaleBand or a scalePoint on the left or the right, or use `height`.";
  const needed = frame.axes.map((axis) => rowsNeeded(frame, axis)).find(Boolean);
  if (!needed) return undefined;
  return `Some categories on a vertical axis have no label, because their rows are too low. Give the frame \`rowHeight={${needed}}\` or more, and no \`height\`. If that is as you want it, give the axis \`fit={{ thin: true }}\`.`;
}

/**
 * Warns only of a layout that people will see. React commits some that the browser never paints, as
 * before a container is measured or a wrapped axis has reported itself. So this waits for one more
 * render, in which such a layout has changed.
 */
export function useRowWarning(options: AxisFrameOptions, frame: Frame, box: FrameBox): void {
  const isGuess = box.attributes.height === "100%" && !box.container.height;
  const message = isGuess && options.rowHeight == null ? undefined : rowWarning(options, frame);
  const state = message && `${message} ${frame.containerKey} ${frame.plot.height}`;
  const [lastState, setLastState] = useState<string>();
  // A server has no effects, and what it renders is final.
  if (message && typeof document === "undefined") warnOnce(message);
  useBrowserEffect(() => {
    if (state !== lastState) setLastState(state);
    else if (message) warnOnce(message);
  }, [state, lastState, message]);
}
