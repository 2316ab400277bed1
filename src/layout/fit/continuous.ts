import type { Typesetter } from "../../marks/typesetter.js";
import type { TickValues } from "../../scales/shape.js";
import { MAX_TICKS } from "../../shared/limits.js";
import { clamp, toFinite } from "../../shared/numbers.js";
import { countSteps, desiredCount, leastGap, namedStep, tickValues } from "../../ticks/plain.js";
import { roundTicks } from "../../ticks/round.js";
import type { AxisContext } from "../context.js";
import { honestValues } from "./honest.js";
import { anyRepeat, createLabeller, type Labelled } from "./labeller.js";
import { thin } from "./thin.js";

/** The distance between ticks that reads well, in em: along a horizontal axis, and along a vertical one. */
const SPACING = [7.5, 3.8];

/** Chooses and labels the ticks of a continuous axis. `room` is the pixels across that labels may take. */
export function fitContinuous(axis: AxisContext, typesetter: Typesetter, room: number): Labelled {
  const { options, scale, horizontal, fit } = axis;
  const labeller = createLabeller(axis, typesetter, room);

  // An interval is kept until its ticks would run into a solid bar.
  const step = namedStep(axis);
  if (
    options.values ||
    isNaN(scale.min) ||
    (step && countSteps(axis, step) <= Math.min(scale.length / 2, MAX_TICKS))
  )
    return thin(axis, labeller, tickValues(axis));

  const counted = options.tickCount != null && !step;
  const wanted = counted
    ? desiredCount(axis)
    : clamp(scale.length / (SPACING[horizontal ? 0 : 1] * (labeller.size || 1)), 3, 100);
  if (!(wanted > 0)) return { ticks: [], labels: [] };
  const minStep = toFinite(options.tickMinStep);
  const ends =
    scale.type === "time" ? [new Date(scale.min), new Date(scale.max)] : [scale.min, scale.max];
  const [first, last] = Number(scale.domain[0]) > scale.min ? ends.reverse() : ends;

  /** Round values, if there are two, each with a label of its own that states it. If `lenient`, three with any distinct labels will do. */
  function candidate(count: number, lenient?: boolean): [TickValues, Labelled] | undefined {
    let ticks = roundTicks(axis, count);
    const { values } = ticks;
    const tooFine =
      Math.abs(Number(values[1]) - Number(values[0])) < leastGap(axis, minStep) &&
      scale.type !== "log";
    if (
      values.length < (lenient ? 3 : 2) ||
      tooFine ||
      (!lenient && honestValues(axis, ticks).length < values.length)
    )
      return undefined;
    if (fit?.keepEnds) {
      const clear = 0.5 * Math.abs(scale.position(values[1]) - scale.position(values[0]));
      const inner = values.filter((value) =>
        [first, last].every(
          (end) => Math.abs(scale.position(value) - scale.position(end)) >= clear,
        ),
      );
      ticks = { ...ticks, count: undefined, values: [first, ...inner, last] };
    }
    const result = labeller.label(ticks);
    return anyRepeat(result.labels) ? undefined : [ticks, result];
  }

  /** The first count, from the wanted one down and then up, whose labels fit; or else the sparsest that can be thinned. */
  function search(lenient?: boolean): Labelled | undefined {
    let sparsest: TickValues | undefined;
    for (let count = wanted; count > 0.7; count *= 0.75) {
      const found = candidate(count, lenient);
      if (found && labeller.fits(found[1], !counted)) return found[1];
      sparsest = found?.[0] ?? sparsest;
      if (sparsest && counted) break;
    }
    for (let count = wanted * 1.4; !sparsest && count < 30; count *= 1.4)
      sparsest = candidate(count, lenient)?.[0];
    return sparsest && thin(axis, labeller, sparsest);
  }

  // A format for fiscal years, or in another zone, changes at none of the calendar's ticks.
  const found =
    scale.min < scale.max &&
    (search() ?? (axis.temporal && options.format != null && search(true)));
  if (found) return found;

  // No step suits. Show the few values that the format can state, or else the ends.
  const round = roundTicks(axis, wanted);
  const stated = options.format == null ? [] : honestValues(axis, round);
  const values =
    stated.length && !axis.temporal
      ? stated
      : scale.min === scale.max
        ? [first]
        : [first, ...(stated.length ? stated : [last])];
  const result = thin(axis, labeller, { values });
  return {
    ticks: result.ticks.filter((tick) => result.labels.some(({ key }) => key === tick.key)),
    labels: result.labels,
  };
}
