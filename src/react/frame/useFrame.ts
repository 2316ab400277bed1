"use client";
import { useCallback, useMemo, useState } from "react";
import type { Environment, Features } from "../../axis/features.js";
import type { AxisLayout } from "../../axis/layout.js";
import { checkPixels } from "../../axis/props/resolve.js";
import { AxisError } from "../../base/errors.js";
import { sameEntries, type Dictionary } from "../../base/objects.js";
import { isScale } from "../../base/scales/read.js";
import { sameSnapshot, takeSnapshot, type Snapshot } from "../../base/scales/snapshot.js";
import type { AxisEntry, FrameInput, FrameLayout } from "../../frame/options.js";
import { layoutFrame } from "../../frame/solve.js";
import { withFallback, type Failure } from "../children/useRounds.js";
import { useEnvironment } from "../measure/useEnvironment.js";
import { useFrameBox, type FrameBox, type SvgProps } from "../measure/useFrameBox.js";
import { splitProps, type SplitProps, type ViewProps } from "../props.js";
import { useTheme } from "../theme.js";
import { useBrowserEffect } from "../useBrowserEffect.js";
import { useSnapshotMemo } from "../useSnapshotMemo.js";
import { GroupContext, type Adjustment, type Frame, type FrameGroup } from "./context.js";
import type { AxisFrameOptions, Plot } from "./props.js";

/** The props of an axis that follow the data, as any function may. */
const DATA_PROPS = ["values", "encode", "groups", "format", "convert", "markers", "variant"];

function withoutData(entry: object): Dictionary {
  const axis = entry as Dictionary;
  const setting: Dictionary = {};
  for (const name in axis)
    if (typeof axis[name] !== "function" && !DATA_PROPS.includes(name)) setting[name] = axis[name];
  return setting;
}

/** Everything but the data. */
export function settingOf(input: FrameInput, environment: Environment): Snapshot {
  const { width, height, padding, margin, theme, locale } = input;
  const axes = input.axes.map(withoutData);
  return takeSnapshot([width, height, padding, margin, theme, locale, environment, axes]);
}

export interface SolvedFrame {
  input: FrameInput;
  layout: FrameLayout;
  setting: Snapshot;
  /** Set if the fallback was laid out. */
  failure?: Failure;
}

function solve(input: FrameInput, environment: Environment, previous?: SolvedFrame): SolvedFrame {
  // Margins are held while only the data move. Any other change starts afresh, so that one size has one layout.
  const setting = settingOf(input, environment);
  const held = previous && sameSnapshot(previous.setting, setting) ? previous.layout : undefined;
  return { input, layout: layoutFrame(input, environment, held), setting };
}

/**
 * Lays out a frame, if there is one, when the content of its input changes. What an axis reported
 * after the last render may not suit the scales of this one, and then the `fallback` axes stand in.
 */
export function useFrameLayout(
  input: FrameInput | undefined,
  environment: Environment,
  fallback?: FrameInput["axes"],
): SolvedFrame | undefined {
  return useSnapshotMemo<SolvedFrame | undefined>(input && [input, environment], (previous) => {
    if (!input) return undefined;
    const compute = (attempt: FrameInput): SolvedFrame => solve(attempt, environment, previous);
    return withFallback(compute, input, fallback && { ...input, axes: fallback });
  });
}

const keepIfEqual = <Value>(last: Value | undefined, next: Value): Value =>
  last && (last === next || sameSnapshot(takeSnapshot(last), takeSnapshot(next))) ? last : next;

const keepIfSameEntries = <Value extends object>(last: Value | undefined, next: Value): Value =>
  last && sameEntries(last, next) ? last : next;

/** The plot of a layout, made of the objects of the last plot wherever they are equal. */
function plotOf({ input, layout }: SolvedFrame, last: Plot | undefined): Plot {
  const scales = { ...input.scales, ...layout.scales };
  // A scale class may hold more than a snapshot sees, such as what it has read from `data`.
  for (const name in scales)
    if (isScale(input.scales[name])) scales[name] = keepIfEqual(last?.scales[name], scales[name]);
  return keepIfSameEntries(last, {
    scales: keepIfSameEntries(last?.scales, scales as Plot["scales"]),
    width: layout.width,
    height: layout.height,
    margin: keepIfSameEntries(last?.margin, layout.margin),
  });
}

/** A new `format` function lays the axes out again, but is no reason to redraw the marks. */
export function useSteadyPlot(solved: SolvedFrame): Plot {
  // A function is compared by identity, which is all that is wanted here.
  const getSolved = useCallback(() => solved, [solved]);
  return useSnapshotMemo<Plot>(getSolved, (last) => plotOf(solved, last));
}

/** Lays a frame out by itself, and again if its group gives it other margins or ticks. */
function useLayoutInGroup(
  input: FrameInput,
  group: FrameGroup | undefined,
  environment: Environment,
  fallback: AxisEntry[] | undefined,
): [alone: SolvedFrame, drawn: SolvedFrame] {
  const alone = useFrameLayout(input, environment, fallback) as SolvedFrame;
  const shared = useMemo(() => group?.share(alone.input, alone.layout), [group, alone]);
  const drawn = useFrameLayout(shared, environment) ?? alone;
  const join = group?.join;
  useBrowserEffect(() => join?.(alone.input, alone.layout, drawn.layout), [join, alone, drawn]);
  return [alone, drawn];
}

/** A child may be aligned to an axis that is hidden for now, or has yet to report itself. */
function withoutLoneAlignment(entries: AxisEntry[], scales: object): AxisEntry[] {
  const isLone = ({ alignTo }: AxisEntry): boolean =>
    alignTo != null &&
    Object.hasOwn(scales, alignTo) &&
    !entries.some(({ scale }) => scale === alignTo);
  return entries.map((entry) => (isLone(entry) ? { ...entry, alignTo: undefined } : entry));
}

interface FrameView extends Omit<SplitProps, "layout"> {
  /** Counts the entries that were skipped too, so that an axis keeps its key. */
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
  failure: SolvedFrame["failure"];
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
  const adjusted = adjustments.reduce((sofar, adjust) => adjust(sofar), input);
  const fallback = children.fallback && [
    ...listed,
    ...withoutLoneAlignment(children.fallback, scales),
  ];
  const [alone, solved] = useLayoutInGroup(adjusted, group, environment, fallback);
  // With no adjustment, the layout's own memo has kept the input already.
  const unadjusted = adjustments.length ? input : undefined;
  const given = useSnapshotMemo(unadjusted, () => unadjusted) ?? alone.input;
  const plot = useSteadyPlot(solved);

  // Axes that report themselves come after the first layout, as does a group.
  const containerKey = `${box.container.width} ${box.container.height} ${group?.settled} ${children.reported}`;
  const frame = useMemo((): Frame => {
    const { width, height, axes, theme, signals, locale, timeZone, measureText } = solved.input;
    return {
      plot,
      model: solved.layout.model,
      outerWidth: width,
      outerHeight: height,
      axes: solved.layout.axes.map(({ props, layout }, i) => ({
        name: axes[i].scale,
        props: { ...props, containerKey },
        layout,
      })),
      settings: { theme, signals, locale, timeZone, measureText },
      containerKey,
      environment,
      input: given,
      setAdjustments,
    };
  }, [solved, plot, environment, containerKey, given]);

  const views = split.map((view, i) => ({
    ...view,
    props: frame.axes[i].props,
    layout: frame.axes[i].layout,
  }));
  return { box, frame, views, failure: alone.failure };
}
