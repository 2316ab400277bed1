import { pairs } from "d3-array";
import type { TickValues } from "../../scales/types.js";
import { MAX_TICKS } from "../../shared/limits.js";
import { clamp, largest, toFinite } from "../../shared/values.js";
import { roundTicks } from "../../ticks/round.js";
import { labelledTicks, type Tick } from "../../ticks/ticks.js";
import { countSteps, desiredCount, leastGap, namedStep, tickValues } from "../../ticks/values.js";
import { commonUnit, startsUnit } from "../../time/intervals.js";
import type { AxisContext } from "../context.js";
import { DEFAULT_LABEL_LIMIT, draftLabel } from "../labels.js";
import type { Typesetter } from "../text.js";
import type { AxisText } from "../types.js";
import { distinctValues, honestValues, outrunFormat, repeats } from "./honest.js";
import { crowded, inCycle, mayThin, nextStride, sample, setOutside } from "./place.js";

export interface Labelled {
  ticks: Tick[];
  labels: AxisText[];
}

/** The distance between ticks that reads well, in em: along a horizontal axis, and along a vertical one. */
const SPACING = [7.5, 3.8];
/** The least gap between labels, in em. */
const LEAST_GAP = 0.9;
/** Numbers are written in full while there is room for this many. */
const ENOUGH_LABELS = 5.5;
/** Numbers with more characters than this are always abbreviated, and those with fewer than half never. */
const LONG_NUMBER = 14;
/** Powers of ten are abbreviated sooner, as rows of zeros are hard to compare: along a horizontal axis, and a vertical one. */
const LONG_POWER = [7, 9];

const textsOf = (labels: AxisText[]): string[] => labels.map(({ lines }) => lines.join(""));
const anyRepeat = (labels: AxisText[]): boolean => textsOf(labels).some((_, i, texts) => repeats(texts, i));

/** The labels that stay where a cut has brought two together. The first gives way, unless it opens the axis, and the step can stay. */
function clearOfBreaks(axis: AxisContext, labels: AxisText[], size: number): AxisText[] {
  if (!axis.scale.source.axiskit?.breaks?.length || !mayThin(axis)) return labels;
  const gaps = pairs(labels, (a, b) => Math.abs(b.x + b.y - a.x - a.y));
  const usual = [...gaps].sort((a, b) => a - b)[gaps.length >> 1];
  const hitsNext = (i: number): boolean => gaps[i] < 0.6 * usual && crowded(axis, labels.slice(i, i + 2), size, 2 * LEAST_GAP, 0.2);
  return labels.filter((_, i) => !i || !(hitsNext(i) || (i === 1 && hitsNext(0))));
}

