import { cached } from "../base/cache.js";
import { wellFormed } from "../base/text/lines.js";
import { checkSection } from "./checks/words.js";
import type { Styling } from "./marks/styling.js";

declare const process: { env: { NODE_ENV?: string } };

// How anything is put into words for a screen reader. Each feature and addon keeps its English in a
// `words.ts` of its own, so that an app ships only the words of what it imports. A theme's `words`
// replace them, entry by entry.

/** One section of `words`, under its name there, with the English of each entry. */
export interface Vocabulary<Key extends string> {
  section: string;
  english: Readonly<Record<Key, string>>;
}

/** What fills a `{slot}`. A number is written, and a list is joined, as the locale does it. */
type Slot = string | number | readonly string[];

export type Say<Key extends string> = (key: Key, slots?: Readonly<Record<string, Slot>>) => string;

/** Without a tag, `Intl` would take the machine's language, which a server need not share. */
const listFormat = /* @__PURE__ */ cached(20, (tag: string) => new Intl.ListFormat(tag));

/**
 * Gives the function that says an entry of `vocabulary` on one axis. With the entry `range: "{from}
 * to {to}"`, say("range", { from: "May", to: "June" }) gives "May to June". Slots are filled in one
 * pass, so braces in a title or a category are only text.
 */
export function speaker<Key extends string>(
  { options, scope: { locale } }: Pick<Styling, "options" | "scope">,
  { section, english }: Vocabulary<Key>,
): Say<Key> {
  const translated = options.theme?.words?.[section];
  if (process.env.NODE_ENV !== "production") checkSection(section, translated, english);
  const write = (slot: Slot): string => {
    if (typeof slot === "number") return locale.number(",")(slot);
    // A program with no types may have given anything for a name, and `Intl` takes only strings.
    if (!Array.isArray(slot)) return `${slot}`;
    return listFormat(locale.tag ?? "en-US").format(slot.map(String));
  };
  return (key, slots = {}) => {
    const entry = translated?.[key];
    const fill = (whole: string, name: string): string =>
      Object.hasOwn(slots, name) ? write(slots[name]) : whole;
    return wellFormed((typeof entry === "string" ? entry : english[key]).replace(/{(\w+)}/g, fill));
  };
}
