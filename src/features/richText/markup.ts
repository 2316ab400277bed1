import type { AxisText, MarkStyle } from "../../axis/marks/mark.js";
import type { Styling } from "../../axis/marks/styling.js";
import type { Draft, Typesetter } from "../../axis/marks/typesetter.js";
import type { PendingTitle } from "../../axis/steps/title.js";
import { largest } from "../../base/numbers.js";
import { sayMarkup, type Markup } from "./spoken.js";

// Measures and sets a title that has markup. The code that wraps and shortens text knows only
// strings, so the markup is written as one: each styled character is preceded by a private code
// that stands for its look. With ① for plain and ② for raised, m<sup>2</sup> is "①m②2". Wherever a
// line is then broken or cut, each piece still says how it looks, and is decoded into spans.

declare module "../../axis/marks/mark.js" {
  interface AxisText<Value> {
    /** @internal For each line of a text with markup, the props of its `<tspan>`s. */
    spans?: MarkStyle[][];
  }
}

/** The look of a span: its attributes, and how far its baseline is below the line's. */
interface Look {
  attributes: MarkStyle & { fontSize?: number };
  drop: number;
}

/** The codes are taken from Unicode's last plane, which is for private use. */
const FIRST_CODE = 0x100000;
const CODES = /[\u{100000}-\u{10ffff}]/gu;
/** A code, and all that follows it up to a different one. */
const SPANS = /([\u{100000}-\u{10ffff}])(?:\1|[^\u{100000}-\u{10ffff}])*/gu;
const PLAIN = "\u{100000}";

const TAGS: Record<string, (MarkStyle & { drop?: number }) | undefined> = {
  b: { fontWeight: "bold" },
  i: { fontStyle: "italic" },
  sub: { fontSize: "75%", drop: 0.2 },
  sup: { fontSize: "75%", drop: -0.35 },
};

const withoutCodes = (text: string): string => text.replace(CODES, "");

/** A font size in pixels, em or per cent, inside text of size `outer`. */
function sizeOf(fontSize: unknown, outer: number): number {
  const [, number, unit] = /^([\d.]+)(.*)/.exec(`${fontSize}`) ?? [];
  const pixels: Record<string, number> = { "": 1, px: 1, em: outer, "%": outer / 100 };
  return +number * pixels[unit] || outer;
}

/** Writes markup as one string. Each new look is added to `looks`, and its index gives its code. */
function encode(content: Markup[], look: Look, looks: Look[], size: number): string {
  const code = String.fromCodePoint(FIRST_CODE + looks.push(look) - 1);
  const texts = content.map((node) => {
    if (typeof node === "string") {
      const text = withoutCodes(node);
      // A line starts plain, so plain text needs one code only. No code goes before an accent.
      return code === PLAIN ? code + text : text.replace(/\P{M}/gu, `${code}$&`);
    }
    const [tag, given, inside] = node;
    const { drop = 0, ...own } = { ...TAGS[tag], ...given };
    const fontSize = sizeOf((own as MarkStyle).fontSize, size);
    const attributes = { ...look.attributes, ...own, fontSize };
    return encode(
      inside,
      { attributes, drop: look.drop + Math.round(drop * size) },
      looks,
      fontSize,
    );
  });
  return texts.join("");
}

/**
 * Gives a title's typesetter and draft again, changed to set `markup` in place of the plain text,
 * and the `text` that is spoken.
 */
export function setMarkup(
  typesetter: Typesetter,
  draft: Draft,
  markup: string,
  styling: Styling,
): Pick<PendingTitle, "typesetter" | "draft" | "text"> {
  const { size } = draft.face;
  const looks: Look[] = [];
  const content: Markup[] = JSON.parse(markup);
  const spoken = sayMarkup(styling, content);
  const text = encode(content, { attributes: {}, drop: 0 }, looks, size);
  const faces = looks.map(({ attributes }) => typesetter.faceOf({ ...draft.style, ...attributes }));

  /** Decodes a line into spans. The ellipsis of a cut is plain, even after a superscript. */
  const spansOf = (line: string): [look: number, text: string][] =>
    [...(PLAIN + line).replace(/…$/, `${PLAIN}…`).matchAll(SPANS)].flatMap(([span]) =>
      withoutCodes(span)
        ? [[(span.codePointAt(0) as number) - FIRST_CODE, withoutCodes(span)]]
        : [],
    );

  /** Browsers disagree on `baseline-shift`, so each span steps up or down from the one before. */
  const tspansOf = (line: string): MarkStyle[] =>
    spansOf(line).map(([look, children], i, spans) => ({
      ...looks[look].attributes,
      dy: looks[look].drop - looks[spans[i - 1]?.[0] ?? 0].drop || undefined,
      children,
    }));

  const decoded = (set: AxisText): AxisText => ({
    ...set,
    lines: set.lines.map(withoutCodes),
    spans: set.lines.map(tspansOf),
    tooltip: set.tooltip && withoutCodes(set.tooltip),
    hover: set.hover && decoded(set.hover),
    enter: set.enter && decoded(set.enter),
    exit: set.exit && decoded(set.exit),
  });

  const face = {
    size: largest(looks, ({ drop }, i) => faces[i].size + Math.abs(drop)),
    width: (line: string) =>
      spansOf(line).reduce((sum, [look, span]) => sum + faces[look].width(span), 0),
  };
  return {
    typesetter: {
      ...typesetter,
      set: (pending) => ({ ...decoded(typesetter.set(pending)), spoken }),
    },
    text: spoken,
    draft: { ...draft, face, channels: { ...draft.channels, text } },
  };
}
