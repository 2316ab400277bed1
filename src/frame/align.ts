import { ROOMY, wordingsOf } from "../labels/wordings.js";
import { layoutWith } from "../layout/axis.js";
import { stated } from "../layout/fit/choices.js";
import type { Environment, InternalProps } from "../layout/internalProps.js";
import { prepareAxis } from "../layout/prepare.js";
import type { TickValues } from "../scales/extension.js";
import { isCountable, isDescending, readScale, type ScaleInfo } from "../scales/read.js";
import { AxisError, warnOnce } from "../shared/errors.js";
import { gapsOf, smallest, toFinite } from "../shared/numbers.js";
import { isObject } from "../shared/objects.js";
import { stepApart } from "../ticks/given.js";
import { power } from "../ticks/powers.js";
import { inDomainOrder } from "../ticks/source.js";
import { propsFor, type Pass } from "./axisRoom.js";
import type { FrameLayout } from "./options.js";
import { alignerOf, type PlannedAxis } from "./plan.js";

/** The leading digits of steps. The `SPARE` ones stand in where the next round step would squash the marks, or a format cannot state it. */
const STEPS = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8];
const SPARE = [1.5, 3, 4, 6, 8];

/** A round step may be this many times the least one. */
const MOST_ROUNDING = 1.5;
/** To suit a format, the step may grow by this factor. Beyond it the marks would be squashed, and some ticks are left out instead. */
const MOST_WIDENING = 2.5;
const EPSILON = 1e-9;

const tidy = (value: number): number => +value.toPrecision(14) + 0;

/** The other axis's ticks, counted in its steps from its zero or else its first tick, toward this scale's maximum. */
interface Rungs {
  /** Where this scale's ends are. */
  low: number;
  high: number;
  ticks: number[];
  sharesZero: boolean;
}

/** A domain whose round values fall on the rungs. */
interface Alignment {
  step: number;
  spare: boolean;
  ends: number[];
  values: number[];
}

function rungsOf(own: ScaleInfo, other: ScaleInfo, pixels: number[], pitch: number): Rungs {
  const [minPixel, maxPixel] = isDescending(own) ? [own.end, own.start] : [own.start, own.end];
  const hasZero = other.min <= 0 && other.max >= 0;
  const anchor = hasZero ? other.position(0) : pixels[0];
  const stepsTo = (pixel: number): number =>
    +(((pixel - anchor) / pitch) * Math.sign(maxPixel - minPixel)).toFixed(9);
  const [low, high] = [stepsTo(minPixel), stepsTo(maxPixel)];
  const sharesZero = hasZero && (own.min >= 0 || low < 0) && (own.max <= 0 || high > 0);
  if (hasZero && !sharesZero) {
    warnOnce(
      "`alignTo` lines up the ticks but not the zeros: the other scale has no room on one side of zero. Widen its domain.",
    );
  }
  return { low, high, ticks: pixels.map(stepsTo), sharesZero };
}

/** The span of the narrowest domain that holds the data on these rungs. */
function leastSpan({ min, max }: ScaleInfo, { low, high, sharesZero }: Rungs): number {
  return sharesZero ? Math.max(max / high || 0, min / low || 0) * (high - low) : max - min;
}

/** The round steps from about `least` up: the scale's own, such as 256 MiB, or else decimal ones. */
function* stepsFrom(
  { extension: { stepNear } }: ScaleInfo,
  least: number,
): Generator<Pick<Alignment, "step" | "spare">> {
  for (
    let exponent = Math.floor(Math.log10(least));
    power(10, exponent + 1) < Infinity;
    exponent++
  ) {
    for (const digits of STEPS) {
      const step = power(10, exponent, digits);
      yield stepNear
        ? { step: stepNear(step), spare: false }
        : { step, spare: SPARE.includes(digits) };
    }
  }
}

/** The alignments that hold the data, from the finest step up. */
function* alignments(own: ScaleInfo, rungs: Rungs): Generator<Alignment> {
  const { min, max } = own;
  const { low, high, ticks, sharesZero } = rungs;
  const needed = leastSpan(own, rungs) / (high - low);
  const least = isCountable({ min: 0, max: needed }) ? needed : Math.abs(max) / 10 || 1;
  for (const { step, spare } of stepsFrom(own, least)) {
    const shift = sharesZero ? 0 : Math.floor(min / step - low + EPSILON);
    const valueAt = (steps: number): number => tidy((steps + shift) * step);
    if (step < least * (1 - EPSILON) || valueAt(high) < tidy(max)) continue;
    const ends = [Math.min(min, valueAt(low)), Math.max(max, valueAt(high))];
    yield { step, spare, ends, values: ticks.map(valueAt) };
  }
}

/** The alignments worth trying, the best first. */
function preferred(own: ScaleInfo, rungs: Rungs): Alignment[] {
  const found: Alignment[] = [];
  for (const alignment of alignments(own, rungs)) {
    if (found.length && alignment.step > MOST_WIDENING * found[0].step) break;
    found.push(alignment);
  }
  const isSnug = ({ spare, ends: [from, to] }: Alignment): boolean =>
    !spare && to - from <= MOST_ROUNDING * leastSpan(own, rungs);
  return [...found.filter(isSnug), ...found.filter((alignment) => !isSnug(alignment))];
}

const isPlainLinear = ({ type, domain, extension }: ScaleInfo): boolean =>
  type === "linear" && domain.length <= 2 && !extension.breaks;

/** The values that an axis can label truly. */
function labelable(
  props: InternalProps,
  environment: Environment | undefined,
  values: number[],
): unknown[] {
  const { writing, styling } = prepareAxis({ ...props, fit: true }, environment);
  const ticks = { values: stepApart(writing, values, toFinite(styling.options.tickMinStep)) };
  const [wording] = wordingsOf(writing, ROOMY);
  return stated(ticks, wording).values;
}

/**
 * If a scale is aligned to another, widens its domain until round values fall on the pixels of the
 * other's ticks, and gives those values. `placed` is the axes that are laid out so far.
 */
export function alignedTicks(
  pass: Pass,
  name: string,
  placed: FrameLayout["axes"],
): TickValues | undefined {
  const { axes, firstAxes, environment } = pass.plan;
  const axis = alignerOf(axes, name);
  const target = axis && firstAxes.get(axis.entry.alignTo as string);
  if (!axis || !target) return undefined;
  const scale = pass.scales[name];
  const [own, other] = [readScale(scale), readScale(pass.scales[target.entry.scale])];
  if (!isPlainLinear(own) || !isPlainLinear(other))
    throw new AxisError("alignTo", target.entry.scale, "Both scales must be plain linear ones.");

  // End labels stand off the round ticks, which are the ones to share.
  const { props } = placed[target.index];
  const fit = isObject(props.fit) ? { ...props.fit, keepEnds: false } : props.fit;
  const pixels = layoutWith({ ...props, fit, ticks: true }, environment).ticks.map(({ datum }) =>
    other.position(datum.value),
  );
  const pitch = smallest(gapsOf(pixels), Number);
  if (!(pitch > 0 && pitch < Infinity && own.max - own.min < 1e300)) return undefined;

  function adopt({ ends, values }: Alignment): unknown[] {
    scale.domain(inDomainOrder(own, ends));
    return labelable(propsFor(pass, axis as PlannedAxis, scale), environment, values);
  }

  const choices = preferred(own, rungsOf(own, other, pixels, pitch));
  const chosen =
    choices.find((choice) => adopt(choice).length === choice.values.length) ?? choices[0];
  if (!chosen) return undefined;
  const some = adopt(chosen);
  return { values: some.length > 1 ? some : chosen.values };
}
