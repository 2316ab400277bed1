import { tickStep } from "d3-array";
import { defaultLocale, type Locale } from "../../base/formats/locale.js";
import type { NumberFormat } from "../../base/formats/number.js";
import type { OwnFormat } from "../../base/labels/formatter.js";
import type { Writing } from "../../base/labels/label.js";
import { extensionOf } from "../../base/scales/extension.js";
import { readScale } from "../../base/scales/read.js";
import type { AnyScale } from "../../base/scales/types.js";
import { rowOf, writeWithin, type Row } from "./row.js";
import { withUnits, type UnitSystem } from "./unitScale.js";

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

/** Steps are halves, quarters and so on down to this part of π. Beyond that they are decimal. */
const FINEST_FRACTION = 1 / 16;

function stepOfPi(target: number): number {
  const halved = 2 ** Math.round(Math.log2(target));
  return halved >= FINEST_FRACTION && halved <= 2 ? halved : tickStep(0, target, 1);
}

/** Writes multiples of π as fractions if all in the row are simple ones, and else as "0.32π". */
function piFormat(row: Row, locale: Locale): NumberFormat {
  const areFractions = row.amounts.every(partsOfPi);
  return (multiple) => {
    const tolerance = row.toleranceAt(multiple);
    const whole = Math.round(multiple);
    if (Math.abs(multiple - whole) <= tolerance) return writePiFraction(locale, whole);
    if (areFractions && partsOfPi(multiple)) return writePiFraction(locale, multiple);
    return `${writeWithin(locale, multiple, tolerance)}π`;
  };
}

const RADIANS: UnitSystem = {
  name: "pi",
  factor: /* @__PURE__ */ (() => 1 / Math.PI)(),
  stepNear: stepOfPi,
  format: piFormat,
};

/** Makes an axis step and write in multiples of π. A log or broken scale keeps its own ticks. */
function inPi(writing: Writing): Writing {
  const { scale, temporal } = writing;
  if (scale.discrete || temporal || !scale.source.copy) return writing;
  const source = withUnits(scale.source.copy(), RADIANS) as unknown as AnyScale;
  const units = extensionOf(source);
  const hasOwnSteps = scale.type !== "linear" || scale.extension.ticks;
  const extension = { ...scale.extension, ...(hasOwnSteps ? { format: units.format } : units) };
  return {
    ...writing,
    format: undefined,
    scale: { ...(hasOwnSteps ? scale : readScale(source)), extension },
  };
}

function writePi(value: unknown): string {
  const multiple = Number(value) / Math.PI;
  return isFinite(multiple) ? piFormat(rowOf([multiple], 1), defaultLocale)(multiple) : "";
}

/** A `format` that writes π/2, π and 3π/2, and has the axis take such steps. */
export function formatPi(): (value: number | { valueOf(): number }) => string {
  // Every call returns the same function, so `format={formatPi()}` causes no new layout.
  return Object.assign(writePi, { changeAxis: inPi } satisfies OwnFormat);
}
