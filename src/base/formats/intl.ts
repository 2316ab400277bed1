import { cached } from "../cache.js";
import { instantsAt, namedZone, type Zone } from "../time/zone.js";

// Lets an `Intl.NumberFormat` or an `Intl.DateTimeFormat` serve as an axis's `format`.

/**
 * One field of a date, such as "month", as a formatter writes it. Empty if it has no such field.
 */
export const partOf = (format: Intl.DateTimeFormat, instant: number, type: string): string =>
  format.formatToParts(instant).find((part) => part.type === type)?.value ?? "";

/** Unlike `instanceof`, this knows a formatter that was made in another window. */
const isIntl = (format: unknown, name: string): boolean =>
  Object.prototype.toString.call(format) === `[object Intl.${name}]`;

export const isIntlNumberFormat = (format: unknown): format is Intl.NumberFormat =>
  isIntl(format, "NumberFormat");

export const isIntlDateFormat = (format: unknown): format is Intl.DateTimeFormat =>
  isIntl(format, "DateTimeFormat");

/**
 * Rebuilds a formatter from the JSON of its resolved options. The copy is not always exact: for
 * example, it loses the name of a Japanese month. So it is used only where the original cannot be.
 */
const rebuilt = cached(20, (json: string): Intl.DateTimeFormat => {
  const options = JSON.parse(json);
  // `hour12` would override `hourCycle`, and turn 00:00 into 24:00.
  return new Intl.DateTimeFormat(options.locale, { ...options, hour12: undefined });
});

const zoneNameIn = (format: Intl.DateTimeFormat, instant: number): string =>
  partOf(format, instant, "timeZoneName");

/**
 * Writes with the user's formatter. It keeps its own zone unless the axis has a `timeZone` prop,
 * whose offsets are then given as `zone`.
 */
export function intlDateFormat(
  format: Intl.DateTimeFormat,
  zone: Zone,
  timeZone: string | undefined,
): (instant: number) => string {
  if (!timeZone) return format.format;
  const options = format.resolvedOptions();
  const ownZone = namedZone(options.timeZone);
  const inAxisZone = rebuilt(JSON.stringify({ ...options, timeZone }));
  return (instant) => {
    // A formatter's zone cannot be changed. To make one for London write noon in Tokyo, it is given
    // the instant of noon in London, and the zone's name is swapped afterwards.
    const [shifted] = instantsAt(ownZone, instant + zone(instant));
    // The formatter's own zone skips this time, as its clocks go forward.
    if (shifted === undefined) return inAxisZone.format(instant);
    return format
      .format(shifted)
      .replace(zoneNameIn(format, shifted), zoneNameIn(inAxisZone, instant));
  };
}
