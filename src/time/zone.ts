import { cached } from "../shared/cache.js";
import { AxisError } from "../shared/errors.js";

/**
 * A time zone, as the milliseconds that its clocks are ahead of UTC at an instant.
 * Adding them gives the "wall time": a number that reads, in UTC, as the zone's clocks do.
 */
export type Zone = (instant: number) => number;

export const DAY = 864e5;

export const utcZone: Zone = () => 0;

export const localZone: Zone = (instant) => {
  const date = new Date(instant);
  // getTimezoneOffset drops the seconds of old local mean times.
  return Math.trunc(-date.getTimezoneOffset()) * 6e4 + leftoverSeconds(date) * 1e3;
};

function leftoverSeconds(date: Date): number {
  const seconds = (date.getSeconds() - date.getUTCSeconds() + 60) % 60;
  return seconds && date.getTimezoneOffset() > 0 ? seconds - 60 : seconds;
}

export const namedZone = cached(50, (timeZone: string): Zone => {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    throw new AxisError("timeZone", timeZone, 'Use an IANA name such as "Europe/Paris".');
  }
  return cached(1000, (instant) => {
    if (isNaN(+new Date(instant))) return 0;
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(?:(.)(\d+):(\d+):?(\d+)?)?/.exec(format.format(instant)) ?? [];
    return (sign === "+" ? 1e3 : -1e3) * (+hours * 3600 + +minutes * 60 + +seconds) || 0;
  });
});

export const toWall = (zone: Zone, instant: number): Date => new Date(instant + zone(instant));

/** The instants at which a zone's clocks show `wall`: none when they skip it, two when they repeat it. */
export function instantsAt(zone: Zone, wall: number): number[] {
  const before = zone(wall - DAY);
  const after = zone(wall + DAY);
  return before === after
    ? [wall - before]
    : [wall - before, wall - after].filter((time) => time + zone(time) === wall);
}

/** The first instant at which the clocks show `wall`, or would have, had they not jumped over it. */
export const fromWall = (zone: Zone, wall: number): number =>
  instantsAt(zone, wall)[0] ?? wall - zone(wall - DAY);

/** An offset as ISO 8601 writes it, such as "+0530". */
export function formatOffset(offset: number): string {
  return (
    (offset < 0 ? "-" : "+") +
    new Date(Math.abs(offset)).toISOString().slice(11, 16).replace(":", "")
  );
}
