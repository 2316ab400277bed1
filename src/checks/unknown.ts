import { least } from "d3-array";
import { warnOnce } from "../shared/errors.js";
import { isRecord } from "../shared/objects.js";

/** One slip is allowed for this many letters. */
const LETTERS_PER_SLIP = 4;

/** How many letters must be added, dropped, changed or swapped to turn one word into another. */
function editDistance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= from.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= to.length; j++) {
      const changed = rows[i - 1][j - 1] + (from[i - 1] === to[j - 1] ? 0 : 1);
      const swapped = from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1] && i > 1;
      row[j] = Math.min(changed, rows[i - 1][j] + 1, row[j - 1] + 1);
      if (swapped) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[from.length][to.length];
}

/** The known name that `name` is most likely a slip for, if any is near. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  const allowed = Math.max(1, Math.floor(name.length / LETTERS_PER_SLIP));
  const slips = (other: string): number => editDistance(name.toLowerCase(), other.toLowerCase());
  const candidates = [...known].filter((other) => Math.abs(other.length - name.length) <= allowed);
  const nearest = least(candidates, slips);
  return nearest && slips(nearest) <= allowed ? nearest : undefined;
}

/** A few names are worth listing, and the many are in the reference. */
const MOST_LISTED = 30;

/** The fix for a name that is not among the known ones. */
export function suggest(name: string, known: Iterable<string>): string {
  const names = [...known];
  const nearest = nearestName(name, names);
  if (nearest) return `Did you mean \`${nearest}\`?`;
  return names.length > MOST_LISTED ? "See docs/props.md." : `Use one of: ${names.join(", ")}.`;
}

export const warnIgnored = (path: string, fix: string): void =>
  warnOnce(`\`${path}\` is unknown, and has no effect. ${fix}`);

/** The keys of `object` that are set and are not known. */
export const unknownKeys = (object: unknown, known: ReadonlySet<string>): string[] =>
  isRecord(object)
    ? Object.keys(object).filter((key) => !known.has(key) && object[key] !== undefined)
    : [];

/** Warns of each key of the object at `path` that is not known. */
export function checkKeys(path: string, object: unknown, known: ReadonlySet<string>): void {
  for (const key of unknownKeys(object, known)) warnIgnored(`${path}.${key}`, suggest(key, known));
}
