import { cached } from "../cache.js";
import { clamp } from "../numbers.js";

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

/** A segmenter takes time in proportion to the whole text for each segment, so it is given this much at once. */
const CHUNK = 200;

/** The segments of a text. The last two of each chunk may be cut short, and are found again with the next. */
export function segmentsOf(segmenter: Intl.Segmenter, text: string): string[] {
  const segments: string[] = [];
  for (let start = 0; start < text.length; start += CHUNK) {
    const chunk = segments.splice(-2).join("") + text.slice(start, start + CHUNK);
    for (const { segment } of segmenter.segment(chunk)) segments.push(segment);
  }
  return segments;
}

let segmenter: Intl.Segmenter | undefined;

/** The characters that a reader sees, so that no cut falls inside an emoji or an accented letter. */
function graphemes(text: string): string[] {
  if (/^[ -~]*$/.test(text) || !Intl.Segmenter) return [...text];
  return segmentsOf((segmenter ??= new Intl.Segmenter()), text);
}

/** A search walks this many steps from a guess, before it halves what is left. */
const STEPS_FROM_GUESS = 4;

/** The largest count below `limit` that passes, or 0. Passing must not resume once it has stopped. */
function mostThatPass(limit: number, passes: (count: number) => boolean, guess?: number): number {
  let [low, high] = [0, limit - 1];
  for (let step = 0; low < high; step++) {
    const walks = guess !== undefined && step < STEPS_FROM_GUESS;
    const count = walks ? clamp(guess, low + 1, high) : (low + high + 1) >> 1;
    if (passes(count)) low = count;
    else high = count - 1;
  }
  return low;
}

/** Vega's truncation: the longest start (or end) that leaves room for the ellipsis. */
export function truncate(
  text: string,
  limit: number,
  width: (text: string) => number,
  ellipsis: string,
  keepEnd: boolean,
): string {
  if (width(text) < limit) return text;
  const characters = graphemes(text);
  const room = limit - width(ellipsis);
  const kept = (count: number): string =>
    (keepEnd ? characters.slice(characters.length - count) : characters.slice(0, count)).join("");
  const rest = kept(mostThatPass(characters.length, (count) => width(kept(count)) < room));
  return keepEnd ? ellipsis + rest : rest + ellipsis;
}

/** Shares of the kept characters to take from the end, from the easiest to read to the hardest. */
const TAIL_SHARES = [0, 0.3, 0.5, 0.7, 1];

/** A cut in the middle starts at a word, if one starts within this many characters of where names part. */
const WORD_REACH = 4;
/** Otherwise it keeps this many of the characters that they share. */
const LEAD_IN = 2;

/** A cut that keeps `count` characters, with `share` of them from the end. */
function cutAround(characters: string[], count: number, share: number): string {
  const tailLength = Math.round(count * share);
  const head = characters.slice(0, count - tailLength).join("");
  const tail = characters.slice(characters.length - tailLength).join("");
  return head.trimEnd() + ELLIPSIS + tail.trimStart();
}

/** The text from shortly before the point where the closest rival departs from it. */
function fromParting(characters: string[], isDistinct: Distinct): string {
  const startIsShared = (count: number): boolean =>
    !isDistinct(characters.slice(0, count).join("") + ELLIPSIS);
  const shared = mostThatPass(characters.length, startIsShared);
  const wordStart = characters.lastIndexOf(" ", shared) + 1;
  const start = shared - wordStart < WORD_REACH ? wordStart : shared - LEAD_IN;
  return ELLIPSIS + characters.slice(start).join("");
}

/** Shortens `text` until it fits, cutting where what remains could not be mistaken for another text. */
export function shorten(
  text: string,
  fits: (text: string) => boolean,
  isDistinct: Distinct = () => true,
): string {
  const characters = graphemes(text);
  let plain: string | undefined;
  let kept: number | undefined;
  for (const share of TAIL_SHARES) {
    // Measuring is most of the work, and each cut keeps about as many characters as the last.
    kept = mostThatPass(
      characters.length,
      (count) => fits(cutAround(characters, count, share)),
      kept,
    );
    const short = cutAround(characters, kept, share);
    if (isDistinct(short)) return short;
    plain ??= short;
  }
  // Both ends are shared, so show the middle.
  const rest = fromParting(characters, isDistinct);
  const middle = fits(rest) ? rest : shorten(rest, fits);
  return isDistinct(middle) ? middle : (plain as string);
}
