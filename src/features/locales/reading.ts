import { warnOnce } from "../../base/errors.js";

declare const process: { env: { NODE_ENV?: string } };

// Lets a locale decide what a date with two meanings stands for. It only respells the text so that
// it has one meaning, and base/formats/parse.ts then reads it.

/** A day and a month in either order, a year, and perhaps a time: "04.03.2024" or "4. 3. 2024." */
const NUMERIC_DATE = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})\b\.?/;
/** The first field of a locale's pattern for dates, and the mark after it, as in "%d.%m.%Y". */
const PATTERN_START = /^%[-_0]?([dem])\P{P}?([-/.])/u;
const MONTHS = 12;

/**
 * Respells "04.03.2024" as "2024-03-04", by the order of a locale's `pattern`. A date with other
 * separators was written somewhere else, so "3/4/2024" stays ambiguous in German. Points are the
 * exception, since they put the day first wherever they are used.
 */
export function clarifyDate(text: string, pattern = ""): string {
  const [, firstField, ownMark] = PATTERN_START.exec(pattern) ?? [];
  const isDayFirst = firstField !== "m";
  return text.replace(NUMERIC_DATE, (date, first, mark, second, year) => {
    const isOwn = firstField && (mark === ownMark || (isDayFirst && mark === "."));
    if (!isOwn) return date;
    const [day, month] = isDayFirst ? [first, second] : [second, first];
    if (+month <= MONTHS) return `${year}-${month}-${day}`;
    if (process.env.NODE_ENV !== "production" && +day <= MONTHS)
      warnOnce(
        `A date has its ${isDayFirst ? "month" : "day"} first, unlike those of \`locale\`. Others such as "03${mark}04${mark}2024" are read in the locale's order, and so may be misplaced. Write dates like "2024-03-04".`,
      );
    return date;
  });
}
