import { cached } from "../cache.js";
import { clamp } from "../numbers.js";

// Cuts text with an ellipsis. `truncate` cuts as Vega does. `shorten` also keeps names apart:
// "Sales 2023" and "Sales 2024" become "Sal…3" and "Sal…4", and not both "Sale…".

export const ELLIPSIS = "…";

/** Whether a shortened text could have come from only one of the texts around it. */
export type Distinct = (short: string) => boolean;

/** The tallies that are kept at once. The cuts on one axis come in few lengths. */
const MOST_TALLIES = 200;

/** Removes spaces and commas. Wrapping and cutting drop them, so they cannot tell names apart. */
const squeeze = (text: string): string => text.replace(/[\s,]+/g, "");

/**
 * What a cut could leave of a text. Its shape is the lengths of the parts around the ellipses: of
 * "London", the shape [2, 1] ("Lo…n") leaves "Lon", and [0, 3, 0] ("…ond…") leaves any three
 * letters in a row.
 */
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
 * Makes the test of whether a cut fits only one of some texts. Comparing each cut with each text
 * would be quadratic, so for each shape of cut we count once what it leaves of every text. `texts`
 * is called only when the first cut is tested.
 */
export function distinctAmong(texts: () => string[]): Distinct {
  let others: Set<string> | undefined;
  const tallyOf = cached(MOST_TALLIES, (shape: string) => {
    const lengths = shape.split(",").map(Number);
    const tally = new Map<string, number>();
    for (const other of (others ??= new Set(texts().map(squeeze)))) {
      for (const remnant of remnants(other, lengths))
        tally.set(remnant, (tally.get(remnant) ?? 0) + 1);
    }
    return tally;
  });
  return (short) => {
    const parts = squeeze(short).split(ELLIPSIS);
    return (tallyOf(`${parts.map(({ length }) => length)}`).get(parts.join("")) ?? 0) <= 1;
  };
}

/** `Intl.Segmenter` is quadratic in the length of a text, so it is given this much at a time. */
const CHUNK = 200;

/**
 * The segments of a text. A chunk may end inside one, so its last two are read again with the next.
 */
export function segmentsOf(segmenter: Intl.Segmenter, text: string): string[] {
  const segments: string[] = [];
  for (let start = 0; start < text.length; start += CHUNK) {
    const chunk = segments.splice(-2).join("") + text.slice(start, start + CHUNK);
    for (const { segment } of segmenter.segment(chunk)) segments.push(segment);
  }
  return segments;
}

let segmenter: Intl.Segmenter | undefined;

/**
 * The characters that a reader sees, so that no cut falls inside an emoji or an accented letter.
 */
function graphemes(text: string): string[] {
  if (/^[ -~]*$/.test(text) || !Intl.Segmenter) return [...text];
  return segmentsOf((segmenter ??= new Intl.Segmenter()), text);
}

/** A search tries this many counts next to its guess before it turns to bisection. */
const STEPS_FROM_GUESS = 4;

/**
 * The largest count below `limit` that passes, or 0. All counts below one that passes must pass.
 */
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

/**
 * Where to put the ellipsis, from the easiest to read to the hardest. Each is the share of the kept
 * characters that comes after it: 0 gives "Lond…", and 1 gives "…ndon".
 */
const TAIL_SHARES = [0, 0.3, 0.5, 0.7, 1];

/**
 * A cut that shows the middle of a name starts at a word, if one starts this many characters or
 * fewer before the name differs from the others.
 */
const WORD_REACH = 4;
/** If no word does, the cut starts this many characters before the difference. */
const LEAD_IN = 2;

/** A cut that keeps `count` characters, with `share` of them from the end. */
function cutAround(characters: string[], count: number, share: number): string {
  const tailLength = Math.round(count * share);
  const head = characters.slice(0, count - tailLength).join("");
  const tail = characters.slice(characters.length - tailLength).join("");
  return head.trimEnd() + ELLIPSIS + tail.trimStart();
}

/** Drops the start that a text shares with another: "Sensor North 1" becomes "…North 1". */
function fromDifference(characters: string[], isDistinct: Distinct): string {
  const startIsShared = (count: number): boolean =>
    !isDistinct(characters.slice(0, count).join("") + ELLIPSIS);
  const shared = mostThatPass(characters.length, startIsShared);
  const wordStart = characters.lastIndexOf(" ", shared) + 1;
  const start = shared - wordStart < WORD_REACH ? wordStart : shared - LEAD_IN;
  return ELLIPSIS + characters.slice(start).join("");
}

/**
 * Shortens `text` until it fits, cutting where what remains could not be mistaken for another text.
 */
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
  const rest = fromDifference(characters, isDistinct);
  const middle = fits(rest) ? rest : shorten(rest, fits);
  return isDistinct(middle) ? middle : (plain as string);
}
