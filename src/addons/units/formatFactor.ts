import type { Drawing } from "../../axis/drawing.js";
import type { InternalProps, PreparedAxis } from "../../axis/features.js";
import type { AxisLayout } from "../../axis/layout.js";
import { distance, moved, TEXT_SPARE } from "../../axis/marks/geometry.js";
import { NO_DATUM, type AxisText } from "../../axis/marks/mark.js";
import type { Channels } from "../../axis/marks/styling.js";
import { createTypesetter, setText } from "../../axis/marks/typesetter.js";
import { outwardReach, startAlong, textAt, type Side } from "../../axis/steps/side.js";
import { defaultLocale, type Locale } from "../../base/formats/locale.js";
import type { OwnFormat } from "../../base/labels/formatter.js";
import type { NumberStyle, Writing } from "../../base/labels/label.js";
import { exactNumbers, showsYears } from "../../base/labels/numbers.js";
import { sayValues, toDigits, writeNumber } from "../../base/labels/value.js";
import { largest } from "../../base/numbers.js";
import { isCountable, outToPlot } from "../../base/scales/read.js";
import { power } from "../../base/ticks/powers.js";
import { powerFormat } from "./formatPower.js";

// Shortens long numbers by taking out what they share, and writing it once at the end of the axis.
// This file finds that factor, writes it, and finds a place for it.

/** What the labels leave out. Each stands for its number × 10^`exponent` + `offset`. */
export interface Factor {
  exponent: number;
  offset: number;
}

/** Between these exponents a number is short enough as it is: from 0.001 to 99,999. */
const PLAIN_EXPONENTS = { least: -3, most: 4 };
/**
 * An offset is used if the values share at least this many leading digits. If they share more than
 * `most`, what remains is only rounding error.
 */
const SHARED_DIGITS = { least: 5, most: 14 };
/** An offset is written with a power of ten once that saves this many zeros. */
const MANY_ZEROS = 7;

const exponentOf = (size: number): number => Number(size.toExponential(12).split("e")[1]);

/** The roundest number in or just before a narrow domain, or 0 if its values share few digits. */
function offsetOf(min: number, max: number): number {
  if (max < 0) return -offsetOf(-max, -min);
  const place = exponentOf(max - min) + 1;
  const shared = exponentOf(max) - place + 1;
  if (min <= 0 || shared < SHARED_DIGITS.least || shared > SHARED_DIGITS.most) return 0;
  const below = (value: number, exponent: number): number =>
    power(10, exponent, Math.floor(+(value / power(10, exponent)).toPrecision(15)));
  // A domain from 999,999.5 to 1,000,000.5 reads better from a million than from 999,999.
  const rounder = below(max, place + 1);
  return rounder >= min ? rounder : below(min, place);
}

/** The factor of an axis, if it has one that saves real room. Years never do. */
function factorOf(writing: Writing): Factor | undefined {
  const { min, max, type, extension } = writing.scale;
  const isEven = type === "linear" || type === "pow";
  if (!isEven || extension.format || showsYears(writing) || !isCountable({ min, max }))
    return undefined;
  const offset = offsetOf(min, max);
  const size = exponentOf(Math.max(offset - min, max - offset));
  const exponent = size < PLAIN_EXPONENTS.least || size > PLAIN_EXPONENTS.most ? size : 0;
  return exponent || offset ? { exponent, offset } : undefined;
}

/** Writes numbers without their factor. */
function withoutFactor({ exponent, offset }: Factor): NumberStyle {
  const rest = (value: unknown): number => (Number(value) - offset) / power(10, exponent);
  return (writing, ticks) => {
    const scale = { ...writing.scale, min: rest(writing.scale.min), max: rest(writing.scale.max) };
    const chosen = ticks.chosen && new Set([...ticks.chosen].map(rest));
    const write = exactNumbers(
      { ...writing, scale },
      { ...ticks, values: ticks.values.map(rest), chosen },
    );
    return (value) => write(rest(value));
  };
}

const writeTenTo = (exponent: number, locale: Locale): string =>
  `×${powerFormat(10, locale)(power(10, exponent))}`;

/** An offset with its sign and every digit. */
function writeOffset(offset: number, locale: Locale): string {
  const size = Math.abs(offset);
  const [multiple, exponent] = size.toExponential().split("e");
  const zeros = Math.max(-exponent, Number(exponent) - multiple.slice(2).length);
  const exactly = (value: number): string => writeNumber(locale, value, toDigits(value), false);
  const isShort = zeros < MANY_ZEROS;
  const text = isShort ? exactly(size) : exactly(+multiple) + writeTenTo(+exponent, locale);
  return (offset < 0 ? "−" : "+") + text;
}

/** As "×10²³", "+1,420,405,751" or both. */
const writeFactor = ({ exponent, offset }: Factor, locale: Locale): string =>
  [exponent && writeTenTo(exponent, locale), offset && writeOffset(offset, locale)]
    .filter(Boolean)
    .join(" ");

type Setter = (channels: Channels) => AxisText;

/** The pixels that a factor keeps from the labels, and from a title beside it. */
const GAP = { labels: 3, title: 8 };
/**
 * If the factor has to rise more than this many lines to clear another axis, it would seem to
 * belong to that one, so it goes inside the plot instead.
 */
const MOST_RISE = 1.5;

