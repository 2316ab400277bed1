import { warnOnce } from "../../base/errors.js";
import { isRecord } from "../../base/objects.js";
import { checkKeys, suggest } from "./advice.js";
import { words } from "./knownNames.js";

// Warns of what a theme's `words` have that would never be said. For development only.

/**
 * The sections of `englishWords`. They are named here because an app's translation may well have
 * the words of a component that the app does not import.
 */
const SECTIONS: ReadonlySet<string> = new Set(
  words(
    "axis groups markers breaks ramp polar timeTiers endLabels richText gestures pointer zoom brush",
  ),
);

function checkShape(path: string, value: unknown): void {
  if (value != null && !isRecord(value))
    warnOnce(`\`${path}\` is not an object, and has no effect. Give it the shape of englishWords.`);
}

export function checkWords(given: unknown): void {
  checkShape("theme.words", given);
  checkKeys("theme.words", given, SECTIONS);
}

const slotsOf = (entry: string): string[] =>
  [...entry.matchAll(/{([^{}]*)}/g)].map(([, name]) => name);

function checkEntry(path: string, entry: unknown, english: string): void {
  if (typeof entry !== "string")
    return warnOnce(`\`${path}\` is not a string, so English is used. Write it like "${english}".`);
  const known = slotsOf(english);
  for (const slot of slotsOf(entry).filter((name) => !known.includes(name))) {
    const fix = known.length ? suggest(slot, known) : "This entry has no slots.";
    warnOnce(`\`${path}\` has the unknown slot {${slot}}, which is said as it stands. ${fix}`);
  }
}

/** Compares one section with its English. That is at hand only in the code that speaks it. */
export function checkSection(
  section: string,
  given: unknown,
  english: Readonly<Record<string, string>>,
): void {
  const path = `theme.words.${section}`;
  checkShape(path, given);
  if (!isRecord(given)) return;
  checkKeys(path, given, new Set(Object.keys(english)));
  for (const key in english)
    if (given[key] != null) checkEntry(`${path}.${key}`, given[key], english[key]);
}
