import { range } from "d3-array";
import type { FormatLocaleDefinition } from "d3-format";

// Asks `Intl` how a language writes numbers, by formatting samples, and gives the answers in the
// form of d3's definition of a locale.

/** d3's definition of a locale's numbers, and what it has no place for. */
export interface NumberSymbols extends FormatLocaleDefinition {
  /** Turkish and others write the percent sign first. */
  percentPrefix?: string;
  /** Spanish and others write 5000, but 10.000. */
  groupsFromFiveDigits?: boolean;
}

/** No number that is written in full has as many groups of digits as this. */
const MOST_GROUPS = 20;

/** How `Intl` writes numbers for a BCP 47 tag. */
export function numbersOf(tag: string): NumberSymbols {
  const intl = new Intl.NumberFormat(tag);
  const partsOf = (value: number, type: string): string[] =>
    intl.formatToParts(value).flatMap((part) => (part.type === type ? part.value : []));
  const [last, beforeLast = last] = partsOf(1e9, "integer")
    .map((digits) => [...digits].length)
    .reverse();
  const [thousands = ""] = partsOf(1e9, "group");
  const zeroPercent = new Intl.NumberFormat(tag, { style: "percent" }).format(0);
  const [percentPrefix, percent] = zeroPercent.split(/\p{Nd}/u);
  return {
    decimal: partsOf(0.5, "decimal")[0],
    thousands,
    // d3 cycles through this list, so India's [3, 2] would give 3, 2, 3, 2. The second size must
    // repeat instead.
    grouping: [last, ...range(MOST_GROUPS).map(() => beforeLast)],
    currency: ["$", ""],
    numerals: range(10).map((digit) => intl.format(digit)),
    percent,
    percentPrefix,
    groupsFromFiveDigits: !partsOf(1e3, "group").length,
  };
}

/** Wraps one of d3's formats with the two rules of `NumberSymbols` that d3 does not know. */
export function withSymbols(
  write: (value: number) => string,
  specifier: string,
  { thousands, percentPrefix, groupsFromFiveDigits }: NumberSymbols,
): (value: number) => string {
  const prefix = /[%p]$/.test(specifier) && percentPrefix;
  if (!prefix && !groupsFromFiveDigits) return write;
  const fourDigits = new RegExp(`^(\\D*\\d)[${thousands}](\\d{3})(?![${thousands}]?\\d)`);
  return (value) => {
    const text = groupsFromFiveDigits ? write(value).replace(fourDigits, "$1$2") : write(value);
    return prefix ? text.replace(/\p{Nd}/u, `${prefix}$&`) : text;
  };
}
