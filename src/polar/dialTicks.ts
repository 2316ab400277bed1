import { least, range } from "d3-array";
import type { TickChoice, TickChoices } from "../layout/fit/choices.js";
import type { TickValues } from "../scales/extension.js";
import { isCountable, type ScaleInfo } from "../scales/read.js";
import { gapsOf, lowMedian } from "../shared/numbers.js";
import { roundTicksOf, type RoundTicks } from "../ticks/round.js";
import { inDomainOrder, type TickSource } from "../ticks/source.js";
import { SAME_ANGLE } from "./dial.js";

const DEGREES = [1, 2, 5, 10, 15, 30, 45, 90, 180];
const HOURS = [1, 2, 3, 6, 12];

/** The steps of spans that people read as a compass or a clock. */
const STEPS_BY_SPAN: Record<number, number[] | undefined> = {
  12: HOURS,
  24: HOURS,
  60: [1, 5, 10, 15, 30],
  90: DEGREES,
  180: DEGREES,
  270: DEGREES,
  360: DEGREES,
};

/** A step that divides the span is taken up to this factor from the wanted one. */
const FARTHEST = 2;
const ROUNDING = 1e-9;
/** Radians are divided into these parts of π. A domain may miss π by this share, as 3.14 does. */
const PARTS_OF_PI = [1, 2, 4, 6, 12];
const PI_SLACK = 1e-3;
/** A gap across the seam is a sliver below this share of the others. */
const SLIVER = 0.5;

function decimalSteps(wanted: number): number[] {
  const power = 10 ** Math.floor(Math.log10(wanted));
  return [0.5, 1, 2, 2.5, 5, 10, 20]
    .map((multiple) => multiple * power)
    .filter((step) => step !== 2.5 * power || Number.isInteger(step));
}

const isMultiple = (value: number, step: number): boolean =>
  Math.abs(value / step - Math.round(value / step)) < ROUNDING;

/** The ends of a domain in halves of π, if it is one of radians. */
export function halvesOfPi({ scale, temporal }: TickSource): number[] | undefined {
  const ends = [scale.min, scale.max].map((end) => (2 * end) / Math.PI);
  const halves = ends.map(Math.round);
  const isNear = ends.every((end, i) => Math.abs(end - halves[i]) <= PI_SLACK * Math.abs(end));
  const span = halves[1] - halves[0];
  const isTurn = span >= 1 && span <= 4 && Math.abs(halves[0]) <= 4;
  return isNear && isTurn && !temporal && scale.type === "linear" ? halves : undefined;
}

/** Even parts of the turn. No format can state them exactly, so they count as the user's own. */
function radianTicks(scale: ScaleInfo, [first, last]: number[], count: number): TickValues {
  const stepsOf = (parts: number): number => ((last - first) * parts) / 2;
  const dividing = PARTS_OF_PI.filter((parts) => parts > 1 || !(first % 2 || last % 2));
  const parts = least(dividing, (each) => Math.abs(Math.log(stepsOf(each) / count))) ?? 2;
  const numbers = range(stepsOf(parts) + 1).map(
    (i) => (((first * parts) / 2 + i) / parts) * Math.PI,
  );
  return { values: inDomainOrder(scale, numbers), chosen: new Set(numbers) };
}

/**
 * Round values whose step divides the dial, so that it is even across the seam of a full turn and
 * meets both ends of an arc. `span` is what the whole dial stands for.
 */
export function dialTicks(
  source: TickSource,
  span = source.scale.max - source.scale.min,
): RoundTicks {
  const { scale, temporal } = source;
  const { min, max } = scale;
  const halves = halvesOfPi(source);
  if (halves) return (count) => radianTicks(scale, halves, count);
  const usual = roundTicksOf(source);
  const isEvenScale = scale.type === "linear" || scale.discrete;
  if (temporal || !isEvenScale || scale.extension.ticks || !isCountable(scale)) return usual;
  return (count) => {
    const wanted = span / count;
    const factorOff = (step: number): number => Math.max(step / wanted, wanted / step);
    const dividing = (STEPS_BY_SPAN[span] ?? decimalSteps(wanted)).filter(
      (step) => isMultiple(span, step) && isMultiple(min, step) && factorOff(step) <= FARTHEST,
    );
    const step = least(dividing, factorOff);
    if (!step) return usual(count);
    const first = Math.round(min / step);
    const numbers = range(Math.floor((max - min) / step + ROUNDING) + 1).map(
      (i) => +((first + i) * step).toPrecision(15),
    );
    return { values: inDomainOrder(scale, numbers), count: span / step };
  };
}

/** The choices of a full turn, where a tick at the end gives way to one at the start. So does one that would leave a sliver, unless it is fixed. */
export function withoutSeam(usual: TickChoices, { position, length }: ScaleInfo): TickChoices {
  function doubledIn({ values }: TickValues): number | undefined {
    const pixels = values.map(position);
    const seam = length - pixels[pixels.length - 1] + pixels[0];
    const sliver = usual.fixed ? 0 : SLIVER * lowMedian(gapsOf(pixels));
    const meets = values.length > 1 && seam < Math.max(sliver, length * SAME_ANGLE);
    return meets ? Number(values.at(-1)) : undefined;
  }
  function* opened(choices: Iterable<TickChoice>): Generator<TickChoice> {
    for (const choice of choices) {
      const doubled = doubledIn(choice.ticks);
      const without = (ticks: TickValues): TickValues => ({
        ...ticks,
        values: ticks.values.filter((value) => Number(value) !== doubled),
      });
      yield { ...choice, ticks: without(choice.ticks), labelled: without(choice.labelled) };
    }
  }
  return {
    ...usual,
    preferred: (wording) => opened(usual.preferred(wording)),
    fallback: (wording) => opened(usual.fallback(wording)),
  };
}
