/** Characters that text in a page may hold, and XML may not. */
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Text without the control characters that would keep an SVG file from opening. */
export const wellFormed = (text: string): string => text.replace(NOT_XML, "");

/** A line with nothing but a space at its end to take out, as most are. */
const USUAL_LINE = /^[!-~][ -\ud7ff]*$/;

/** Takes the space from around a line. Spaces that do not break are an indent, and stay at its start. */
export const trimLine = (line: string): string => line.trimEnd().replace(/^[^\S\xa0\u2007]+/, "");

/** A line as it is painted. */
export const tidyLine = (line: string): string =>
  USUAL_LINE.test(line) ? line.trimEnd() : trimLine(wellFormed(line));
