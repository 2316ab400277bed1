import type { FrameInput, FrameLayout } from "../frame/options.js";
import type { FormatFunction } from "../options/watchFormat.js";
import { findScale, readScale, toValue } from "../scales/read.js";

type Axis = FrameLayout["axes"][number];

/** Between two ticks, where a format with more digits shows them. */
const PROBE_SHARES = [0.37, 0.5];

/** Whether two values are one function, written inline and so made anew in each render. One of our own formats holds more than it writes. */
const isRemade = (last: unknown, next: unknown): boolean =>
  last !== next && typeof last === "function" && !("axiskit" in last) && `${last}` === `${next}`;

/** The values that an axis has written, and some that it might have. */
function valuesToTry({ props, layout }: Axis): unknown[] {
  const scale = readScale(findScale(props.scale, props.scales, "scale"));
  if (scale.discrete) return scale.domain;
  const texts = [...layout.labels, ...(layout.markers?.badges.map(({ text }) => text) ?? [])];
  const drawn = [...texts, ...layout.ticks].map(({ datum }) => datum.value).concat(scale.domain);
  const between = drawn
    .slice(1)
    .flatMap((value, i) =>
      PROBE_SHARES.map((share) => share * Number(value) + (1 - share) * Number(drawn[i])),
    );
  return [...drawn, ...between.map((number) => toValue(scale, number))];
}

function writeTheSame(last: FormatFunction, next: FormatFunction, axis: Axis): boolean {
  try {
    return valuesToTry(axis).every((value, i) => `${last(value, i)}` === `${next(value, i)}`);
  } catch {
    // A format need not expect a value that is no tick. Layout will tell if it fails on one that is.
    return false;
  }
}

/**
 * Whether a frame differs from the `last` one only in inline formats that write what they wrote.
 * `isUnchanged` compares an input with the last one.
 */
export function hasSameLabels(
  input: FrameInput,
  last: { input: FrameInput; layout: FrameLayout },
  isUnchanged: (input: FrameInput) => boolean,
): boolean {
  const lastFormat = (i: number): FormatFunction => last.input.axes[i]?.format as FormatFunction;
  const remade = input.axes.map(({ format }, i) => isRemade(lastFormat(i), format));
  if (!remade.includes(true)) return false;
  const axes = input.axes.map((entry, i) =>
    remade[i] ? { ...entry, format: last.input.axes[i].format } : entry,
  );
  return (
    isUnchanged({ ...input, axes }) &&
    input.axes.every(
      ({ format }, i) =>
        !remade[i] || writeTheSame(lastFormat(i), format as FormatFunction, last.layout.axes[i]),
    )
  );
}
