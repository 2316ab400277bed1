import { tickStep } from "d3-array";
import type { Locale } from "../../base/formats/locale.js";
import type { NumberFormat } from "../../base/formats/number.js";
import { writeWithin, type Row } from "./row.js";
import {
  createUnitScale,
  type UnitScale,
  type UnitScaleArguments,
  type UnitSystem,
} from "./unitScale.js";

export interface BytesOptions {
  /**
   * Count in thousands (kB, MB, GB) with decimal steps, in place of KiB, MiB and GiB.
   * @default false
   */
  decimal?: boolean;
}

interface Prefixes {
  base: number;
  symbols: string[];
  /**
   * A unit is used while steps are at least this share of it. Finer ones read better in the next
   * smaller unit.
   */
  finestShare: number;
}

const BINARY: Prefixes = {
  base: 1024,
  symbols: ["B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB", "ZiB", "YiB"],
  finestShare: 1 / 8,
};

const DECIMAL: Prefixes = {
  base: 1000,
  symbols: ["B", "kB", "MB", "GB", "TB", "PB", "EB", "ZB", "YB"],
  finestShare: 1 / 100,
};

/**
 * A whole number of units is written in that unit, as 1 GiB and not 1,024 MiB, even among fine
 * steps, as long as it is within this many steps of zero.
 */
const WHOLE_UNIT_STEPS = 256;

function bytesFormat(prefixes: Prefixes, row: Row, locale: Locale): NumberFormat {
  const { base, symbols, finestShare } = prefixes;

  function suits(bytes: number, unit: number): boolean {
    const size = Math.abs(bytes);
    const tolerance = row.toleranceAt(bytes);
    if (size < unit - tolerance) return false;
    const step = Math.max(row.step, row.gapAt(bytes));
    const isWhole = Math.abs(size - unit * Math.round(size / unit)) <= tolerance;
    if (isWhole && size <= Math.max(unit, WHOLE_UNIT_STEPS * step) + tolerance) return true;
    const finest = finestShare * unit;
    const isRoundAlone = row.amounts.length === 1 && size % finest === 0;
    return isRoundAlone || step + tolerance >= finest;
  }

  return (bytes) => {
    const rank = Math.max(
      0,
      symbols.findLastIndex((_, exponent) => suits(bytes, base ** exponent)),
    );
    const unit = base ** rank;
    return `${writeWithin(locale, bytes / unit, row.toleranceAt(bytes) / unit)} ${symbols[rank]}`;
  };
}

// A step is never less than a byte.
const binaryStep = (target: number): number => 2 ** Math.max(0, Math.round(Math.log2(target)));
const decimalStep = (target: number): number => tickStep(0, Math.max(1, target), 1);

const bytesSystem = ({ decimal }: BytesOptions): UnitSystem => ({
  name: decimal ? "decimal bytes" : "bytes",
  factor: 1,
  stepNear: decimal ? decimalStep : binaryStep,
  format: (row, locale) => bytesFormat(decimal ? DECIMAL : BINARY, row, locale),
});

/** A linear scale of bytes, with binary steps and labels: 512 MiB, 1 GiB, 1.5 GiB. */
export function scaleBytes(...given: UnitScaleArguments<BytesOptions>): UnitScale {
  return createUnitScale(given, bytesSystem);
}