/** Chooses and labels the ticks of a continuous axis. `room` is the pixels across that labels may take. */
export function fitContinuous(axis: AxisContext, typesetter: Typesetter, room: number): Labelled {
  const { options, scale, horizontal, fit } = axis;
  const { size } = typesetter.face;
  const fits = ({ labels }: Labelled, gap = LEAST_GAP): boolean => !crowded(axis, labels, size, gap, 0.2);
  const widest = ({ labels }: Labelled): number => largest(labels, ({ box }) => box.x2 - box.x1);
  const longest = ({ ticks }: Labelled): number => largest(ticks, ({ datum }) => datum.label.length);

  function set(values: TickValues, short?: boolean): Labelled {
    const ticks = labelledTicks(axis, values, short);
    const labels = ticks.map((tick) => {
      const draft = draftLabel(axis, typesetter, tick);
      if (!horizontal && fit?.shorten) draft.channels.limit ??= Math.max(1, Math.min(room, 2 * DEFAULT_LABEL_LIMIT));
      return setOutside(axis, typesetter, draft);
    });
    const kept = clearOfBreaks(axis, labels, size);
    if (kept.length === labels.length) return { ticks, labels };
    // They are written anew, since a label that went may have been the one to name the year.
    return { ticks, labels: set({ ...values, values: kept.map(({ datum }) => datum.value) }, short).labels };
  }

  /** Labels the values in full, or abbreviated if they are long numbers and room is scarce. */
  function label(values: TickValues): Labelled {
    const full = set(values);
    if (options.format != null || axis.temporal || !fit?.shorten || longest(full) < LONG_NUMBER / 2) return full;
    const tooWide = horizontal ? scale.length < ENOUGH_LABELS * (widest(full) + 2 * size) : widest(full) > 0.5 * room;
    if (!tooWide && longest(full) <= (scale.type === "log" || scale.type === "symlog" ? LONG_POWER[horizontal ? 0 : 1] : LONG_NUMBER))
      return full;
    const short = set(values, true);
    return longest(short) <= 0.7 * longest(full) && !anyRepeat(short.labels) ? short : full;
  }

  /** Keeps the ticks, and labels every second, third or further one, in step with zero or with the start of a day or year. */
  function thin(all: TickValues): Labelled {
    const ticks = labelledTicks(axis, all);
    const values = distinctValues(axis, all, ticks);
    const unit = scale.type === "time" ? (all.unit ?? commonUnit(values.map(Number), axis.calendar)) : undefined;
    const cycle = unit === "month" ? "year" : unit === "hour" ? "day" : undefined;
    const anchor = Math.max(
      0,
      values.findIndex((value) => (cycle ? startsUnit(cycle, Number(value), axis.calendar) : value === 0)),
    );
    let stride = mayThin(axis) ? Math.max(1, Math.floor((values.length * size) / (scale.length + size) / 2) || 1) : 1;
    for (; ; stride = nextStride(stride)) {
      stride = inCycle(stride, cycle && 12);
      let indices = sample(values.length, stride, !!fit?.keepEnds, anchor);
      const last = indices.length < 2 || stride >= values.length;
      if (last) indices = sample(values.length, values.length, true);
      const shown = label({ ...all, unit, values: indices.map((i) => values[i]) });
      const texts = textsOf(shown.labels);
      if (outrunFormat(texts)) shown.labels = shown.labels.filter((_, i) => !repeats(texts, i));
      if (!mayThin(axis) || fits(shown)) return { ticks, labels: shown.labels };
      if (last) return { ticks, labels: shown.labels.slice(0, 1) };
    }
  }

  // An interval is kept until its ticks would run into a solid bar.
  const step = namedStep(axis);
  if (options.values || isNaN(scale.min) || (step && countSteps(axis, step) <= Math.min(scale.length / 2, MAX_TICKS)))
    return thin(tickValues(axis));

  const counted = options.tickCount != null && !step;
  const wanted = counted ? desiredCount(axis) : clamp(scale.length / (SPACING[horizontal ? 0 : 1] * (size || 1)), 3, 100);
  if (!(wanted > 0)) return { ticks: [], labels: [] };
  const minStep = toFinite(options.tickMinStep);
  const ends = scale.type === "time" ? [new Date(scale.min), new Date(scale.max)] : [scale.min, scale.max];
  const [first, last] = Number(scale.domain[0]) > scale.min ? ends.reverse() : ends;

  /** Round values, if there are two, each with a label of its own that states it. If `lenient`, three with any distinct labels will do. */
  function candidate(count: number, lenient?: boolean): [TickValues, Labelled] | undefined {
    let ticks = roundTicks(axis, count);
    const { values } = ticks;
    const tooFine = Math.abs(Number(values[1]) - Number(values[0])) < leastGap(axis, minStep) && scale.type !== "log";
    if (values.length < (lenient ? 3 : 2) || tooFine || (!lenient && honestValues(axis, ticks).length < values.length)) return undefined;
    if (fit?.keepEnds) {
      const clear = 0.5 * Math.abs(scale.position(values[1]) - scale.position(values[0]));
      const inner = values.filter((value) => [first, last].every((end) => Math.abs(scale.position(value) - scale.position(end)) >= clear));
      ticks = { ...ticks, count: undefined, values: [first, ...inner, last] };
    }
    const result = label(ticks);
    return anyRepeat(result.labels) ? undefined : [ticks, result];
  }

  function search(lenient?: boolean): Labelled | undefined {
    let sparsest: TickValues | undefined;
    for (let count = wanted; count > 0.7; count *= 0.75) {
      const found = candidate(count, lenient);
      // Long labels need more air between them to read as separate.
      if (found && fits(found[1], counted ? LEAST_GAP : Math.max(LEAST_GAP, (0.35 * widest(found[1])) / size || 0))) return found[1];
      sparsest = found?.[0] ?? sparsest;
      if (sparsest && counted) break;
    }
    for (let count = wanted * 1.4; !sparsest && count < 30; count *= 1.4) sparsest = candidate(count, lenient)?.[0];
    return sparsest && thin(sparsest);
  }

  // A format for fiscal years, or in another zone, changes at none of the calendar's ticks.
  const found = scale.min < scale.max && (search() ?? (axis.temporal && options.format != null && search(true)));
  if (found) return found;

  // No step suits. Show the few values that the format can state, or else the ends.
  const round = roundTicks(axis, wanted);
  const stated = options.format == null ? [] : honestValues(axis, round);
  const values =
    stated.length && !axis.temporal ? stated : scale.min === scale.max ? [first] : [first, ...(stated.length ? stated : [last])];
  const result = thin({ values });
  return { ticks: result.ticks.filter((tick) => result.labels.some(({ key }) => key === tick.key)), labels: result.labels };
}
