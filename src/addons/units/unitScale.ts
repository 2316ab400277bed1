import { range } from "d3-array";
import { scaleLinear } from "d3-scale";
import { MAX_TICKS } from "../../base/errors.js";
import { defaultLocale, type Locale } from "../../base/formats/locale.js";
import type { NumberFormat } from "../../base/formats/number.js";
import { EXTENSION_VERSION, type ScaleExtension } from "../../base/scales/extension.js";
import { isCountable, limitsOf, type ScaleInfo } from "../../base/scales/read.js";
import { USUAL_COUNT, type AnyScale, type ContinuousScale } from "../../base/scales/types.js";
import { subdivide } from "../../base/ticks/minor.js";
import { isEven } from "../../base/ticks/thin.js";
import { rowOf, rowOfOne, type Row } from "./row.js";

// What `scaleBytes`, `scaleDuration` and `formatPi` share: a linear scale whose steps and labels
// come from a system of units.

/** Minor ticks are sought that divide a major step into about this many parts. */
const PARTS = [6, 5, 4, 3, 2];

/**
 * The sets of minor ticks that include all the ascending `majors`. `ticksAt` gives the scale's own
 * ticks near a step.
 */
function ownDivisions(majors: number[], ticksAt: (step: number) => number[]): number[][] {
  const dividing = PARTS.map((parts) => ticksAt((majors[1] - majors[0]) / parts)).filter(
    (values) => values.length > majors.length && majors.every((major) => values.includes(major)),
  );
  // If the user's `tickStep` is not a multiple of any of the scale's steps, just halve it.
  return dividing.length || !isEven(majors) ? dividing : [subdivide(majors, 2)];
}

/** A linear scale whose ticks and labels follow a system of units. */
export interface UnitScale extends ContinuousScale<number> {
  /** Widens the domain to whole steps. */
  nice(count?: number): this;
  rangeRound(pixels: Iterable<number>): this;
  clamp(): boolean;
  clamp(clamp: boolean): this;
  unknown(): unknown;
  unknown(value: number | undefined): this;
}

/** As in d3, a list that comes alone is the range. The options go last. */
export type UnitScaleArguments<Options> =
  | [options?: Options]
  | [range: Iterable<number>, options?: Options]
  | [domain: Iterable<number>, range: Iterable<number>, options?: Options];

/** A system of units. Its amounts are in its own base unit, such as the byte. */
export interface UnitSystem {
  name: string;
  /** How many base units there are in one of the domain's. */
  factor: number;
  /** The round step that is nearest to `target`. */
  stepNear(target: number): number;
  /** Makes the format for the amounts of a row. */
  format(row: Row, locale: Locale): NumberFormat;
}

export interface UnitExtension extends ScaleExtension {
  /** The round step that is nearest to `target`. */
  stepNear?(target: number): number;
  /** The round values from `min` to `max`, about `target` apart. */
  ticksBetween?(min: number, max: number, target: number): number[];
}

/**
 * A value that misses a step by less than this share of it is on it, but for floating-point error.
 */
const STEP_NOISE = 1e-9;
/** An amount that is less than this share of a step is zero, but for floating-point error. */
const ZERO_NOISE = 1e-14;
/**
 * Widening a domain can lengthen its step, which widens it again. As in d3, this is tried only so
 * many times.
 */
const NICE_ROUNDS = 10;

/**
 * Converts a number of steps to the domain's units. Dividing by the inverse of a small step keeps
 * decimals exact: 3 / 10 is 0.3, where 3 * 0.1 is not.
 */
function valueOf({ factor }: UnitSystem, steps: number, step: number): number {
  const value = step < 1 ? steps / (Math.round(1 / step) * factor) : (steps * step) / factor;
  return value + 0;
}

