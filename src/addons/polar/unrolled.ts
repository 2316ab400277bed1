import type { AxisContent, Environment, InternalProps } from "../../axis/features.js";
import type { AxisLayout } from "../../axis/layout.js";
import { interactionOf } from "../../axis/layoutAxis.js";
import {
  hasText,
  placeTicks,
  type AxisLine,
  type AxisMark,
  type AxisText,
  type Tick,
} from "../../axis/marks/mark.js";
import { PLAIN_HALO } from "../../axis/marks/styling.js";
import { createTypesetter } from "../../axis/marks/typesetter.js";
import { mergeThemes } from "../../axis/props/theme.js";
import type { Fit, FrameRoom } from "../../axis/room.js";
import { describeAxis } from "../../axis/steps/describe.js";
import { domainLine, gridLines, tickLines } from "../../axis/steps/lines.js";
import { prepareContent } from "../../axis/steps/prepare.js";
import { draftTitle } from "../../axis/steps/title.js";
import { speaker } from "../../axis/words.js";
import type { Writing } from "../../base/labels/label.js";
import { toFinite } from "../../base/numbers.js";
import { assignSet } from "../../base/objects.js";
import type { ScaleInfo } from "../../base/scales/read.js";
import type { AnyScale } from "../../base/scales/types.js";
import type { Orient } from "../../base/sides.js";
import { minorValues } from "../../base/ticks/minor.js";
import type { LabelArea } from "../../features/fit/area.js";
import { DEFAULT_FIT } from "../../features/fit/options.js";
import { pointOn, ringPath, type Dial, type Vector } from "./dial.js";
import { STRAIGHT_ONLY, type PolarEntry, type PolarInput, type PolarOrient } from "./setup.js";
import { POLAR_WORDS } from "./words.js";

// A polar axis is laid out as a bottom axis would be, with x along it and y outward from it, and
// then bent into place. So its props, its theme and its encodings are those of straight axes.

/** The most lines that the title of a polar axis wraps to. */
export const TITLE_LINES = 2;

/** A polar axis whose props are settled. */
export interface PolarContent extends AxisContent {
  props: InternalProps;
  fit: Fit;
  /** Whether labels run along their spokes. */
  radial: boolean;
}

/** An axis as it lies before it is bent. */
export interface Unrolled extends LabelArea {
  writing: Writing;
}

const UNSET = Object.fromEntries(STRAIGHT_ONLY.map((name) => [name, undefined]));
const NO_LIMITS: FrameRoom = { ...DEFAULT_FIT.edge, edge: DEFAULT_FIT.edge };
/**
 * A straight band axis shifts its ticks by this much to be crisp. Round a rim that would skew them.
 */
const BAND_NUDGE = -0.5;

export function preparePolar(
  input: PolarInput,
  entry: PolarEntry,
  scales: Record<string, AnyScale>,
  environment: Environment,
): PolarContent {
  const { width, height, theme, signals, locale, timeZone, measureText } = input;
  const radial = entry.labelAngle === "radial";
  const props = Object.assign(assignSet({ locale, timeZone, measureText }, entry), UNSET, {
    scales,
    width,
    height,
    room: NO_LIMITS,
    theme: mergeThemes(theme, entry.theme),
    signals: { ...signals, ...entry.signals },
    angle: undefined,
    labelAngle: radial ? undefined : entry.labelAngle,
  }) as object as InternalProps;
  const content = prepareContent(props, environment, undefined, entry.orient);
  // The props of straight axes are cleared again, because a theme may have set them too.
  const options = Object.assign(content.styling.options, UNSET);
  if (entry.tickOffset == null && options.tickOffset === BAND_NUDGE) options.tickOffset = 0;
  const asGiven = { ...DEFAULT_FIT, wrap: false, shorten: false, thin: !!options.labelOverlap };
  return { ...content, props, radial, fit: content.fit ?? asGiven };
}

/**
 * Presents a polar axis as a bottom axis along `scale`, under a plot that is `depth` pixels tall.
 */
export function unroll(content: PolarContent, scale: ScaleInfo, depth = 0): Unrolled {
  const { writing, styling, fit } = content;
  const offset = toFinite(styling.options.offset);
  return {
    scale,
    writing: { ...writing, scale },
    side: {
      orient: "bottom",
      horizontal: true,
      outward: 1,
      origin: depth,
      lineAt: offset,
      ticksAt: offset,
    },
    styling: { ...styling, options: { ...styling.options, height: depth } },
    fit,
    typesetter: createTypesetter(styling, "labels"),
    from: 0,
    reach: Infinity,
  };
}

/** Puts a line of the unrolled axis in its place. */
export type Bend = (line: AxisLine) => Pick<AxisLine, "x" | "y" | "x2" | "y2"> & { path?: string };

