import type { Locale } from "../../base/formats/locale.js";

/** Fractions of π are written with up to this denominator. */
const MOST_PARTS = 24;
const NOISE = 1e-9;

/** The least denominator of a multiple of π, if it is a simple fraction. */
export function partsOfPi(multiple: number): number | undefined {
  for (let parts = 1; parts <= MOST_PARTS; parts++)
    if (Math.abs(multiple * parts - Math.round(multiple * parts)) < NOISE) return parts;
  return undefined;
}

/** A multiple of π that is a simple fraction, as "π/2", "−π" or "3π/4". */
export function writePiFraction(locale: Locale, multiple: number): string {
  const parts = partsOfPi(multiple) ?? 1;
  const count = Math.round(multiple * parts) + 0;
  const whole = locale.number(",d");
  if (!count) return whole(0);
  const times = Math.abs(count) === 1 ? whole(count).replace(whole(1), "") : whole(count);
  return parts > 1 ? `${times}π/${whole(parts)}` : `${times}π`;
}
