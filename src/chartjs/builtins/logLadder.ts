import { power } from "../../ticks/powers.js";
import type { ScaleTick } from "../chart/scaleTick.js";
import type { Limits, UserBounds } from "../data/dataLimits.js";
import { exponentOf, isPowerOfTen, TRUSTED_DIGITS, WIDEST_SUBDIVIDED } from "./logTicks.js";

/** The first rungs divide the span into at least this many steps. */
const LEAST_STEPS = 10;
/** Limits that are closer than this share of their size leave too few digits for the rungs. */
const LEAST_SPAN_SHARE = 1e-9;

/** The exponent of the first step. */
function firstExponent({ min, max }: Limits): number {
  const stepsAt = (exponent: number): number => {
    const step = power(10, exponent);
    return Math.ceil(max / step) - Math.floor(min / step);
  };
  let exponent = exponentOf(max - min);
  if (stepsAt(exponent) > LEAST_STEPS) exponent++;
  while (stepsAt(exponent) < LEAST_STEPS) exponent--;
  return Math.min(exponent, exponentOf(min));
}

export const hasLadder = ({ min, max }: Limits): boolean =>
  min > 0 &&
  max - min > LEAST_SPAN_SHARE * max &&
  max / min <= WIDEST_SUBDIVIDED &&
  isFinite(10 * max);

/** Rungs count 1 to 10 and then 15, and go on from 2 with a step ten times as long. */
function nextRung(significand: number, exponent: number): [significand: number, exponent: number] {
  if (significand < 10) return [significand + 1, exponent];
  return significand === 10 ? [15, exponent] : [2, exponent + 1];
}

/** The ticks that Chart.js builds, ascending: from the rung at or below `min` to that at or above `max`, or the user's bounds. */
export function logLadder(limits: Limits, { minDefined, maxDefined }: UserBounds): ScaleTick[] {
  const { min, max } = limits;
  const trusted = (value: number): number => +value.toPrecision(TRUSTED_DIGITS);
  let exponent = firstExponent(limits);
  const step = power(10, exponent);
  // Steps that are finer than the first digit of `min` count from the round value below it.
  const steps = Math.floor(trusted(min / step));
  let significand = steps % 10;
  const origin = (steps - significand) * step;

  const rung = (): number => trusted(origin + power(10, exponent, significand));
  const tickAt = (value: number): ScaleTick => ({ value, major: isPowerOfTen(value), significand });
  const ticks: ScaleTick[] = [];
  let value = minDefined ? min : rung();
  while (value < max) {
    ticks.push(tickAt(value));
    [significand, exponent] = nextRung(significand, exponent);
    value = rung();
  }
  return [...ticks, tickAt(maxDefined ? max : value)];
}
