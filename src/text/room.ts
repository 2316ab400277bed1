import type { Distinct } from "./rivals.js";
import { shorten } from "./shorten.js";
import type { Typeface } from "./typeface.js";
import { wrap } from "./wrap.js";

/** The room for one text. */
export interface TextRoom {
  length: number;
  lines: number;
}

/** A line may be this many times as long as the average one. */
const BALANCE = 1.25;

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
      Math.min(room.length, (BALANCE * width(lines[0])) / wrapped.length),
      wrapped.length,
      width,
    ) ?? wrapped
  );
}

/** The text cut down to its room, so that it is still distinct. */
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
