import type { Typeface } from "./measure.js";
import { segmentsOf, shorten, type Distinct } from "./shorten.js";

// Lines of text: tidying them to be painted, and wrapping or cutting them to fit a room.

/** Characters that text in a page may hold, and XML may not. */
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Text without the control characters that would keep an SVG file from opening. */
export const wellFormed = (text: string): string => text.replace(NOT_XML, "");

/** Matches most lines: those that start with no space and need no character removed. */
const USUAL_LINE = /^[!-~][ -\ud7ff]*$/;

/** Trims a line. Non-breaking spaces at its start stay, because people indent labels with them. */
const trimLine = (line: string): string => line.trimEnd().replace(/^[^\S\xa0\u2007]+/, "");

/** A line as it is painted. */
export const tidyLine = (line: string): string =>
  USUAL_LINE.test(line) ? line.trimEnd() : trimLine(wellFormed(line));

let segmenter: Intl.Segmenter | undefined;

/**
 * Breaks after a space, a hyphen, a slash or an underscore, and between ideographs unless
 * punctuation forbids it.
 */
const BREAKS =
  /(?<=[ \u200b])(?! )|(?<=\S[-/_])(?=\p{L})|(?<=[\u3001\u3002\u3041-\u9fff])(?=[\u3041-\u3096\u30a1-\u30fa\u3400-\u9fff])/u;
/** Thai, Lao, Burmese and Khmer mark no breaks: only a dictionary finds their words. */
const NEEDS_DICTIONARY = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/;

/** The pieces of a text between which a line may break. */
function pieces(text: string): string[] {
  if (!NEEDS_DICTIONARY.test(text) || !Intl.Segmenter) return text.split(BREAKS);
  return segmentsOf((segmenter ??= new Intl.Segmenter("th", { granularity: "word" })), text);
}

/**
 * Breaks `text` into at most `maxLines` lines no wider than `limit`. It gives nothing if that
 * cannot be done without splitting a word.
 */
export function wrap(
  text: string,
  limit: number,
  maxLines: number,
  width: (text: string) => number,
): string[] | undefined {
  if (width(text) <= limit) return [text];
  if (maxLines < 2) return undefined;
  const lines = [""];
  for (const piece of pieces(text)) {
    const longer = lines[lines.length - 1] + piece;
    if (width(trimLine(longer)) <= limit) lines[lines.length - 1] = longer;
    else if (lines.push(piece) > maxLines || width(trimLine(piece)) > limit) return undefined;
  }
  return lines.map(trimLine);
}

/** The room for one text: the `length` of a line in pixels, and the number of `lines`. */
export interface TextRoom {
  length: number;
  lines: number;
}

/** A line may be this many times as long as the average one. */
const BALANCE = 1.25;

/**
 * Wraps a text into its room, or gives nothing if some of it would be lost. A text that the user
 * has already broken into lines is not wrapped again.
 */
export function wholeLines(
  lines: string[],
  room: TextRoom,
  { width }: Typeface,
): string[] | undefined {
  if (lines.length > 1)
    return lines.every((line) => width(line) <= room.length) ? lines : undefined;
  const wrapped = wrap(lines[0], room.length, room.lines, width);
  if (!wrapped || wrapped.length < 2) return wrapped;
  // Lines of similar length read better than a full line above one short word, so wrap narrower.
  return (
    wrap(
      lines[0],
      Math.min(room.length, (BALANCE * width(lines[0])) / wrapped.length),
      wrapped.length,
      width,
    ) ?? wrapped
  );
}

/** Wraps a text into its room, and cuts what does not fit with an ellipsis. */
export function cutToFit(
  lines: string[],
  room: TextRoom,
  { width }: Typeface,
  isDistinct?: Distinct,
): string[] {
  const maxLines = lines.length > 1 ? 1 : room.lines;
  const wrapped = (text: string): string[] | undefined => wrap(text, room.length, maxLines, width);
  return lines.flatMap((line) => {
    const short = wrapped(line) ? line : shorten(line, (text) => !!wrapped(text), isDistinct);
    return wrapped(short) ?? short;
  });
}