/** Sets the factor in the labels' font, but with none of their encodings, anchors or limits. */
function setterOf({ styling }: PreparedAxis, text: string): Setter {
  const { face } = createTypesetter(styling, "labels", undefined, "factor");
  const { style } = createTypesetter(styling, "groups", undefined, "factor").draft(
    "",
    NO_DATUM,
    {},
  );
  return (channels) =>
    setText({ key: "", datum: NO_DATUM, style, face, channels: { ...channels, text } });
}

const inward = (side: Side): Side => ({ ...side, outward: side.outward > 0 ? -1 : 1 });

/**
 * How far inside the plot's corner a factor stands. It clears inward ticks in both directions,
 * since the other axes of a boxed plot usually have them too.
 */
const insetOf = ({ side }: PreparedAxis, { ticks }: AxisLayout): number =>
  outwardReach(inward(side), ticks) + GAP.labels;

/**
 * Places the factor of a horizontal axis past its labels, at the right end. A title that would
 * touch it moves outward.
 */
function atRightEnd(axis: PreparedAxis, layout: AxisLayout, set: Setter): AxisText {
  const { scale, side, fit } = axis;
  const { outward } = side;
  const reach = outwardReach(side, [...layout.labels, ...layout.ticks]) + GAP.labels;
  const factor = set({ ...textAt(side, scale.high, outward * reach, ""), align: "right" });
  const step = factor.bounds.y2 - factor.bounds.y1 + GAP.labels;
  const title = layout.title.map((text) =>
    distance(text.bounds, factor.bounds) < GAP.title ? moved(text, 0, outward * step) : text,
  );
  if (outwardReach(side, [factor, ...title]) > (fit?.edge.maxThickness ?? Infinity) + TEXT_SPARE) {
    const inset = insetOf(axis, layout);
    return set({
      ...textAt(inward(side), scale.high - inset, -outward * inset, ""),
      align: "right",
    });
  }
  layout.title = title;
  return factor;
}

/**
 * Places the factor of a vertical axis above its labels, or beside a title that is already there.
 */
function atTop(axis: PreparedAxis, layout: AxisLayout, set: Setter): AxisText {
  const { scale, side, fit, styling } = axis;
  const { outward } = side;
  const { factorRise: rise = 0 } = styling.options as InternalProps;
  const align = outward > 0 ? "right" : "left";
  const top = -largest(layout.labels, ({ bounds }) => -bounds.y1, -outToPlot(scale).low);
  const place = {
    x: outward * outwardReach(side, layout.labels),
    y: top - GAP.labels - rise,
    align,
    baseline: "bottom",
  };
  let factor = set(place);
  const met = layout.title.find(({ bounds }) => distance(bounds, factor.bounds) < GAP.labels);
  if (met)
    factor = set({
      ...place,
      x: (outward > 0 ? met.bounds.x1 : met.bounds.x2) - outward * GAP.title,
      y: Math.min(place.y, met.bounds.y2),
    });
  const hasRoom =
    scale.low - factor.bounds.y1 <= (fit?.edge.maxOverhang[0] ?? Infinity) + TEXT_SPARE;
  if (hasRoom && rise <= MOST_RISE * factor.lineHeight) return factor;
  const inset = insetOf(axis, layout);
  return set({ x: -outward * inset, y: scale.low + inset, align, baseline: "top" });
}

/**
 * Adds the factor to a layout, with the room that it takes. If the margin has no room for it, it
 * goes inside the plot.
 */
function placeFactor(layout: AxisLayout, axis: PreparedAxis, text: string): void {
  const { scale, side } = axis;
  const factor = (side.horizontal ? atRightEnd : atTop)(axis, layout, setterOf(axis, text));
  layout.factor = [factor];
  layout.thickness = outwardReach(side, [factor, ...layout.title], layout.thickness);
  layout.overhang[0] = Math.max(
    layout.overhang[0],
    outToPlot(scale).low - startAlong(side.horizontal, factor),
  );
}

/**
 * Takes the factor out of the labels in the steps of a straight axis, since only that can draw it.
 * Everywhere else, as in a badge or on a polar axis, values are written in full.
 */
function withFactor(given: Writing): Writing {
  const writing = { ...given, format: undefined };
  const factor = factorOf(writing);
  if (!factor) return writing;
  const drawing: Drawing = {
    prepare(axis) {
      axis.writing.numbers = withoutFactor(factor);
    },
    finish(layout, axis) {
      if (!layout.labels.length) return;
      const values = layout.labels.map(({ datum }) => datum.value);
      sayValues(writing, values).forEach((whole, i) => (layout.labels[i].spoken = whole));
      placeFactor(layout, axis, writeFactor(factor, writing.locale));
    },
  };
  const own = writing.scale.extension;
  const extension = { ...own, drawings: [...(own.drawings ?? []), drawing] };
  return { ...writing, scale: { ...writing.scale, extension } };
}

function writeWhole(given: unknown): string {
  const value = Number(given);
  return isFinite(value) ? writeNumber(defaultLocale, value, toDigits(value), false) : "";
}

/**
 * A `format` that writes 2, 4 and 6 with "×10²³" once, or 0.1 and 0.2 with "+1,420,405,751" once,
 * where that saves room.
 */
export function formatFactor(): (value: number | { valueOf(): number }) => string {
  // Every call returns the same function, so `format={formatFactor()}` causes no new layout.
  return Object.assign(writeWhole, { changeAxis: withFactor } satisfies OwnFormat);
}
