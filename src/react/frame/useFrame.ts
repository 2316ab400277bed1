"use client";
import { useId, useState } from "react";
import type { Environment, Features } from "../../axis/features.js";
import type { AxisLayout } from "../../axis/layout.js";
import { checkPixels } from "../../axis/props/resolve.js";
import { AxisError } from "../../base/errors.js";
import { sameEntries } from "../../base/objects.js";
import { isScale } from "../../base/scales/read.js";
import { sameSnapshot, takeSnapshot, type Snapshot } from "../../base/scales/snapshot.js";
import { settingOf } from "../../frame/memo.js";
import type { AxisEntry, Carried, FrameInput } from "../../frame/options.js";
import { layoutFrame } from "../../frame/solve.js";
import { isGuestName } from "../children/guests.js";
import { withFallback, type Failure } from "../children/useRounds.js";
import { useEnvironment } from "../measure/useEnvironment.js";
import {
  useFrameBox,
  withOwnHeight,
  type FrameBox,
  type SvgProps,
} from "../measure/useFrameBox.js";
import { splitProps, type SplitProps, type ViewProps } from "../props.js";
import { useTheme } from "../theme.js";
import { useBrowserEffect } from "../useBrowserEffect.js";
import { useSnapshotMemo } from "../useSnapshotMemo.js";
import {
  GroupContext,
  type Adjustment,
  type Frame,
  type FrameGroup,
  type Stage,
} from "./context.js";
import type { AxisFrameOptions, Plot } from "./props.js";
import { useRowWarning } from "./useRowWarning.js";
import { useStillStart } from "./useStillStart.js";

declare const process: { env: { NODE_ENV?: string } };

// Gathers a frame's input from its props, its children, its container and its group, and lays it
// out again only when the content of that input changes.

/** A layout, with what it was made from. */
interface Solved extends Stage {
  /** All of the input, and all of it but the data. */
  content: Snapshot;
  setting: Snapshot;
}

/** Lays out `input`, unless `last` was made from an equal one. */
function solve(
  input: FrameInput,
  environment: Environment,
  last: Solved | undefined,
  steady: Carried["steady"],
): Solved {
  const content = takeSnapshot([input, environment]);
  if (last && sameSnapshot(last.content, content)) return last;
  const setting = settingOf(input, environment);
  const previous = last && sameSnapshot(last.setting, setting) ? last.layout : undefined;
  return { input, content, setting, layout: layoutFrame(input, environment, { previous, steady }) };
}

const keepIfEqual = <Value>(last: Value | undefined, next: Value): Value =>
  last && (last === next || sameSnapshot(takeSnapshot(last), takeSnapshot(next))) ? last : next;

const keepIfSameEntries = <Value extends object>(last: Value | undefined, next: Value): Value =>
  last && sameEntries(last, next) ? last : next;

/**
 * The plot of a layout, made of the objects of the last plot wherever they are equal. So a new
 * `format` lays the axes out again, but the user's marks need not be drawn again.
 */
function plotOf({ input, layout }: Solved, estimated: boolean, last: Plot | undefined): Plot {
  const scales = { ...input.scales, ...layout.scales };
  // A scale class may hold more than a snapshot sees, such as what it has read from `data`.
  for (const name in scales) {
    if (isGuestName(name)) delete scales[name];
    else if (isScale(input.scales[name]))
      scales[name] = keepIfEqual(last?.scales[name], scales[name]);
  }
  return keepIfSameEntries(last, {
    scales: keepIfSameEntries(last?.scales, scales as Plot["scales"]),
    width: layout.width,
    height: layout.height,
    margin: keepIfSameEntries(last?.margin, layout.margin),
    estimated,
  });
}

/** All that decides what a frame shows. */
interface Inputs extends Pick<Frame, "input" | "environment" | "containerKey" | "setAdjustments"> {
  adjustments: readonly Adjustment[];
  group: FrameGroup | undefined;
  /** What the group knows the frame by. */
  id: string;
  estimated: boolean;
}

/** All that follows from a frame's inputs. */
interface Result {
  /**
   * The layout that the frame has by itself. Its `failure` is set if the fallback axes stood in.
   */
  alone: Solved & { failure?: Failure };
  /** That layout, and what each step of its group makes of it. The last is drawn. */
  stages: Solved[];
  frame: Frame;
}

function frameOf(drawn: Solved, inputs: Inputs, last: Frame | undefined): Frame {
  const { width, height, axes, theme, signals, locale, timeZone, measureText } = drawn.input;
  const { input, environment, containerKey, setAdjustments } = inputs;
  return {
    id: inputs.id,
    plot: plotOf(drawn, inputs.estimated, last?.plot),
    model: drawn.layout.model,
    outerWidth: width,
    outerHeight: drawn.layout.outerHeight ?? height,
    axes: drawn.layout.axes.map(({ props, layout }, i) => ({
      name: axes[i].scale,
      props: { ...props, containerKey },
      layout,
    })),
    settings: { theme, signals, locale, timeZone, measureText },
    containerKey,
    environment,
    input,
    setAdjustments,
  };
}

/**
 * Lays a frame out by itself. What an axis reported after the last render may not suit the scales
 * of this one. Until it reports again, the `fallback` axes stand in, within the margins on the
 * page.
 */
