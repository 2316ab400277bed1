import type { ScaleInfo } from "../scales/read.js";
import { warnOnce } from "../shared/errors.js";
import { MINUTE } from "../time/zone.js";

// Input that is read one way, and was most likely meant another. For development only.

/** As epoch milliseconds, a smaller number is before March 1973. Years, spreadsheet days and Unix seconds are. */
const EARLY_INSTANT = 1e11;
/** Those three are all smaller than this. */
const MOST_SECONDS = 1e10;
/** Every zone's midnight is a multiple of this. */
const QUARTER_HOUR = 15 * MINUTE;
/** How many microseconds and nanoseconds make a millisecond. */
const FINER_UNITS = [1e3, 1e6];

function isTooEarly({ min, max }: ScaleInfo, instant: number): boolean {
  if (!(instant > 0 && instant < EARLY_INSTANT)) return false;
  // An axis that runs through 1970 has a place for it, but data rarely have such an odd moment there.
  const isOdd = instant < MOST_SECONDS && instant % QUARTER_HOUR !== 0;
  return min > EARLY_INSTANT || (max > EARLY_INSTANT && isOdd);
}

const isTooLate = ({ min, max }: ScaleInfo, instant: number): boolean =>
  min > EARLY_INSTANT && FINER_UNITS.some((per) => instant / per >= min && instant / per <= max);

/** Warns of a number for a date that most likely does not count milliseconds. */
export function checkEpoch(scale: ScaleInfo, given: unknown, prop: string): void {
  // Text such as "2024" is read as a year.
  if (typeof given === "object" || (typeof given === "string" && /^\s*\d{4}\s*$/.test(given)))
    return;
  const instant = Number(given);
  if (isTooEarly(scale, instant))
    warnOnce(
      `\`${prop}\` has a number that is read as epoch milliseconds, and so falls in the 1970s. Pass a Date, or text such as "2024" or "2024-03". Multiply Unix seconds by 1000, and turn a spreadsheet's day into (day - 25569) * 864e5.`,
    );
  else if (isTooLate(scale, instant))
    warnOnce(
      `\`${prop}\` has a number that is read as epoch milliseconds, and so falls far past the axis. Divide microseconds by 1e3, and nanoseconds by 1e6.`,
    );
}

/** In much of Europe, "2.500" is two and a half thousand. */
const POINT_OR_THOUSANDS = /^\s*[-−+]?[1-9]\d{0,2}\.\d{3}\s*$/;

/** Warns of text whose point may set off thousands, if the axis reaches that far. */
export function checkPoint(
  { min, max }: ScaleInfo,
  given: unknown,
  read: number,
  prop: string,
): void {
  const isOnAxis = read * 1000 >= min && read * 1000 <= max;
  if (isOnAxis && typeof given === "string" && POINT_OR_THOUSANDS.test(given))
    warnOnce(
      `\`${prop}\` has text such as "2.500", whose point is read as a decimal point. If it sets off thousands, pass 2500.`,
    );
}
