import { cached } from "../shared/cache.js";

export const ELLIPSIS = "…";

/** Whether a shortened text can stand for no more than one whole one. */
export type Distinct = (short: string) => boolean;

/** Cuts come in few lengths, so this many tallies are kept. */
const MOST_TALLIES = 200;

/** Wrapping and cutting move spaces, so a reader cannot go by them. */
const squeeze = (text: string): string => text.replace(/[\s,]+/g, "");

/** What a cut of some shape can leave of a text. The shape is the lengths of the parts between its ellipses. */
function remnants(text: string, [head, middle, tail]: number[]): Iterable<string> {
  if (tail === undefined) {
    return text.length < head + middle
      ? []
      : [text.slice(0, head) + text.slice(text.length - middle)];
  }
  const starts = Array.from({ length: text.length - middle + 1 }, (_, i) => i);
  return new Set(starts.map((start) => text.slice(start, start + middle)));
}

/**
 * Tells whether a cut stands for only one of some texts. All of them are tallied once for each
 * shape of cut, so the work is in proportion to their number. They are asked for only if needed.
 */
export function distinctAmong(texts: () => string[]): Distinct {
  let rivals: Set<string> | undefined;
  const tallyOf = cached(MOST_TALLIES, (shape: string) => {
    const lengths = shape.split(",").map(Number);
    const tally = new Map<string, number>();
    for (const rival of (rivals ??= new Set(texts().map(squeeze)))) {
      for (const remnant of remnants(rival, lengths))
        tally.set(remnant, (tally.get(remnant) ?? 0) + 1);
    }
    return tally;
  });
  return (short) => {
    const parts = squeeze(short).split(ELLIPSIS);
    return (tallyOf(`${parts.map(({ length }) => length)}`).get(parts.join("")) ?? 0) <= 1;
  };
}
