import { NO_EXTENSION } from "../scales/extension.js";
import type { ScaleInfo } from "../scales/read.js";
import { warnOnce } from "../shared/errors.js";

/** As epoch milliseconds, a number below this is before March 1973. Unix seconds and years are. */
const EARLY_INSTANT = 1e11;

/** Whether a range holds colours or other things that are no positions. */
export const givesNoPixels = (range: unknown[]): boolean =>
  range.some((output) => typeof output !== "number" && output != null && isNaN(Number(output)));

/** Warns of a lone axis's scale whose range puts labels nowhere, or all in one place. */
export function checkRange({ source, domain }: ScaleInfo): void {
  const range = source.range();
  const isDefault = range.length === 2 && range[0] === 0 && range[1] === 1;
  if (givesNoPixels(range))
    warnOnce(
      "The scale's range holds colours or other values that are not pixels, so its axis is empty. Pass a position scale; for a colour scale's legend, scaleRamp(scale).",
    );
  else if (domain.length && (isDefault || !range.length))
    warnOnce(
      "The scale's range was never set, so its labels have no room. Give it pixels, as in scale.range([0, width]), or use an AxisFrame, which sets it.",
    );
}

/** Warns of dates that were given in a form that d3 or the axis takes for something else. */
export function checkDates({ domain, min, extension }: ScaleInfo, values: unknown): void {
  // A scale class has no limits until it has data.
  if (extension === NO_EXTENSION && domain.some((date) => isNaN(Number(date))))
    warnOnce(
      'A time scale\'s domain has an invalid date, so its axis is blank. d3 does not read text: pass new Date("2024-01-01") in place of "2024-01-01".',
    );
  const isEarly = (value: unknown): boolean =>
    typeof value === "number" && value > 0 && value < EARLY_INSTANT;
  if (min > EARLY_INSTANT && Array.isArray(values) && values.some(isEarly))
    warnOnce(
      "`values` has numbers that are far before the time scale's domain. A number is read as epoch milliseconds: pass years, Unix seconds and spreadsheet days as Dates.",
    );
}
