import { range } from "d3-array";
import { MAX_TICKS } from "../shared/limits.js";
import { clamp, toFinite } from "../shared/numbers.js";
import { power } from "../ticks/powers.js";
import type { Limits } from "./limits.js";
import type { LinearScale } from "./LinearScale.js";
import type { Scale } from "./Scale.js";

/** The most ticks when the step is chosen for the user, and when the user chooses it. */
const [USUAL_TICKS, STEPPED_TICKS] = [11, 1000];
/** The least pixels between ticks, along a horizontal and a vertical axis. */
const PITCH = [40, 18];
/** The pixels that a label takes: for each character along a horizontal axis, and in all along a vertical one. */
const LABEL_ROOM = [11, 14];

/** Removes the error that binary fractions leave in a multiple of a decimal step. */
const tidy = (value: number): number => +value.toPrecision(15) + 0;
const stepsBelow = (value: number, step: number): number => Math.floor(tidy(value / step));
const stepsAbove = (value: number, step: number): number => Math.ceil(tidy(value / step));

/** The finest of 1, 2, 5, 10, … times `unit` that covers the limits in `spaces` steps. Only 1 and up if `whole`. */
function roundStep({ min, max }: Limits, spaces: number, unit: number, whole: boolean): number {
  // Limits on both sides of zero take two steps, however long those are.
  const allowed = Math.max(spaces, min < 0 && max > 0 ? 2 : 1);
  const least = Math.floor(Math.log10((max - min) / allowed / unit));
  for (let exponent = whole ? Math.max(0, least) : least; exponent < 309; exponent++) {
    for (const multiple of [1, 2, 5]) {
      const step = tidy(power(10, exponent, multiple) * unit);
      if (stepsAbove(max, step) - stepsBelow(min, step) <= allowed) return step;
    }
  }
  return NaN;
}

function withGrace(
  { min, max, options: { grace, beginAtZero } }: Scale,
  fixedMin: boolean,
  fixedMax: boolean,
): Limits {
  const room =
    (`${grace}`.endsWith("%")
      ? (parseFloat(`${grace}`) / 100) * ((max - min) / 2)
      : Number(grace)) || 0;
  return {
    min: fixedMin || (beginAtZero && !min) ? min : min - room,
    max: fixedMax || (beginAtZero && !max) ? max : max + room,
  };
}

const stepSizeOf = ({ options }: Scale): number => Math.max(0, Number(options.ticks.stepSize)) || 0;

export const ticksWithRoom = (scale: Scale): number =>
  Math.ceil(scale.isHorizontal() ? scale.width / PITCH[0] : scale.height / PITCH[1]);

export function tickLimit(scale: LinearScale): number {
  const allowed = toFinite(scale.options.ticks.maxTicksLimit);
  const stepSize = stepSizeOf(scale);
  if (!stepSize) return Math.min(allowed || USUAL_TICKS, scale.computeTickLimit());
  const { minDefined, maxDefined } = scale.getUserBounds();
  const { min, max } = withGrace(scale, minDefined, maxDefined);
  return Math.min(
    allowed || Infinity,
    STEPPED_TICKS,
    stepsAbove(max, stepSize) - stepsBelow(min, stepSize) + 1 || Infinity,
  );
}

/** The tick values of a linear scale, in ascending order, and the limits that go with them. */
export function linearTicks(scale: LinearScale): Limits & { values: number[] } {
  const { bounds, ticks: options } = scale.options;
  const { minDefined, maxDefined } = scale.getUserBounds();
  const limits = withGrace(scale, minDefined, maxDefined);
  const span = limits.max - limits.min;
  const ends = { ...limits, values: [...new Set([limits.min, limits.max])] };
  // Doubles cannot count steps in such a span.
  if (!(span > 1e-300 && span < 1e307 && span > 1e-13 * Math.abs(limits.max))) return ends;

  const side = scale.isHorizontal() ? 0 : 1;
  const length = side ? scale.height : scale.width;
  const stepSize = stepSizeOf(scale);
  const spaces = clamp(scale.getTickLimit() || 0, 2, MAX_TICKS) - 1;
  const spread = (min: number, max: number, parts: number): ReturnType<typeof linearTicks> => ({
    min,
    max,
    values: range(parts + 1).map((i) =>
      i === parts ? max : +(min + ((max - min) * i) / parts).toFixed(decimalsFor(span)) + 0,
    ),
  });

  const parts = +(span / stepSize).toPrecision(12);
  if (minDefined && maxDefined && Number.isInteger(parts) && parts <= spaces)
    return spread(limits.min, limits.max, parts);
  let step = roundStep(limits, spaces, stepSize || 1, !!stepSize);
  if (options.precision != null)
    step = tidy(stepsAbove(step, 10 ** -options.precision) * 10 ** -options.precision);
  if (!isFinite(step)) return ends;

  const widens = bounds === "ticks";
  const min = widens && !minDefined ? tidy(stepsBelow(limits.min, step) * step) : limits.min;
  const max = widens && !maxDefined ? tidy(stepsAbove(limits.max, step) * step) : limits.max;
  if (toFinite(options.count) >= 2)
    return spread(min, max, Math.min(Math.floor(toFinite(options.count)), MAX_TICKS) - 1);

  const first = stepsAbove(min, step);
  const round = range(stepsBelow(max, step) - first + 1).map((i) => tidy((first + i) * step));
  const pinned =
    options.includeBounds === false
      ? []
      : [...(minDefined ? [min] : []), ...(maxDefined ? [max] : [])];
  const clears = (value: number, end: number): boolean =>
    value !== end &&
    (round.includes(end) ||
      (Math.abs(value - end) / (max - min)) * length >=
        LABEL_ROOM[side] * (side ? 1 : `${end}`.length));
  const values = [
    ...pinned,
    ...round.filter((value) => pinned.every((end) => clears(value, end))),
  ].sort((a, b) => a - b);
  return { min, max, values };
}

/** Decimals that keep 12 digits of a span, within what `toFixed` allows. */
const decimalsFor = (span: number): number =>
  Math.max(0, Math.min(100, 12 - Math.floor(Math.log10(span))));
