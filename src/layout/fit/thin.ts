import { labelledTicks } from "../../labels/ticks.js";
import type { TickValues } from "../../scales/shape.js";
import { commonUnit, startsUnit } from "../../time/intervals.js";
import type { AxisContext } from "../context.js";
import { distinctValues, outrunFormat, repeats } from "./honest.js";
import { textsOf, type Labelled, type Labeller } from "./labeller.js";
import { inCycle, mayThin, nextStride, sample } from "./place.js";

/** Keeps the ticks, and labels every second, third or further one, in step with zero or with the start of a day or year. */
export function thin(
  axis: AxisContext,
  { size, label, fits }: Labeller,
  all: TickValues,
): Labelled {
  const { scale, fit } = axis;
  const ticks = labelledTicks(axis, all);
  const values = distinctValues(axis, all, ticks);
  const unit =
    scale.type === "time" ? (all.unit ?? commonUnit(values.map(Number), axis.calendar)) : undefined;
  const cycle = unit === "month" ? "year" : unit === "hour" ? "day" : undefined;
  const anchor = Math.max(
    0,
    values.findIndex((value) =>
      cycle ? startsUnit(cycle, Number(value), axis.calendar) : value === 0,
    ),
  );
  let stride = mayThin(axis)
    ? Math.max(1, Math.floor((values.length * size) / (scale.length + size) / 2) || 1)
    : 1;
  for (; ; stride = nextStride(stride)) {
    stride = inCycle(stride, cycle && 12);
    let indices = sample(values.length, stride, !!fit?.keepEnds, anchor);
    const last = indices.length < 2 || stride >= values.length;
    if (last) indices = sample(values.length, values.length, true);
    const shown = label({ ...all, unit, values: indices.map((i) => values[i]) });
    const texts = textsOf(shown.labels);
    if (outrunFormat(texts)) {
      // A stride may match the format's own period, as whole days do "%H:%M".
      if (stride > 1 && !last) continue;
      shown.labels = shown.labels.filter((_, i) => !repeats(texts, i));
    }
    if (!mayThin(axis) || fits(shown)) return { ticks, labels: shown.labels };
    if (last) return { ticks, labels: shown.labels.slice(0, 1) };
  }
}
