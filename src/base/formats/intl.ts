import { cached } from "../cache.js";
import { instantsAt, namedZone, type Zone } from "../time/zone.js";

/** One field of a date, as a formatter writes it, or nothing if it leaves that field out. */
export const partOf = (format: Intl.DateTimeFormat, instant: number, type: string): string =>
  format.formatToParts(instant).find((part) => part.type === type)?.value ?? "";

/** Unlike `instanceof`, this knows a formatter that was made in another window. */
const isIntl = (format: unknown, name: string): boolean =>
  Object.prototype.toString.call(format) === `[object Intl.${name}]`;

export const isIntlNumberFormat = (format: unknown): format is Intl.NumberFormat =>
  isIntl(format, "NumberFormat");

export const isIntlDateFormat = (format: unknown): format is Intl.DateTimeFormat =>
  isIntl(format, "DateTimeFormat");

/** A formatter from resolved options. It is only a likeness: they lose a Japanese month's name, for one. */
const likenessOf = cached(20, (json: string): Intl.DateTimeFormat => {
  const options = JSON.parse(json);
  // `hour12` would override `hourCycle`, and turn 00:00 into 24:00.
  return new Intl.DateTimeFormat(options.locale, { ...options, hour12: undefined });
});

const zoneNameIn = (format: Intl.DateTimeFormat, instant: number): string =>
  partOf(format, instant, "timeZoneName");

/** Writes with the user's formatter: in its own zone, unless the `timeZone` prop names `zone`. */
export function intlDateFormat(
  format: Intl.DateTimeFormat,
  zone: Zone,
  timeZone: string | undefined,
): (instant: number) => string {
  if (!timeZone) return format.format;
  const options = format.resolvedOptions();
  const ownZone = namedZone(options.timeZone);
  const likeness = likenessOf(JSON.stringify({ ...options, timeZone }));
  return (instant) => {
    // A formatter's zone is fixed, so it is given the instant at which its clocks show the same time.
    const [twin] = instantsAt(ownZone, instant + zone(instant));
    if (twin === undefined) return likeness.format(instant);
    return format.format(twin).replace(zoneNameIn(format, twin), zoneNameIn(likeness, instant));
  };
}
