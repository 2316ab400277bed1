import type { Locale, LocaleSetting } from "../base/formats/locale.js";
import type { Label, Writing } from "../base/labels/label.js";
import type { TickValues } from "../base/scales/extension.js";
import type { ScaleInfo } from "../base/scales/read.js";
import type { MeasureText, PaintedFonts } from "../base/text/measure.js";
import type { AxisLayout } from "./layout.js";
import type { AxisMark, AxisText } from "./marks/mark.js";
import type { Styling } from "./marks/styling.js";
import type { AxisLayoutProps, AxisSummary } from "./props/axisProps.js";
import type { RunExpression } from "./props/evaluate.js";
import type { Options } from "./props/resolve.js";
import type { Fit, FrameRoom } from "./room.js";
import type { Labelling } from "./steps/labels.js";
import type { Placement } from "./steps/side.js";

// A feature is an optional part of the library, such as `fit`. Layout imports none: it is handed a
// record of them and calls each through its slot, so an app ships only the features that it names.
// These are the slots of an axis's layout. Each is filled by features/NAME/feature.ts.

/**
 * The features that a component was made with. A prop whose feature is missing throws. The slots of
 * frames and of components are added by frame/features.ts and react/features.ts.
 */
export interface Features {
  convert?: ConvertSlot;
  expressions?: ExpressionsSlot;
  fit?: FitSlot;
  groups?: GroupsSlot;
  locales?: LocalesSlot;
  markers?: MarkersSlot;
}

export interface ConvertSlot {
  /** Gives a scale with the same pixels, whose values are in the other units. */
  scale(scale: ScaleInfo, conversion: NonNullable<AxisLayoutProps["convert"]>): ScaleInfo;
}

export interface ExpressionsSlot {
  /** Gives the value of one of Vega's expression strings, such as "datum.value * 2". */
  run: RunExpression;
}

export interface LocalesSlot {
  /** Gives the formats of numbers and dates for the `locale` prop. */
  resolve(setting: LocaleSetting): Locale;
}

export interface FitSlot {
  /** Combines the `fit` prop with the room that a frame offers. Gives nothing if `fit` is off. */
  settle(options: Options, room: FrameRoom | undefined): Fit | undefined;
  /**
   * Gives the scale as a reader sees it. A quantize scale, for one, stands for a span of numbers.
   */
  asRead(scale: ScaleInfo): ScaleInfo;
  /** Gives the format and the calendar that fitted labels are written with. */
  asWritten(writing: Writing): Writing;
  /**
   * Chooses ticks and sets labels in place of Vega's rules. It leaves room for so many `tiers` of
   * groups. `step` has the ticks that a frame has already chosen, if any.
   */
  label(
    placement: Placement,
    writing: Writing,
    fit: Fit,
    given: { tiers: number; step?: TickValues },
  ): Labelling;
}

/** Neighbouring categories, from `first` to `last` by index, that share a group. */
export interface Run {
  value: unknown;
  label: Label;
  first: number;
  last: number;
}

/** Labels that stand side by side, and how far outward they reach. */
export interface LabelRow {
  labels: AxisText[];
  reach: number;
}

/** A description while it is gathered. Features and drawings add their facts and their words. */
export interface Speech {
  writing: Writing;
  styling: Styling;
  /** What a `description` function is given. */
  summary: AxisSummary;
  /** "Horizontal", "Vertical", or what a kind of axis says in their place. */
  direction: string;
  /** Replaces the sentence about the scale. */
  extent?: string;
  /** The sentences that follow that one. */
  notes: string[];
}

export interface GroupsSlot {
  /** Divides the categories into runs, for each tier from the innermost outward. */
  findRuns(writing: Writing, groups: AxisLayoutProps["groups"]): Run[][];
  /** Draws the tiers between the `inner` labels and `limit`, which is in pixels from the axis. */
  layout(
    axis: Placement & { features: Features },
    fit: Fit | undefined,
    tiers: Run[][],
    inner: LabelRow,
    limit: number,
  ): AxisMark[];
  /** Tells a screen reader of the tiers. */
  describe(speech: Speech, tiers: Run[][]): void;
}

/** An axis's labels once its markers are drawn. */
export interface Marked {
  /** The labels that no badge covers. */
  labels: AxisText[];
  /** @internal Like the fields of the layout that they become, these two are not public. */
  badges?: AxisLayout["badges"];
  /** @internal */
  markers?: AxisLayout["markers"];
  /** Tells a screen reader of the markers. */
  describe?(speech: Speech): void;
}

export interface MarkersSlot {
  /** Draws the markers' lines, bands and badges, and drops the labels that a badge covers. */
  add(
    axis: PreparedAxis,
    labels: AxisText[],
    labelling: Pick<Labelling, "edge" | "rewrite">,
  ): Marked;
  /** @internal Places the captions on a finished layout, clear of its neighbours in the plot. */
  placeAlone(layout: AxisLayout, neighbours: InternalProps["neighbours"]): AxisLayout;
  /** In development, warns of the badges and captions that a layout had no room for. */
  check(layout: AxisLayout): void;
}

/** What an axis shows and how it looks, be it straight or polar. */
export interface AxisContent {
  scale: ScaleInfo;
  writing: Writing;
  styling: Styling;
  fit: Fit | undefined;
  features: Features;
}

/** A straight axis whose props are settled, which is what the steps of layout work on. */
export interface PreparedAxis extends AxisContent, Placement {}

/** What layout is handed by the page and by the entry point. */
export interface Environment {
  measure?: MeasureText;
  painted?: PaintedFonts;
  features?: Features;
}

/** Props that components and the frame add to the user's. */
export interface InternalProps extends AxisLayoutProps {
  /** Tells apart the fonts of two axes on one side. */
  className?: string;
  /** The room that a frame offers. It turns `fit` on, and the options of `fit` override it. */
  room?: FrameRoom;
  /** The pixels by which a frame moves the axis outward, past others on the same side. */
  stackOffset?: number;
  /** Whether this axis is vertical, and a horizontal one of the frame shows dates. */
  overTime?: boolean;
  /** How far a frame has raised the factor above a vertical axis, to clear other text. */
  factorRise?: number;
  /** The round ticks that a frame has widened the domain to. */
  frameTicks?: TickValues;
}
