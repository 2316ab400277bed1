import type { Locale } from "../format/locale.js";
import type { Dictionary } from "../shared/objects.js";
import type { Zone } from "../time/zone.js";

/** All that an expression or a reference can reach, besides its datum. */
export interface Scope {
  signals: Readonly<Record<string, unknown>>;
  scales: Readonly<Record<string, unknown>> | undefined;
  locale: Locale;
  /** The zone of "local" dates. */
  zone: Zone;
  /** Absent without the `expressions` feature. */
  runExpression: RunExpression | undefined;
}

/** Gives the value of a Vega expression. */
export type RunExpression = (source: unknown, scope: Scope, datum: unknown) => unknown;

/** Reads data only: nothing inherited, such as `constructor`, and no function. */
export function readMember(owner: unknown, key: unknown): unknown {
  const value =
    owner != null && Object.hasOwn(owner, key as string)
      ? (owner as Dictionary)[key as string]
      : undefined;
  return typeof value === "function" ? undefined : value;
}
