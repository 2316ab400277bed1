import { significand } from "../../format/number.js";
import type { Formatter, Writing } from "../../labels/label.js";
import { probe } from "../../labels/truth.js";
import { warnOnce } from "../../shared/errors.js";
import type { TickChoice } from "./choices.js";

/** A label may stand this share of the axis from the value that it names. */
const SLACK = 0.02;
/** A run of values that are written alike is followed for this many such shares, in this many steps each. */
const SEARCH = { slacks: 25, steps: 4 };

/** Whether the first number in a label has the value's own digits, as "1.5k" has those of 1500. */
const spells = (label: string, value: number): boolean =>
  /[1-9][\d.,]*/.exec(label)?.[0].replace(/\D/g, "").replace(/0+$/, "") === significand(value)[0];

/** Whether a value is neither in the middle of those that are written as it is, nor at an end of them. */
function isOffItsLabel(
  { scale }: Writing,
  write: Formatter,
  value: number,
  index: number,
): boolean {
  const label = probe(write, value, index) ?? "";
  if (!/\d/.test(label) || !value || spells(label, value)) return false;
  const step = (SLACK * (scale.max - scale.min)) / SEARCH.steps;
  const most = SEARCH.slacks * SEARCH.steps;
  const [below, above] = [-step, step].map((move) => {
    let steps = 0;
    while (steps < most && probe(write, value + (steps + 1) * move, index) === label) steps++;
    return steps;
  });
  const isInside = Math.min(below, above) > 0 && Math.max(below, above) < most;
  return isInside && Math.abs(above - below) / 2 > SEARCH.steps;
}

/** Warns of a `format` that rounds to steps of its own, which round ticks do not fall on. For development only. */
export function checkRounding(writing: Writing, choice: TickChoice | undefined): void {
  const { values = [], chosen } = choice?.labelled ?? {};
  const { format, temporal, scale } = writing;
  if (typeof format !== "function" || "axiskit" in format || temporal || scale.type !== "linear")
    return;
  const isOff = (value: unknown, i: number): boolean =>
    !chosen?.has(value) && isOffItsLabel(writing, format as Formatter, value as number, i);
  if (values.some(isOff))
    warnOnce(
      "`format` rounds to steps of its own, so a label names a value that is not at its tick. Give that step as `tickStep`, or for multiples of π use formatPi().",
    );
}
