import { NO_EXTENSION } from "../scales/extension.js";
import type { ScaleInfo } from "../scales/read.js";
import { warnOnce } from "../shared/errors.js";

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
      "The scale's range was never set, so its labels have no room. Give it pixels, as in scale.range([0, width]), or list it in the `scales` of an AxisFrame, which sets it.",
    );
}

/** Warns of a domain whose dates were given in a form that d3 does not read. */
export function checkDates({ domain, extension }: ScaleInfo): void {
  // A scale class has no limits until it has data.
  if (extension === NO_EXTENSION && domain.some((date) => isNaN(Number(date))))
    warnOnce(
      'A time scale\'s domain has an invalid date, so its axis is blank. d3 does not read text: pass new Date("2024-01-01") in place of "2024-01-01".',
    );
}
