import { plainLabel } from "../base/mergeOptions.js";
import type { Scale } from "../base/Scale.js";
import type { ScaleTick } from "../chart/scaleTick.js";
import { writeTick, writeValue } from "./numberLabels.js";

/** The significands that Chart.js labels on a logarithmic scale, and the share of its ticks past which it labels all. */
const LABELLED_SIGNIFICANDS = [1, 2, 3, 5, 10, 15];
const ALL_LABELLED_PAST = 0.8;

/** Whether a value has leading digits that Chart.js labels anywhere on a logarithmic scale. */
export const hasRoundDigits = (value: number, significand?: number): boolean =>
  LABELLED_SIGNIFICANDS.includes(significand || +value.toExponential().split("e")[0]);

function logarithmic(this: Scale, value: number, index: number, ticks: ScaleTick[]): string {
  const isLabelled =
    !value ||
    hasRoundDigits(value, ticks[index]?.significand) ||
    index > ALL_LABELLED_PAST * ticks.length;
  return isLabelled ? writeValue(this, value) : "";
}

/** Chart.js's ready-made functions for `ticks.callback`. */
export const Ticks = { formatters: { values: plainLabel, numeric: writeTick, logarithmic } };
