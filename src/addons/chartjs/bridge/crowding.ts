import { pairs, range } from "d3-array";
import { clamp, toFinite } from "../../../base/numbers.js";
import { everyNth } from "../../../base/ticks/thin.js";
import type { Scale } from "../base/Scale.js";
import { buildsLogTicks, isPowerOfTen } from "../builtins/LogarithmicScale.js";
import { hasRoundDigits } from "../builtins/numberLabels.js";
import { CHART_FONT } from "../canvas/font.js";
import type { ScaleTick, Trial } from "../chart/chart.js";

// What a scale class does when its labels do not fit: `calculateLabelRotation` turns them, and
// `autoSkip` removes ticks. Most of it is decided by trial layouts of the real axis.

/** The slant that reads best, in degrees. */
const SLANT = 45;
const UPRIGHT = 90;

/** The strides that suit a calendar, as in every 7th day or every 6th hour. */
const CALENDAR_STRIDES = [2, 3, 4, 5, 6, 7, 10, 12, 15, 20, 30];
const MONTH_LENGTHS = [28, 29, 30, 31];
/** A tick is dropped if the next major tick is nearer than this share of a stride. */
const CLEAR_OF_MAJOR = 0.75;
/** No label is thinner than this many pixels, so ticks that are any closer need no trial layout. */
const LEAST_PITCH = 8;

const textOf = ({ label }: ScaleTick): string => `${label ?? ""}`.trim();

/**
 * Whether a trial dropped a label for lack of room. Blank and repeated labels do not count, since
 * they are always dropped.
 */
const losesLabels = (ticks: ScaleTick[], { labelled, axis }: Trial): boolean =>
  !!labelled &&
  ticks.some((tick, i) => {
    const text = textOf(tick);
    const repeated =
      !axis.scale.discrete &&
      [ticks[i - 1], ticks[i + 1]].some((next) => `${next?.label}` === text);
    return text && !repeated && !labelled.has(tick);
  });

const limitOf = ({ options }: Scale): number =>
  Math.max(1, toFinite(options.ticks.maxTicksLimit) || Infinity);

/** The major ticks, if there are several, or else all ticks, thinned evenly to `maxTicksLimit`. */
function mainTicks(scale: Scale): ScaleTick[] {
  const majors = scale.options.ticks.major.enabled ? scale.ticks.filter((tick) => tick.major) : [];
  const ticks = majors.length > 1 ? majors : scale.ticks;
  return everyNth(ticks.length, Math.ceil(ticks.length / limitOf(scale)) || 1).map((i) => ticks[i]);
}

export function chooseRotation(scale: Scale): number {
  const { autoSkip, minRotation, maxRotation } = scale.options.ticks;
  const [least, most] = [toFinite(minRotation), toFinite(maxRotation)];
  if (!scale.isHorizontal() || least >= most) return least;
  // A log scale blanks its less round labels instead, which frees more room than a slant.
  if (autoSkip && buildsLogTicks(scale)) return least;
  const { ticks } = scale;
  // Judge only the ticks that will remain once `maxTicksLimit` has been applied.
  if (autoSkip && !scale.chart.host.olderTicks && ticks.length > limitOf(scale))
    scale.ticks = mainTicks(scale);
  const rotation = rotationWithin(scale, least, most);
  scale.ticks = ticks;
  return rotation;
}

function rotationWithin(scale: Scale, least: number, most: number): number {
  const { autoSkip } = scale.options.ticks;
  const { trial } = scale.chart.host;
  const ticks = scale.getTicks();
  const free = trial({ labelAngle: least ? -least : undefined, fit: true });
  const chosen = 0 - (free.layout.labels[0]?.angle ?? -least);
  // A prop or the theme has set the angle.
  if (!least && free.axis.styling.options.labelAngle != null) return chosen;
  const slant = clamp(SLANT, least, most);
  if (!losesLabels(ticks, free)) return clamp(chosen, least, most);
  if (!autoSkip)
    return losesLabels(ticks, trial({ labelAngle: -slant, fit: true }))
      ? Math.min(most, UPRIGHT)
      : slant;
  if (free.axis.scale.discrete && !least) return clamp(chosen, least, most);
  // Numbers read best unrotated, so they slant only if that lets every label show.
  return losesLabels(ticks, trial({ labelAngle: -slant, fit: true })) ? least : slant;
}