function stepsBetween(system: UnitSystem, min: number, max: number, target: number): number[] {
  const step = system.stepNear(target * system.factor);
  const first = Math.ceil((min * system.factor) / step - STEP_NOISE);
  const last = Math.floor((max * system.factor) / step + STEP_NOISE);
  if (!(last - first < 2 * MAX_TICKS)) return [];
  const values = range(last - first + 1).map((i) => valueOf(system, first + i, step));
  // Far from zero, neighbouring steps can be the same number.
  return [...new Set(values)];
}

function widened(system: UnitSystem, limits: number[], count: number): number[] {
  let [min, max] = limits;
  let previous: number | undefined;
  for (let round = 0; round < NICE_ROUNDS; round++) {
    const step = system.stepNear(((max - min) * system.factor) / count);
    if (step === previous) return [min, max];
    previous = step;
    min = valueOf(system, Math.floor((limits[0] * system.factor) / step + STEP_NOISE), step);
    max = valueOf(system, Math.ceil((limits[1] * system.factor) / step - STEP_NOISE), step);
  }
  return limits;
}

/** Replaces a linear scale's ticks, labels and `nice` with those of a system of units. */
export function withUnits(scale: AnyScale, system: UnitSystem): UnitScale {
  const { copy, tickFormat } = scale as Required<AnyScale>;
  const limits = (): Pick<ScaleInfo, "min" | "max"> => limitsOf("linear", scale.domain());
  const inOrder = (values: number[]): number[] =>
    Number(scale.domain()[0]) > limits().min ? values.reverse() : values;

  function ticks(count = USUAL_COUNT): number[] {
    const { min, max } = limits();
    if (!(count > 0 && min <= max)) return [];
    if (!isCountable({ min, max })) return inOrder([...new Set([min, max])]);
    return inOrder(stepsBetween(system, min, max, (max - min) / count));
  }

  function format(values: number[], locale: Locale, resolution?: number): NumberFormat {
    const { min, max } = limits();
    const amounts = values.map((value) => value * system.factor);
    const row = resolution
      ? rowOfOne(amounts[0], resolution * system.factor)
      : rowOf(amounts, (max - min) * system.factor);
    const write = system.format(row, locale);
    return (value) => {
      const amount = value * system.factor;
      if (!isFinite(amount)) return "";
      return write(
        Math.abs(amount) < ZERO_NOISE * Math.min(row.step, row.gapAt(amount)) ? 0 : amount,
      );
    };
  }

  function nice(count = USUAL_COUNT): AnyScale {
    const { min, max } = limits();
    if (!(count > 0 && isCountable({ min, max }))) return scale;
    const [first, last] = inOrder(widened(system, [min, max], count));
    return scale.domain([first, ...scale.domain().slice(1, -1), last]);
  }

  const extension: UnitExtension = {
    version: EXTENSION_VERSION,
    key: system.name,
    ticks: (count) => ({ values: ticks(count) }),
    stepNear: (target) => valueOf(system, 1, system.stepNear(target * system.factor)),
    ticksBetween: (min, max, target) => stepsBetween(system, min, max, target),
    divide: (majors) => ownDivisions(majors, (step) => ticks((limits().max - limits().min) / step)),
    format,
  };
  return Object.assign(scale, {
    axiskit: extension,
    ticks,
    nice,
    tickFormat: (count?: number, specifier?: string) =>
      specifier ? tickFormat(count, specifier) : format(ticks(count), defaultLocale),
    copy: () => withUnits(copy(), system),
  }) as unknown as UnitScale;
}

const isList = (value: unknown): value is Iterable<number> => Symbol.iterator in Object(value);

export function createUnitScale<Options extends object>(
  given: UnitScaleArguments<Options>,
  systemFor: (options: Partial<Options>) => UnitSystem,
): UnitScale {
  const [first, second] = given;
  const scale = scaleLinear();
  if (isList(second)) scale.range(second);
  if (isList(first)) scale[isList(second) ? "domain" : "range"](first);
  const options = given.find((each) => each && !isList(each)) ?? {};
  return withUnits(scale as unknown as AnyScale, systemFor(options));
}
