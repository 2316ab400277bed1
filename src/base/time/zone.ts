import { cached } from "../cache.js";
import { AxisError } from "../errors.js";

// Time zones. Calendar arithmetic is done on "wall times", whose days all last 24 hours, and the
// results are turned back into instants. So one piece of code serves UTC, local time and any zone.

/**
 * A time zone, as the milliseconds that its clocks are ahead of UTC at an instant.
 * Adding them gives the "wall time": a number that reads, in UTC, as the zone's clocks do.
 */
export type Zone = (instant: number) => number;

export const SECOND = 1e3;
export const MINUTE = 6e4;
export const HOUR = 36e5;
export const DAY = 864e5;

export const utcZone: Zone = () => 0;

export const localZone: Zone = (instant) => {
  const date = new Date(instant);
  // Before standard zones, offsets had seconds (New York's was -4:56:02). This call may drop them.
  return Math.trunc(-date.getTimezoneOffset()) * MINUTE + leftoverSeconds(date) * SECOND;
};

function leftoverSeconds(date: Date): number {
  const seconds = (date.getSeconds() - date.getUTCSeconds() + 60) % 60;
  return seconds && date.getTimezoneOffset() > 0 ? seconds - 60 : seconds;
}

/** An offset as `Intl` writes it: "GMT", "GMT+05:30" or "GMT-00:01:15". */
const LONG_OFFSET = /GMT(?:(.)(\d+):(\d+):?(\d+)?)?/;

/** The zone of an IANA name, such as "Europe/Paris". */
export const namedZone = /* @__PURE__ */ cached(50, (timeZone: string): Zone => {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    throw new AxisError("timeZone", timeZone, 'Use an IANA name such as "Europe/Paris".');
  }
  return cached(1000, (instant) => {
    if (isNaN(+new Date(instant))) return 0;
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      LONG_OFFSET.exec(format.format(instant)) ?? [];
    const size = +hours * HOUR + +minutes * MINUTE + +seconds * SECOND;
    return size && sign !== "+" ? -size : size;
  });
});

/** A date whose UTC fields show what the zone's clocks do at an instant. */
export const toWall = (zone: Zone, instant: number): Date => new Date(instant + zone(instant));

/**
 * The instants at which a zone's clocks show `wall`: none when they skip it, two when they repeat
 * it.
 */
export function instantsAt(zone: Zone, wall: number): number[] {
  const before = zone(wall - DAY);
  const after = zone(wall + DAY);
  return before === after
    ? [wall - before]
    : [wall - before, wall - after].filter((time) => time + zone(time) === wall);
}

/**
 * The first instant at which the clocks show `wall`, or would have, had they not jumped over it.
 */
export const fromWall = (zone: Zone, wall: number): number =>
  instantsAt(zone, wall)[0] ?? wall - zone(wall - DAY);

/** An offset as ISO 8601 writes it, such as "+0530". */
export function formatOffset(offset: number): string {
  const sign = offset < 0 ? "-" : "+";
  const [, clock] = new Date(Math.abs(offset)).toISOString().split("T");
  const [hours, minutes] = clock.split(":");
  return sign + hours + minutes;
}
