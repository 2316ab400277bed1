import type { MarkStyle } from "../../axis/marks/mark.js";
import type { Styling } from "../../axis/marks/styling.js";
import { speaker } from "../../axis/words.js";
import { RICH_TEXT_WORDS } from "./words.js";

// Puts a title's markup in words. Read as plain text, 10<sup>3</sup> would be "103".

/** Text, or an element: its tag, its presentation attributes and what is in it. */
export type Markup = string | [tag: string, attributes: MarkStyle, content: Markup[]];

/** Raised text that is an exponent: "3", "−1" or "n", but not the "st" of 1st, nor a "*". */
const EXPONENT = /\p{Nd}|^[-−+]?\p{L}$/u;
/** The word, the number or the brackets at the end of a text, such as the "s" of "m/s". */
const BASE = /(\([^()]*\)|[\p{L}\p{M}\p{Nd}]+([.,]\p{Nd}+)*)$/u;

export function sayMarkup(styling: Styling, content: Markup[]): string {
  const say = speaker(styling, RICH_TEXT_WORDS);
  function append(before: string, node: Markup): string {
    if (typeof node === "string") return before + node;
    const [tag, , inside] = node;
    if (tag !== "sup" && tag !== "sub") return inside.reduce(append, before);
    const text = inside.reduce(append, "").trim();
    // CO<sub>2</sub> reads well as it is, but 101<sub>2</sub> does not.
    const standsApart = tag === "sup" ? EXPONENT.test(text) : /\p{Nd}$/u.test(before);
    if (!standsApart) return inside.reduce(append, before);
    const base = BASE.exec(before)?.[0];
    // Nothing is raised to the power 1, so that is a footnote. An isotope's number has no base.
    if (tag === "sub" || !base || text === "1") return `${before} ${text} `;
    return `${before.slice(0, -base.length)}${say("power", { base, exponent: text })} `;
  }
  return content
    .reduce(append, "")
    .replace(/\s+/g, " ")
    .replace(/ (?=[),.;:])/g, "")
    .trim();
}
