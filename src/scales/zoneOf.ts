import { localZone, utcZone, type Zone } from "../time/zone.js";
import type { AnyScale } from "./shape.js";

/** A winter, a summer and a time before standard zones. At one of them, every zone differs from UTC. */
const PROBES = [Date.UTC(2020, 0), Date.UTC(2020, 6), Date.UTC(1800, 0)];

const offsetIn = (scale: AnyScale | undefined, time: number): string | undefined =>
  /^[-+]\d{4}/.exec(`${scale?.tickFormat?.(1, "%Z")(new Date(time))}`)?.[0];

/** The zone of a time scale. Only its formatter can tell a UTC scale from a local one. */
export function zoneOf(scale: AnyScale): Zone {
  const probe = PROBES.find((time) => new Date(time).getTimezoneOffset());
  if (probe === undefined) return utcZone;
  // A formatter of the user's may ignore the specifier. A copy has d3's again.
  const offset = offsetIn(scale, probe) ?? offsetIn(scale.copy?.(), probe);
  return offset === "+0000" ? utcZone : localZone;
}