/** The bend that moves a line's ends, and leaves it straight. */
export const byEnds =
  (place: (along: number, across: number) => Vector): Bend =>
  (line) => {
    const [[x, y], [x2, y2]] = [place(line.x, line.y), place(line.x2, line.y2)];
    return { x, y, x2, y2 };
  };

/** The bend that makes a ring of a line. */
export const intoRing =
  (dial: Dial, radiusOf: (line: AxisLine) => number): Bend =>
  (line) => {
    const radius = Math.max(0, radiusOf(line));
    const [[x, y], [x2, y2]] = [0, dial.sweep].map((turn) => pointOn(dial, turn, radius));
    return { x, y, x2, y2, path: ringPath(dial, radius) };
  };

const bent = (line: AxisLine, bend: Bend): AxisLine => ({
  ...line,
  ...bend(line),
  hover: line.hover && bent(line.hover, bend),
});

/** The values that get tick marks and grid lines. */
export interface LineValues {
  ticks: Tick[];
  grid: Tick[];
  /** The values between which minor ticks are placed. */
  majors: unknown[];
  /**
   * Whether a minor line at this pixel would fall on another line, as at the end of a full turn.
   */
  isTaken?(position: number): boolean;
}

export type PolarLines = Pick<AxisLayout, "domain" | "ticks" | "grid" | "minorTicks" | "minorGrid">;

export function bendLines(
  axis: Unrolled,
  { ticks, grid, majors, isTaken }: LineValues,
  bends: Record<"domain" | "ticks" | "grid", Bend>,
): PolarLines {
  const { options } = axis.styling;
  const minor = (prop: "minorTicks" | "minorGrid"): Tick[] =>
    placeTicks(
      axis.scale,
      minorValues(axis.writing, majors, prop, options[prop] as number | true),
    ).filter(({ position }) => !isTaken?.(position));
  const part = (shown: unknown, bend: Bend, lines: () => AxisLine[]): AxisLine[] =>
    shown ? lines().map((line) => bent(line, bend)) : [];
  return {
    domain: part(options.domain, bends.domain, () => [domainLine(axis)]) as PolarLines["domain"],
    ticks: part(options.ticks, bends.ticks, () => tickLines(axis, ticks)),
    grid: part(options.grid, bends.grid, () => gridLines(axis, grid)),
    minorTicks: part(options.minorTicks, bends.ticks, () =>
      tickLines(axis, minor("minorTicks"), true),
    ),
    minorGrid: part(options.minorGrid, bends.grid, () => gridLines(axis, minor("minorGrid"), true)),
  };
}

/**
 * What the arrow keys need to visit the labels of an angle axis, including those that were thinned
 * out.
 */
export interface RimKeys {
  /** Every label in the order of the scale. A rim has no left and right, so `x` is the index. */
  all: () => AxisMark[];
  reveal: (key: string) => AxisMark | undefined;
  covers: (revealed: AxisMark, other: AxisMark) => boolean;
  cyclic: boolean;
}

/** One axis of a polar frame, placed from the centre. */
export interface PolarAxisLayout {
  orient: PolarOrient;
  props: InternalProps;
  layout: AxisLayout;
  /**
   * Whether its lines are painted below the marks and its texts above them. A radius axis does so
   * unless it has a `zindex`.
   */
  straddles?: boolean;
  keys?: RimKeys;
}

/**
 * Gathers the lines and texts of a polar axis into a layout. `like` is the side of the straight
 * axis that it most resembles, which decides the arrow keys that move along it.
 */
export function finishPolar(
  axis: Unrolled,
  orient: PolarOrient,
  like: Orient,
  marks: PolarLines & { labels: AxisText[]; title: AxisText[] },
): AxisLayout {
  const { styling } = axis;
  const labels = marks.labels.filter(hasText);
  const { root, interactive } = interactionOf(styling);
  // Rings are paths, which SVG would fill. Texts are not affected, since each has its own fill.
  const paint = { fill: "none", stroke: orient === "radius" ? PLAIN_HALO : undefined };
  const described = {
    orient: orient as Orient,
    direction: speaker(styling, POLAR_WORDS)(orient),
    title: draftTitle(axis)?.text,
    labels,
  };
  return {
    ...marks,
    orient: like,
    x: 0,
    y: 0,
    labels,
    groups: [],
    title: marks.title.filter(hasText) as AxisLayout["title"],
    thickness: 0,
    overhang: [0, 0],
    ...describeAxis(axis, described),
    zindex: toFinite(styling.options.zindex),
    transition: 0,
    root: { style: { ...paint, ...root.style }, hover: root.hover && { ...paint, ...root.hover } },
    interactive,
  };
}
