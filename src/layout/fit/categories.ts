import { createFormatter } from "../../labels/formatter.js";
import { labelledTicks } from "../../labels/ticks.js";
import type { AxisText } from "../../marks/mark.js";
import { linesOf, type Draft, type Typesetter } from "../../marks/typesetter.js";
import { toFinite } from "../../shared/numbers.js";
import { tickValues } from "../../ticks/plain.js";
import { commonUnit, CYCLES } from "../../time/intervals.js";
import type { AxisContext } from "../context.js";
import { draftLabel } from "../labels.js";
import { arrange, type Arrangement } from "./arrange.js";
import type { Labelled } from "./labeller.js";
import { inCycle, mayThin, nextStride, sample } from "./place.js";

/** Past one label in this many, labels are only landmarks, and read best horizontal. */
const LANDMARK_STRIDE = 16;
/** Up to this many categories, a shortened label is kept distinct from the hidden ones too. */
const MAX_RIVALS = 1000;

/** Labels that stand in a row, drafted only when they are to be shown. */
export interface Row {
  count: number;
  drafts: (indices: number[]) => Draft[];
  /** The least stride to try. */
  stride?: number;
  /** The most pixels along the axis that a label may take. */
  span?: (index: number) => number;
  /** All the texts, if they are cheap to get. */
  texts?: () => string[];
  /** Whether hidden values can be inferred from shown ones, as numbers and dates can. */
  ordered?: boolean;
  /** The stride has to divide this count, or be a multiple of it: 24 for hours. */
  cycle?: number;
  /** Labels may stand upright but not slant, because each must stay centred on its span. */
  square?: boolean;
}

/** Arranges every label of a row, or else every second, third or further one. */
export function fitRow(
  axis: AxisContext,
  typesetter: Typesetter,
  room: number,
  row: Row,
): { indices: number[]; labels: AxisText[] } {
  const { count } = row;
  const { length } = axis.scale;
  const thins = mayThin(axis);
  const least = thins
    ? Math.min(count, Math.ceil((typesetter.face.size * (count - 1)) / (length || 1) - 0.01) || 1)
    : 1;
  let plain =
    axis.horizontal &&
    thins &&
    (least > LANDMARK_STRIDE || (!!row.ordered && (least > 1 || axis.temporal)));
  const first = Math.max(least, row.stride ?? 1);

  for (let stride = first; ; stride = nextStride(stride)) {
    stride = inCycle(stride, row.cycle);
    const indices = sample(count, stride, !!axis.fit?.keepEnds && stride < 2 * count);
    // Labels too long to be landmarks are better turned or shortened than so few.
    if (plain && indices.length < Math.min(row.ordered ? 2 : 4, count)) {
      plain = false;
      stride = first - 1;
      continue;
    }
    const drafts = row.drafts(indices);
    const at = drafts.map(({ channels }) => toFinite(channels[axis.horizontal ? "x" : "y"]));
    const slots = drafts.map((draft, i) => {
      const nearest = Math.min(
        Math.abs(at[i] - (at[i - 1] ?? Infinity)),
        Math.abs(at[i] - (at[i + 1] ?? Infinity)),
      );
      return {
        draft,
        pitch:
          row.span && stride === 1
            ? row.span(indices[i])
            : Math.min(nearest, Math.max(length, typesetter.face.size)),
      };
    });
    const rivals: Arrangement["rivals"] = () =>
      (count <= MAX_RIVALS && row.texts?.()) ||
      drafts.map(({ channels }) => linesOf(channels).join(" "));
    const labels = arrange(
      {
        axis,
        typesetter,
        room,
        rivals,
        plain,
        square: row.square,
        force: !thins || indices.length < 2,
      },
      slots,
    );
    if (labels) return { indices, labels };
  }
}

/** Chooses and labels the ticks of a band or point axis. `room` is the pixels across that labels may take. */
export function fitCategories(axis: AxisContext, typesetter: Typesetter, room: number): Labelled {
  const { options, scale } = axis;
  const all = tickValues(axis);
  const { values } = all;
  if (!values.length) return { ticks: [], labels: [] };
  const ticksAt = (indices: number[]): Labelled["ticks"] =>
    labelledTicks(axis, { values: indices.map((i) => values[i]) });
  const writesDates = axis.temporal && options.format == null;
  const unit = axis.temporal ? commonUnit(values.slice(0, 100).map(Number), axis.calendar) : "day";
  // The second line of a date is for its year.
  const fit = axis.fit && writesDates ? { ...axis.fit, wrap: false } : axis.fit;
  const { indices, labels } = fitRow({ ...axis, fit }, typesetter, room, {
    cycle: unit === "day" ? undefined : CYCLES[unit],
    count: values.length,
    drafts: (shown) => ticksAt(shown).map((tick) => draftLabel(axis, typesetter, tick)),
    stride: options.values
      ? 1
      : Math.ceil(values.length / Math.max(1, Number(options.tickCount))) || 1,
    texts: typesetter.sets("text")
      ? undefined
      : () =>
          values.map(createFormatter(axis, all)).map((label) => linesOf({ text: label }).join(" ")),
    ordered: axis.temporal || typeof scale.domain[0] === "number",
  });
  return { ticks: options.values ? labelledTicks(axis, all) : ticksAt(indices), labels };
}
