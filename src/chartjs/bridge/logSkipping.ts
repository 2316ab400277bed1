import { pairs, range } from "d3-array";
import { toFinite } from "../../shared/numbers.js";
import type { Scale } from "../base/Scale.js";
import { hasRoundDigits } from "../builtins/formatters.js";
import { isPowerOfTen } from "../builtins/logTicks.js";
import { CHART_FONT } from "../canvas/font.js";
import type { ScaleTick } from "../chart/scaleTick.js";
import { limitOf, losesLabels } from "./crowding.js";

/** The pixels that Chart.js keeps between labels. */
const LABEL_GAP = 3;

/** The pixels that Chart.js allows each tick: a line of text, which on a horizontal scale may slant, or the widest label. */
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

/** A stride of at least `crowding`: if the major ticks are evenly spaced, one that divides their gap. */
function strideFor(crowding: number, majors: number[]): number {
  const [gap = 0, ...others] = new Set(pairs(majors, (a, b) => b - a));
  const divisors = others.length ? [] : range(1, gap).filter((divisor) => gap % divisor === 0);
  return divisors.find((divisor) => divisor > crowding) ?? Math.ceil(crowding);
}

/** The indices of the major ticks, and of every `stride`th after each that is a stride short of the next. */
function strideFromMajors(count: number, majors: number[], stride: number): number[] {
  const [first, last] = [majors[0], majors[majors.length - 1]];
  // Before the first and after the last, ticks go on for as far as there is between two.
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

/** Which ticks deserve a label, from the most to the fewest. */
const LABEL_CHOICES: ((tick: ScaleTick) => boolean)[] = [
  ({ value }) => hasRoundDigits(value),
  ({ value }) => /^[125]e/.test(value.toExponential()),
  ({ value }) => /^[13]e/.test(value.toExponential()),
  ({ value, major }) => major || isPowerOfTen(value),
];

/** Chart.js lets labels collide where ticks bunch up. Here the less round ones are blanked, and their ticks stay. */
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

/** Keeps the ticks that Chart.js would: it goes by their count, and not by where their labels are. */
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
