import { significand } from "../../format/number.js";
import { createFormatter } from "../../labels/formatter.js";
import type { Tick } from "../../labels/ticks.js";
import type { TickValues } from "../../scales/shape.js";
import { logBase, power } from "../../ticks/round.js";
import type { AxisContext } from "../context.js";

/** Up to this share of labels without digits may repeat by chance, as the initials of months and of weekdays do. */
const CHANCE_SHARE = 0.4;

/** The numbers on either side that have one digit less: 1 and 2 for 1.5. */
function rounderThan(value: number): number[] {
  const [digits, exponent] = significand(value);
  const leading = Number(digits.slice(0, -1));
  return value
    ? [leading, leading + 1].map(
        (multiple) => Math.sign(value) * power(10, exponent + 1, multiple) + 0,
      )
    : [];
}

/** The values whose label, in the user's format, states their position: "2" does not state 1.5, nor "2020" a July. */
export function honestValues(axis: AxisContext, ticks: TickValues): unknown[] {
  const { format } = axis.options;
  // Powers of another base are as round as ticks get, though their decimal digits are not.
  if (format == null || ticks.weekdays || logBase(axis) !== 10) return ticks.values;
  const write = createFormatter(axis, ticks);
  return ticks.values.filter((value, i) => {
    const label = `${write(value, i)}`;
    function shares(other: unknown): boolean {
      try {
        return `${write(other, i)}` === label;
      } catch {
        // A function may look its labels up, and have none for a value that is not a tick.
        return false;
      }
    }
    if (!label) return true;
    if (axis.temporal) return !shares(new Date(Number(value) - 1));
    if (label.replace(/e[-+]?\d+|\D/gi, "").includes(significand(value as number)[0])) return true;
    // A function that gives every value the same label goes by the index.
    return (
      !rounderThan(value as number).some(shares) ||
      (typeof format === "function" && ticks.values.every(shares))
    );
  });
}

/** Whether a label is the same as the one before it. */
export const repeats = (texts: readonly string[], i: number): boolean =>
  !!texts[i] && texts[i] === texts[i - 1];

/** Whether labels repeat because their ticks are finer than their format. */
export function outrunFormat(texts: readonly string[]): boolean {
  const repeated = texts.filter((_, i) => repeats(texts, i));
  return (
    repeated.length > CHANCE_SHARE * texts.length || repeated.some((text) => /\p{Nd}/u.test(text))
  );
}

/** The values that are worth a label. Of those that share one, it goes to the value that it states, or else to the first. */
export function distinctValues(axis: AxisContext, all: TickValues, ticks: Tick[]): unknown[] {
  const texts = ticks.map(({ datum }) => `${datum.label}`);
  if (!outrunFormat(texts)) return all.values;
  const stated = new Set(honestValues(axis, all));
  const runs: unknown[][] = [];
  ticks.forEach(({ datum }, i) =>
    repeats(texts, i) ? runs[runs.length - 1].push(datum.value) : runs.push([datum.value]),
  );
  const chosen = runs.map((run) => run.find((value) => stated.has(value)) ?? run[0]);
  // Where ticks are finer than the format throughout, one at an end may be alone with its label and still not be what it says.
  const truthful = chosen.filter((value) => stated.has(value));
  return runs.length <= 0.7 * ticks.length && truthful.length > 1 ? truthful : chosen;
}
