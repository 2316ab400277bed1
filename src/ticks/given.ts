import { LATEST_TIME, type ScaleInfo } from "../scales/read.js";
import { checkLimit, MAX_TICKS } from "../shared/limits.js";
import { readValue } from "./readers.js";
import { leastGap, type TickSource } from "./source.js";

function canShow({ discrete, type, extension }: ScaleInfo, value: unknown): boolean {
  const bound = type === "time" ? LATEST_TIME : Number.MAX_VALUE;
  return discrete || (Math.abs(Number(value)) <= bound && !extension.hides?.(Number(value)));
}

/** The user's values that fall in the range, in its order. */
export function givenValues(source: TickSource, values: unknown[]): unknown[] {
  const { scale } = source;
  const [low, high] = [Math.floor(scale.low), Math.ceil(scale.high)];
  const direction = scale.start > scale.end ? -1 : 1;
  checkLimit("values", values, values.length, MAX_TICKS, "ticks");
  return values
    .map((given) => readValue(source, given, "values"))
    .filter((value) => canShow(scale, value))
    .map((value) => ({ value, pixel: scale.position(value) }))
    .filter(({ pixel }) => pixel >= low && pixel <= high)
    .sort((a, b) => direction * (a.pixel - b.pixel))
    .map(({ value }) => value);
}

/** Leaves out each value that is nearer than `minStep` to the last one that stays. */
export function stepApart(source: TickSource, values: unknown[], minStep: number): unknown[] {
  if (!minStep || source.scale.discrete) return values;
  const kept: unknown[] = [];
  for (const value of values) {
    const gap = Math.abs(Number(value) - Number(kept.at(-1)));
    if (!(gap < leastGap(source, minStep))) kept.push(value);
  }
  return kept;
}

/** Vega's way to keep to a count: every second value goes, until they are few enough or only the ends are left. */
export function halved(values: unknown[], count: number): unknown[] {
  if (!(count > 0) || values.length < 2) return values;
  let kept = values;
  while (kept.length > count && kept.length >= 3) kept = kept.filter((_, i) => i % 2 === 0);
  return kept.length < 3 ? [values[0], values.at(-1)] : kept;
}
