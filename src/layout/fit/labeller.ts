import { pairs } from "d3-array";
import { labelledTicks, type Tick } from "../../labels/ticks.js";
import type { AxisText } from "../../marks/mark.js";
import type { Typesetter } from "../../marks/typesetter.js";
import type { TickValues } from "../../scales/shape.js";
import { largest } from "../../shared/numbers.js";
import type { AxisContext } from "../context.js";
import { DEFAULT_LABEL_LIMIT, draftLabel } from "../labels.js";
import { repeats } from "./honest.js";
import { crowded, mayThin, setOutside } from "./place.js";

export interface Labelled {
  ticks: Tick[];
  labels: AxisText[];
}

/** Tries tick values on a continuous axis. */
export interface Labeller {
  /** The font size. */
  size: number;
  label(values: TickValues): Labelled;
  /** Whether the labels keep apart. If `airy`, long ones need a gap in proportion, to read as separate. */
  fits(labelled: Labelled, airy?: boolean): boolean;
}

/** The least gap between labels, in em. */
const LEAST_GAP = 0.9;
/** Numbers are written in full while there is room for this many. */
const ENOUGH_LABELS = 5.5;
/** Numbers with more characters than this are always abbreviated, and those with fewer than half never. */
const LONG_NUMBER = 14;
/** Powers of ten are abbreviated sooner, as rows of zeros are hard to compare: along a horizontal axis, and a vertical one. */
const LONG_POWER = [7, 9];

const widest = ({ labels }: Labelled): number => largest(labels, ({ box }) => box.x2 - box.x1);
const longest = ({ ticks }: Labelled): number => largest(ticks, ({ datum }) => datum.label.length);

export const textsOf = (labels: AxisText[]): string[] => labels.map(({ lines }) => lines.join(""));
export const anyRepeat = (labels: AxisText[]): boolean =>
  textsOf(labels).some((_, i, texts) => repeats(texts, i));

/** The labels that stay where a cut has brought two together. The first gives way, unless it opens the axis, and the step can stay. */
function clearOfBreaks(axis: AxisContext, labels: AxisText[], size: number): AxisText[] {
  if (!axis.scale.source.axiskit?.breaks?.length || !mayThin(axis)) return labels;
  const gaps = pairs(labels, (a, b) => Math.abs(b.x + b.y - a.x - a.y));
  const usual = [...gaps].sort((a, b) => a - b)[gaps.length >> 1];
  const hitsNext = (i: number): boolean =>
    gaps[i] < 0.6 * usual && crowded(axis, labels.slice(i, i + 2), size, 2 * LEAST_GAP, 0.2);
  return labels.filter((_, i) => !i || !(hitsNext(i) || (i === 1 && hitsNext(0))));
}

/** `room` is the pixels across that labels may take. */
export function createLabeller(axis: AxisContext, typesetter: Typesetter, room: number): Labeller {
  const { options, scale, horizontal, fit } = axis;
  const { size } = typesetter.face;

  function set(values: TickValues, short?: boolean): Labelled {
    const ticks = labelledTicks(axis, values, short);
    const labels = ticks.map((tick) => {
      const draft = draftLabel(axis, typesetter, tick);
      if (!horizontal && fit?.shorten)
        draft.channels.limit ??= Math.max(1, Math.min(room, 2 * DEFAULT_LABEL_LIMIT));
      return setOutside(axis, typesetter, draft);
    });
    const kept = clearOfBreaks(axis, labels, size);
    if (kept.length === labels.length) return { ticks, labels };
    // They are written anew, since a label that went may have been the one to name the year.
    return {
      ticks,
      labels: set({ ...values, values: kept.map(({ datum }) => datum.value) }, short).labels,
    };
  }

  /** Labels the values in full, or abbreviated if they are long numbers and room is scarce. */
  function label(values: TickValues): Labelled {
    const full = set(values);
    if (options.format != null || axis.temporal || !fit?.shorten || longest(full) < LONG_NUMBER / 2)
      return full;
    const tooWide = horizontal
      ? scale.length < ENOUGH_LABELS * (widest(full) + 2 * size)
      : widest(full) > 0.5 * room;
    if (
      !tooWide &&
      longest(full) <=
        (scale.type === "log" || scale.type === "symlog"
          ? LONG_POWER[horizontal ? 0 : 1]
          : LONG_NUMBER)
    )
      return full;
    const short = set(values, true);
    return longest(short) <= 0.7 * longest(full) && !anyRepeat(short.labels) ? short : full;
  }

  function fits(labelled: Labelled, airy?: boolean): boolean {
    const gap = airy ? Math.max(LEAST_GAP, (0.35 * widest(labelled)) / size || 0) : LEAST_GAP;
    return !crowded(axis, labelled.labels, size, gap, 0.2);
  }

  return { size, label, fits };
}
