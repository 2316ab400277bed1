import { significand } from "../../format/number.js";
import type { TickValues } from "../../scales/types.js";
import { createFormatter } from "../../ticks/labels.js";
import type { AxisContext } from "../context.js";

/** The values whose label, in the user's format, states their position: "2" does not state 1.5, nor "2020" a July. */
export function honestValues(axis: AxisContext, ticks: TickValues): unknown[] {
  const { format } = axis.options;
  if (format == null) return ticks.values;
  const write = createFormatter(axis, ticks);
  return ticks.values.filter((value, i) => {
    const label = `${write(value, i)}`;
    if (!label) return true;
    if (axis.temporal) return !!ticks.weekdays || label !== `${write(new Date(Number(value) - 1), i)}`;
    // Nothing is known of what a function's digits mean, nor of digits in another base.
    if (typeof format === "function" || /[boxXc]$/.test(`${format}`) || !/\d/.test(label)) return true;
    return label.replace(/e[-+]?\d+|\D/gi, "").includes(significand(value as number)[0]);
  });
}
