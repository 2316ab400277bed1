import { significand } from "../../format/number.js";
import type { TickValues } from "../../scales/types.js";
import { createFormatter } from "../../ticks/labels.js";
import { power } from "../../ticks/round.js";
import type { AxisContext } from "../context.js";

/** Up to this share of labels without digits may repeat by chance, as the initials of months and of weekdays do. */
const CHANCE_SHARE = 0.4;

/** The numbers on either side that have one digit less: 1 and 2 for 1.5. */
function rounderThan(value: number): number[] {
  const [digits, exponent] = significand(value);
  const leading = Number(digits.slice(0, -1));
  return value ? [leading, leading + 1].map((multiple) => Math.sign(value) * power(10, exponent + 1, multiple) + 0) : [];
}

/** The values whose label, in the user's format, states their position: "2" does not state 1.5, nor "2020" a July. */
export function honestValues(axis: AxisContext, ticks: TickValues): unknown[] {
  const { format } = axis.options;
  if (format == null || ticks.weekdays) return ticks.values;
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
    // A function that gives every value the same label goes by the index.
    return !rounderThan(value as number).some(shares) || (typeof format === "function" && ticks.values.every(shares));
  });
}

/** Whether a label is the same as the one before it. */
export const repeats = (texts: readonly string[], i: number): boolean => !!texts[i] && texts[i] === texts[i - 1];

/** Whether labels repeat because their ticks are finer than their format. */
export function outrunFormat(texts: readonly string[]): boolean {
  const repeated = texts.filter((_, i) => repeats(texts, i));
  return repeated.length > CHANCE_SHARE * texts.length || repeated.some((text) => /\p{Nd}/u.test(text));
}
