import { least, tickStep } from "d3-array";
import { lookUp } from "../../shared/errors.js";
import { DURATIONS, type Unit } from "../../time/intervals.js";
import { durationFormat } from "./durationFormat.js";
import {
  createUnitScale,
  type UnitScale,
  type UnitScaleArguments,
  type UnitSystem,
} from "./unitScale.js";

export interface DurationOptions {
  /** What the domain counts. @default "millisecond" */
  unit?: "millisecond" | "second";
}

const FACTORS = { millisecond: 1, second: 1000 };

/** The steps of a clock. Shorter ones are decimal in milliseconds, and longer ones in weeks. */
const CLOCK_STEPS: [Unit, number[]][] = [
  ["second", [1, 2, 5, 10, 15, 30]],
  ["minute", [1, 2, 5, 10, 15, 30]],
  ["hour", [1, 2, 3, 6, 12]],
  ["day", [1, 2]],
  ["week", [1]],
];

function clockStep(target: number): number {
  const { second, week } = DURATIONS;
  if (target < second) return tickStep(0, target, 1);
  if (target > week) return week * tickStep(0, target / week, 1);
  const steps = CLOCK_STEPS.flatMap(([unit, counts]) =>
    counts.map((count) => count * DURATIONS[unit]),
  );
  return least(steps, (step) => Math.abs(Math.log(step / target))) ?? NaN;
}

const durationSystem = ({ unit = "millisecond" }: DurationOptions): UnitSystem => ({
  name: unit,
  factor: lookUp(FACTORS, unit, "unit", "unit"),
  stepNear: clockStep,
  format: durationFormat,
});

/** A linear scale of milliseconds, with the steps and labels of a clock: 30 min, 1 h, 1 h 30 min. */
export function scaleDuration(...given: UnitScaleArguments<DurationOptions>): UnitScale {
  return createUnitScale(given, durationSystem);
}
