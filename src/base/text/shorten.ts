import { cached } from "../cache.js";
import { clamp } from "../numbers.js";

// Cuts text with an ellipsis. `truncate` cuts as Vega does. `shorten` also keeps names apart:
// "Sales 2023" and "Sales 2024" become "…2023" and "…2024", and not both "Sale…".

export const ELLIPSIS = "…";

/** Whether a shortened text could have come from only one of the texts around it. */
export type Distinct = (short: string) => boolean;

/** The tallies that are kept at once. The cuts on one axis come in few lengths. */
const MOST_TALLIES = 200;

/** Removes spaces and commas. Wrapping and cutting drop them, so they cannot tell names apart. */
const squeeze = (text: string): string => text.replace(/[\s,]+/g, "");

/**
 * What a cut could leave of a text. Its shape is the lengths of the parts around the ellipses: of
 * "London", the shape [2, 1] ("Lo…n") leaves "Lon", and [1, 2, 0] ("L…nd…") leaves "L" with
 * any two later letters in a row.
 */
function remnants(text: string, [head, middle, tail]: number[]): Iterable<string> {
  if (tail === undefined) {
    return text.length < head + middle
      ? []
      : [text.slice(0, head) + text.slice(text.length - middle)];
  }
  const starts = Array.from({ length: text.length - head - middle + 1 }, (_, i) => head + i);
  return new Set(starts.map((start) => text.slice(0, head) + text.slice(start, start + middle)));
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

/** It takes this many characters to recognise a name or a word that is cut. */
export const STUB = 3;

/** How many characters a cut has kept. */
export const keptBy = (cut: string): number => [...cut.replace(/[…\s]/g, "")].length;

/** A word starts after one of these. */
const WORD_GAP = /[\s\-/_]/;
/** What would dangle before an ellipsis, as the bracket does in "Length (…". */
const DANGLING = /[\s,([]+$/;

/**
 * Where to put the ellipsis in a text that has no words to go by. Each is the share of the kept
 * characters that comes after it: 0.3 gives "AB-0…17", and 1 gives "…000417".
 */
const TAIL_SHARES = [0.3, 0.5, 0.7, 1];
/** A cut that shows the middle of such a text starts this many characters before it differs. */
const LEAD_IN = 2;

type Fits = (text: string) => boolean;

/** The first `count` characters, with an ellipsis if there are more. */
const startOf = (characters: string[], count: number): string =>
  count < characters.length
    ? characters.slice(0, count).join("").replace(DANGLING, "") + ELLIPSIS
    : characters.join("");

/** The longest start of some characters that fits, if at least `least` of them do. */
function longestStart(characters: string[], fits: Fits, least = 0): string | undefined {
  const count = mostThatPass(characters.length + 1, (count) => fits(startOf(characters, count)));
  return count < Math.min(least, characters.length) ? undefined : startOf(characters, count);
}

/**
 * The cuts that keep the start of each word that they show, so that they can be read. First come
 * those that end in whole words, as "Uni… Kingdom" and "…Kingdom" do. Then come those that show the
 * word in which the text first differs from others, at index `differs`: "Uni… Kin…" and "…Kin…".
 */
function* cutsByWords(characters: string[], differs: number, fits: Fits): Generator<string> {
  const starts = characters.flatMap((each, i) => (WORD_GAP.test(each) ? i + 1 : []));
  /** A tail that begins at `start`, with as much of the text's own beginning as fits before it. */
  function withHead(start: number, tail: string): string {
    const before = [...characters.slice(0, start), ELLIPSIS];
    const count = mostThatPass(start, (count) => fits(`${startOf(before, count)} ${tail}`));
    // A tail as short as the "7" of "Gate 7" means little alone, so it takes any head.
    const hasHead = count >= STUB || (count > 0 && tail.length < STUB);
    return hasHead ? `${startOf(before, count)} ${tail}` : ELLIPSIS + tail;
  }

  for (const start of [...starts].reverse()) {
    const tail = characters.slice(start).join("");
    if (!fits(ELLIPSIS + tail) && !fits(`${ELLIPSIS} ${tail}`)) break;
    yield withHead(start, tail);
  }
  const start = starts.filter((each) => each <= differs).pop();
  if (!start) return;
  for (const head of [`${startOf(characters, STUB)} `, ELLIPSIS]) {
    const tail = longestStart(characters.slice(start), (tail) => fits(head + tail), STUB);
    if (tail) yield withHead(start, tail);
  }
}

/** The cuts that may fall anywhere, for codes and for scripts that have no spaces. */
function* cutsAnywhere(characters: string[], differs: number, fits: Fits): Generator<string> {
  let kept: number | undefined;
  for (const share of TAIL_SHARES) {
    function cut(count: number): string {
      const tailLength = Math.round(count * share);
      const tail = characters.slice(characters.length - tailLength).join("");
      return startOf(characters, count - tailLength) + tail.trimStart();
    }
    // Measuring is most of the work, and each cut keeps about as many characters as the last.
    kept = mostThatPass(characters.length, (count) => fits(cut(count)), kept);
    yield cut(kept);
  }
  // Both ends are shared, so show the middle.
  const rest = characters.slice(Math.max(0, differs - LEAD_IN));
  yield ELLIPSIS + longestStart(rest, (middle) => fits(ELLIPSIS + middle));
}

/**
 * Shortens `text` until it fits, cutting where what remains could not be mistaken for another text.
 */
export function shorten(text: string, fits: Fits, isDistinct: Distinct = () => true): string {
  const characters = graphemes(text);
  const plain = longestStart(characters, fits) as string;
  if (isDistinct(plain)) return plain;
  const differs = mostThatPass(
    characters.length,
    (count) => !isDistinct(startOf(characters, count)),
  );
  for (const cuts of [cutsByWords, cutsAnywhere]) {
    for (const cut of cuts(characters, differs, fits))
      if (keptBy(cut) >= STUB && isDistinct(cut) && fits(cut)) return cut;
  }
  return plain;
}
