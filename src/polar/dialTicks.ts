import { least, range } from "d3-array";
import type { TickChoice, TickChoices } from "../layout/fit/choices.js";
import type { TickValues } from "../scales/extension.js";
import { isCountable, type ScaleInfo } from "../scales/read.js";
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

function decimalSteps(wanted: number): number[] {
  const power = 10 ** Math.floor(Math.log10(wanted));
  return [0.5, 1, 2, 2.5, 5, 10, 20]
    .map((multiple) => multiple * power)
    .filter((step) => step !== 2.5 * power || Number.isInteger(step));
}

const isMultiple = (value: number, step: number): boolean =>
  Math.abs(value / step - Math.round(value / step)) < ROUNDING;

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

/** The choices of a full turn, where a tick at the end gives way to one at the start. */
export function withoutSeam(usual: TickChoices, { position, length }: ScaleInfo): TickChoices {
  function doubledIn({ values }: TickValues): number | undefined {
    const [first, last] = [values[0], values.at(-1)];
    const meets = values.length > 1 && position(last) - position(first) > length * (1 - SAME_ANGLE);
    return meets ? Number(last) : undefined;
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