function solveAlone(inputs: Inputs, last?: Result, fallback?: AxisEntry[]): Result["alone"] {
  const { input, adjustments, environment } = inputs;
  const adjusted = adjustments.reduce((sofar, adjust) => adjust(sofar), input);
  const margin = last?.frame.plot.margin ?? input.margin;
  // A layout may be reused, but not the failure that it once stood in for.
  const before = last?.alone.failure ? { ...last.alone, failure: undefined } : last?.alone;
  return withFallback(
    (tried) => solve(tried, environment, before, before?.layout.steady),
    adjusted,
    fallback && { ...adjusted, axes: fallback, margin },
  );
}

/** The result of new inputs, which reuses what it can of the `last`. */
function update(inputs: Inputs, last?: Result, fallback?: AxisEntry[]): Result {
  const { input, adjustments, environment, group, id, containerKey } = inputs;
  const alone = solveAlone(inputs, last, fallback);
  let drawn: Solved = alone;
  const stages = [drawn];
  for (const step of group?.steps ?? []) {
    const shared = step(drawn, id);
    // `steady` goes by what the frame has held by itself, so that no neighbour can reset it.
    if (shared)
      drawn = solve(shared, environment, last?.stages[stages.length], alone.layout.steady);
    stages.push(drawn);
  }

  const given = adjustments.length ? keepIfEqual(last?.frame.input, input) : alone.input;
  const isSame =
    last &&
    drawn === last.stages.at(-1) &&
    given === last.frame.input &&
    inputs.estimated === last.frame.plot.estimated &&
    containerKey === last.frame.containerKey;
  const frame = isSame ? last.frame : frameOf(drawn, { ...inputs, input: given }, last?.frame);
  return { alone, stages, frame };
}

/**
 * Drops an `alignTo` whose target has no axis, since a child may be hidden or yet to report itself.
 */
function withoutLoneAlignment(entries: AxisEntry[], scales: object): AxisEntry[] {
  const isLone = ({ alignTo }: AxisEntry): boolean =>
    alignTo != null &&
    Object.hasOwn(scales, alignTo) &&
    !entries.some(({ scale }) => scale === alignTo);
  return entries.map((entry) => (isLone(entry) ? { ...entry, alignTo: undefined } : entry));
}

interface FrameView extends Omit<SplitProps, "layout"> {
  /**
   * Its place in `axes`, counting `false` and `null`, so that its key stays when another is hidden.
   */
  index: number;
  props: ViewProps;
  layout: AxisLayout;
}

/** The axes among a frame's children. They follow those of `axes`. */
export interface ChildEntries {
  all: AxisEntry[];
  /** How many of them are inside other components, and have reported themselves. */
  reported: number;
  /** What to lay out if their reports do not suit the scales of this render. */
  fallback?: AxisEntry[];
}

export interface FrameState {
  box: FrameBox;
  frame: Frame;
  /** The entries of `axes`, with the handlers and attributes of this render. */
  views: FrameView[];
  failure: Failure | undefined;
}

export function useFrame(
  options: AxisFrameOptions,
  features: Features,
  children: ChildEntries = { all: [], reported: 0 },
  svg?: SvgProps,
): FrameState {
  const {
    axes = [],
    padding,
    margin,
    scales,
    data,
    signals,
    locale,
    timeZone,
    measureText,
  } = options;
  if (!Array.isArray(axes)) throw new AxisError("axes", axes, "Pass an array.");
  checkPixels("margin", margin);
  checkPixels("padding", padding);
  const box = useFrameBox(options, svg);
  const environment = useEnvironment(features, box.ref);
  const group = GroupContext.useValue();
  const split = axes.flatMap((axis, index) => (axis ? { ...splitProps(axis), index } : []));
  const listed = split.map(({ layout }) => layout as AxisEntry);
  const input: FrameInput = {
    width: box.width,
    height: box.height,
    rowHeight: options.height == null ? options.rowHeight : undefined,
    theme: useTheme(options.theme),
    axes: [...listed, ...withoutLoneAlignment(children.all, scales)],
    padding,
    margin,
    scales,
    data,
    signals,
    locale,
    timeZone,
    measureText,
  };
  const [adjustments, setAdjustments] = useState<readonly Adjustment[]>([]);
  const fallback = children.fallback && [
    ...listed,
    ...withoutLoneAlignment(children.fallback, scales),
  ];
  // A group, and axes that report themselves, come after the first layout. That is no change to
  // animate.
  const containerKey = `${box.container.width} ${input.rowHeight ?? box.container.height} ${group?.settled} ${children.reported}`;
  const id = useId();
  const { estimated } = box;
  const inputs = {
    input,
    adjustments,
    environment,
    group,
    id,
    estimated,
    containerKey,
    setAdjustments,
  };
  const { alone, stages, frame } = useSnapshotMemo<Result>(inputs, (last) =>
    update(inputs, last, fallback),
  );
  useStillStart(box, frame.plot);
  const join = group?.join;
  useBrowserEffect(
    () => join?.({ id, scales, environment, stages }),
    [join, id, scales, environment, stages],
  );
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is a constant of the build
  if (process.env.NODE_ENV !== "production") useRowWarning(options, frame, box);

  const views = split.map((view, i) => ({
    ...view,
    props: frame.axes[i].props,
    layout: frame.axes[i].layout,
  }));
  const { outerHeight } = stages[stages.length - 1].layout;
  const sized = outerHeight === undefined ? box : withOwnHeight(box, outerHeight);
  return { box: sized, frame, views, failure: alone.failure };
}