/**
 * Ways to thin date ticks, densest first. Each keeps the major ticks and counts on from them: with
 * days and a stride of 10, that is the 1st, 11th and 21st of every month.
 */
function calendarChoices(ticks: ScaleTick[]): ScaleTick[][] {
  const ordered = [...ticks].sort((a, b) => a.value - b.value);
  const majors = ordered.flatMap((tick, i) => (tick.major ? i : []));
  const gaps = majors.slice(1).map((index, i) => index - majors[i]);
  // A stride must divide the gap between majors. None divides every month, so days take any.
  const strides = CALENDAR_STRIDES.filter((stride) =>
    gaps.some((gap) => gap % stride === 0 || MONTH_LENGTHS.includes(gap)),
  );
  return strides.map((stride) => {
    const kept = new Set<ScaleTick>();
    for (let i = majors[0]; i >= 0; i -= stride) kept.add(ordered[i]);
    majors.forEach((major, n) => {
      const end =
        n + 1 < majors.length ? majors[n + 1] - CLEAR_OF_MAJOR * stride : ordered.length - 1;
      kept.add(ordered[major]);
      for (let i = major + stride; i <= end; i += stride) kept.add(ordered[i]);
    });
    return ticks.filter((tick) => kept.has(tick));
  });
}

/**
 * Removes the ticks beyond `maxTicksLimit` and those whose labels have no room, minor ones first.
 */
export function skipTicks(scale: Scale): void {
  const { host } = scale.chart;
  const { ticks } = scale;
  const isCrowded = (): boolean =>
    scale.ticks.length > limitOf(scale) || losesLabels(scale.ticks, host.trial());
  if (!isCrowded()) return;
  if (scale.options.ticks.major.enabled && host.trial().axis.scale.type === "time") {
    for (const choice of calendarChoices(ticks)) {
      scale.ticks = choice;
      if (choice.length * LEAST_PITCH <= scale._length && !isCrowded()) return;
    }
    scale.ticks = ticks;
  }
  scale.ticks = mainTicks(scale);
  const trial = host.trial();
  if (losesLabels(scale.ticks, trial))
    scale.ticks = scale.ticks.filter((tick) => trial.labelled?.has(tick));
}

/**
 * A log scale builds spare ticks for the user's callback to pick from. If every tick still has a
 * label, nothing has picked, and the spare ones are removed again.
 */
export function dropSpareTicks(scale: Scale): void {
  const { builtTicks = [], spareValues, olderTicks } = scale.chart.host;
  if (!spareValues?.length) return;
  const ticks = scale.getTicks();
  const labelled = new Set(ticks.filter(textOf).map(({ value }) => value));
  if (!builtTicks.every(({ value }) => labelled.has(value))) return;
  const spare = new Set(spareValues);
  // Each spare value is removed once, so a tick that a subclass added at the same value stays.
  for (const tick of ticks) if (spare.delete(tick.value)) tick.label = null;
  if (!olderTicks) scale.ticks = ticks.filter(({ label }) => label != null);
}

/** The pixels that Chart.js keeps between labels. */
const LABEL_GAP = 3;

/**
 * The pixels that Chart.js allows for each tick: a line of text on a vertical scale, and on a
 * horizontal one the widest label, or less if labels may slant.
 */
function tickPitch(scale: Scale): number {
  const { size } = scale.chart.host.labelStyle().font;
  const fontSize = Math.max(size, CHART_FONT.size);
  const line = CHART_FONT.lineHeight * fontSize + LABEL_GAP;
  if (!scale.isHorizontal()) return line;
  const level = (scale._getLabelSizes().widest.width * fontSize) / size + LABEL_GAP;
  const slant = (toFinite(scale.options.ticks.maxRotation) * Math.PI) / 180;
  return Math.min(level, line / Math.abs(Math.sin(slant)));
}

