import { cached } from "../shared/cache.js";
import { utcZone, type Zone } from "../time/zone.js";
import type { TimeFormat } from "./time.js";

/** Remakes an `Intl` formatter in the axis's zone. On a UTC scale, a formatter that names a zone of its own keeps it. */
const rezoned = cached(20, (json: string): Intl.DateTimeFormat => {
  const [options, timeZone] = JSON.parse(json);
  const implicit = options.timeZone === new Intl.DateTimeFormat().resolvedOptions().timeZone;
  return new Intl.DateTimeFormat(options.locale, {
    ...options,
    timeZone: timeZone ?? (implicit ? "UTC" : options.timeZone),
  });
});

export const isIntlNumberFormat = (format: unknown): format is Intl.NumberFormat =>
  format instanceof Intl.NumberFormat;

export const isIntlDateFormat = (format: unknown): format is Intl.DateTimeFormat =>
  format instanceof Intl.DateTimeFormat;

/** Writes with the user's formatter, on an axis whose dates are in `zone`. `timeZone` is the prop. */
export function intlDateFormat(
  format: Intl.DateTimeFormat,
  zone: Zone,
  timeZone: string | undefined,
): TimeFormat {
  if (!timeZone && zone !== utcZone) return format.format;
  return rezoned(JSON.stringify([format.resolvedOptions(), timeZone])).format;
}
