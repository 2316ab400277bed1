import { defaultLocale } from "../../format/locale.js";
import { sayValues } from "../../labels/alone.js";
import type { OwnFormat } from "../../labels/formatter.js";
import type { Writing } from "../../labels/label.js";
import { toDigits, writeNumber } from "../../labels/value.js";
import type { AxisExtension } from "../../layout/axisExtension.js";
import type { PreparedAxis } from "../../layout/prepare.js";
import { factorOf, withoutFactor, writeFactor } from "./factor.js";
import { placeFactor } from "./placeFactor.js";

/**
 * The axis with no format, so that a value which stands alone is written whole. Only the steps of a
 * straight axis take the factor out of its labels, since only they can draw it.
 */
function withFactor(given: Writing): Writing {
  const writing = { ...given, format: undefined };
  const factor = factorOf(writing);
  if (!factor) return writing;
  const own: AxisExtension = writing.scale.extension;
  const extension: AxisExtension = {
    ...own,
    prepare(axis, props) {
      own.prepare?.(axis, props);
      axis.writing.numbers = withoutFactor(factor);
    },
    finish(layout, axis) {
      own.finish?.(layout, axis);
      if (!layout.labels.length) return;
      const values = layout.labels.map(({ datum }) => datum.value);
      sayValues(writing, values).forEach((whole, i) => (layout.labels[i].spoken = whole));
      placeFactor(layout, axis as PreparedAxis, writeFactor(factor, writing.locale));
    },
  };
  return { ...writing, scale: { ...writing.scale, extension } };
}

function writeWhole(given: unknown): string {
  const value = Number(given);
  return isFinite(value) ? writeNumber(defaultLocale, value, toDigits(value), false) : "";
}

/** A `format` that writes 2, 4 and 6 with "×10²³" once, or 0.1 and 0.2 with "+1,420,405,751" once, where that saves room. */
export function formatFactor(): (value: number | { valueOf(): number }) => string {
  // Each call gives the same function, so that an axis with one inline is not laid out again.
  return Object.assign(writeWhole, { suit: withFactor } satisfies OwnFormat);
}