/** How many ticks there is room for, if they were evenly spaced. */
function tickCapacity(scale: Scale): number {
  const covered = Math.abs(
    scale.getPixelForTick(scale.ticks.length - 1) - scale.getPixelForTick(0),
  );
  const fitting =
    Math.floor(Math.min(scale._length, toFinite(covered, Infinity)) / tickPitch(scale)) + 1;
  return Math.min(fitting || 1, limitOf(scale));
}

/** A stride of at least `crowding`. If the major ticks are evenly spaced, it divides their gap. */
function strideFor(crowding: number, majors: number[]): number {
  const [gap = 0, ...others] = new Set(pairs(majors, (a, b) => b - a));
  const divisors = others.length ? [] : range(1, gap).filter((divisor) => gap % divisor === 0);
  return divisors.find((divisor) => divisor > crowding) ?? Math.ceil(crowding);
}

/**
 * The indices of the major ticks and of every `stride`th tick after each, stopping at least a
 * stride before the next major one.
 */
function strideFromMajors(count: number, majors: number[], stride: number): number[] {
  const [first, last] = [majors[0], majors[majors.length - 1]];
  // Outside the first and last major ticks, continue for the length of an average gap.
  const reach = majors.length > 1 ? Math.round((last - first) / (majors.length - 1)) : Infinity;
  const before = range(first - stride, Math.max(0, first - reach) - 1, -stride);
  const after = majors.flatMap((major, i) => {
    const next = majors[i + 1] ?? last + reach;
    return [major, ...range(major + stride, Math.min(next - stride + 1, count), stride)];
  });
  return [...before, ...after];
}

function keptIndices(ticks: ScaleTick[], capacity: number, byMajors: boolean): number[] {
  const majors = byMajors ? ticks.flatMap(({ major }, i) => (major ? i : [])) : [];
  if (majors.length > capacity) {
    const stride = Math.ceil(majors.length / capacity);
    return majors.filter((_, i) => i % stride === 0);
  }
  const stride = strideFor(ticks.length / capacity, majors);
  return majors.length
    ? strideFromMajors(ticks.length, majors, stride)
    : range(0, ticks.length, stride);
}

/**
 * Tests for the ticks that keep their labels, each stricter than the last: 1, 2, 3 and 5, then 1, 2
 * and 5, then 1 and 3, and then only powers of ten.
 */
const LABEL_CHOICES: ((tick: ScaleTick) => boolean)[] = [
  ({ value }) => hasRoundDigits(value),
  ({ value }) => /^[125]e/.test(value.toExponential()),
  ({ value }) => /^[13]e/.test(value.toExponential()),
  ({ value, major }) => major || isPowerOfTen(value),
];

/** Blanks the less round labels where a log scale's ticks bunch up. The ticks themselves stay. */
function blankCrowdedLabels(scale: Scale): void {
  const { ticks } = scale;
  const labels = ticks.map(({ label }) => label);
  for (const deserves of LABEL_CHOICES) {
    if (!losesLabels(ticks, scale.chart.host.trial())) return;
    const labelled = ticks.map((tick, i) => deserves(tick) && labels[i] !== "");
    if (labelled.filter(Boolean).length < 2) continue;
    ticks.forEach((tick, i) => (tick.label = labelled[i] ? labels[i] : ""));
  }
}

/**
 * Skips ticks as Chart.js does, by their count alone. A subclass of the log scale with its own
 * `buildTicks` was written against that rule, and expects the same ticks to survive.
 */
export function skipLogTicks(scale: Scale): void {
  const { ticks } = scale;
  if (ticks.length < 2) return;
  const byMajors = !!scale.options.ticks.major.enabled;
  const descends =
    byMajors && ticks.some(({ major }) => major) && ticks[0].value > ticks[ticks.length - 1].value;
  const ordered = descends ? [...ticks].reverse() : ticks;
  const kept = new Set(keptIndices(ordered, tickCapacity(scale), byMajors).map((i) => ordered[i]));
  scale.ticks = ticks.filter((tick) => kept.has(tick));
  if (scale.ticks.every(({ value }) => typeof value === "number")) blankCrowdedLabels(scale);
}
