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

/** Shortens `text` until it fits, cutting where what remains could not be mistaken for one of `rivals`. */
export function shorten(
  text: string,
  fits: (text: string) => boolean,
  rivals: readonly string[] = [],
): string {
  const characters = graphemes(text);
  let confusable = rivals.filter((rival) => rival !== text);
  let plain: string | undefined;
  for (const share of TAIL_SHARES) {
    const ends = (count: number): string[] => {
      const tail = Math.round(count * share);
      return [
        characters
          .slice(0, count - tail)
          .join("")
          .trimEnd(),
        characters
          .slice(characters.length - tail)
          .join("")
          .trimStart(),
      ];
    };
    const [head, tail] = ends(
      mostThatPass(characters.length, (count) => fits(ends(count).join("…"))),
    );
    const alike = rivals.filter(
      (rival) => rival !== text && rival.startsWith(head) && rival.endsWith(tail),
    );
    if (!alike.length) return `${head}…${tail}`;
    if (!share) [plain, confusable] = [`${head}…`, alike];
  }
  // Both ends are shared, so show the middle, from shortly before the point where the closest rival departs.
  const shared = mostThatPass(characters.length, (count) =>
    confusable.some((rival) => rival.startsWith(characters.slice(0, count).join(""))),
  );
  const wordStart = characters.lastIndexOf(" ", shared) + 1;
  const start = shared - wordStart < 4 ? wordStart : shared - 2;
  if (!start || shared === characters.length - 1) return plain as string;
  const middle = `…${characters.slice(start).join("")}`;
  return fits(middle) ? middle : shorten(middle, fits);
}
