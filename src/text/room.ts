import { shorten } from "./shorten.js";
import type { Typeface } from "./typeface.js";
import { wrap } from "./wrap.js";

/** The room for one text. */
export interface TextRoom {
  length: number;
  lines: number;
}

/** The text within its room with nothing lost, if that can be done. Lines that the user broke stay as they are. */
export function wholeLines(
  lines: string[],
  room: TextRoom,
  { width }: Typeface,
): string[] | undefined {
  if (lines.length > 1)
    return lines.every((line) => width(line) <= room.length) ? lines : undefined;
  const wrapped = wrap(lines[0], room.length, room.lines, width);
  if (!wrapped || wrapped.length < 2) return wrapped;
  // Lines of like length read better than a full one above a stub.
  return (
    wrap(
      lines[0],
      Math.min(room.length, (1.25 * width(lines[0])) / wrapped.length),
      wrapped.length,
      width,
    ) ?? wrapped
  );
}

/** The text cut down to its room, so that it still differs from `rivals`. */
export function cutToFit(
  lines: string[],
  room: TextRoom,
  { width }: Typeface,
  rivals?: readonly string[],
): string[] {
  const maxLines = lines.length > 1 ? 1 : room.lines;
  const wrapped = (text: string): string[] | undefined => wrap(text, room.length, maxLines, width);
  return lines.flatMap((line) => {
    const short = wrapped(line) ? line : shorten(line, (text) => !!wrapped(text), rivals);
    return wrapped(short) ?? short;
  });
}
