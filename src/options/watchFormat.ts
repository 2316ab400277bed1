import { warnOnce } from "../shared/errors.js";
import { isObject, toArray } from "../shared/objects.js";

export type FormatFunction = (...args: unknown[]) => unknown;

/** Whether text that is made of a value reads "[object Object]". */
const hasNoText = (value: unknown): boolean =>
  isObject(value) && value.toString === Object.prototype.toString;

/**
 * A `format` that warns when it gives something other than text. For development only.
 * It watches the calls that layout makes, because a format need not expect any other value.
 */
export function watchFormat(format: FormatFunction): FormatFunction {
  if ("axiskit" in format || "suit" in format) return format;
  return (...args) => {
    const label = format(...args);
    if (toArray(label).some(hasNoText))
      warnOnce(
        "`format` returned JSX or another object, but a label is text. Return a string or a list of lines, and draw elements with `renderLabel`.",
      );
    if (typeof label === "function")
      warnOnce(
        "`format` returned a function. Call what makes the format, as in format={formatPi()}.",
      );
    return label;
  };
}
