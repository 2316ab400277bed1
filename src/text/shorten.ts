import { ELLIPSIS, type Distinct } from "./rivals.js";

let segmenter: Intl.Segmenter | undefined;

/** The characters that a reader sees, so that no cut falls inside an emoji or an accented letter. */
function graphemes(text: string): string[] {
  if (/^[ -~]*$/.test(text) || !Intl.Segmenter) return [...text];
  return Array.from((segmenter ??= new Intl.Segmenter()).segment(text), ({ segment }) => segment);
}

/** The largest count below `limit` that passes, or 0. Passing must not resume once it has stopped. */
function mostThatPass(limit: number, passes: (count: number) => boolean): number {
  let [low, high] = [0, limit - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (passes(middle)) low = middle;
    else high = middle - 1;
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

/** The longest cut that fits, with `share` of its characters from the end. */
function cutAround(characters: string[], share: number, fits: (text: string) => boolean): string {
  function cut(count: number): string {
    const tailLength = Math.round(count * share);
    const head = characters.slice(0, count - tailLength).join("");
    const tail = characters.slice(characters.length - tailLength).join("");
    return head.trimEnd() + ELLIPSIS + tail.trimStart();
  }
  return cut(mostThatPass(characters.length, (count) => fits(cut(count))));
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
  for (const share of TAIL_SHARES) {
    const short = cutAround(characters, share, fits);
    if (isDistinct(short)) return short;
    plain ??= short;
  }
  // Both ends are shared, so show the middle.
  const rest = fromParting(characters, isDistinct);
  const middle = fits(rest) ? rest : shorten(rest, fits);
  return isDistinct(middle) ? middle : (plain as string);
}
