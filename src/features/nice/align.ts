import type { Environment, InternalProps } from "../../axis/features.js";
import { layoutWith } from "../../axis/layoutAxis.js";
import { prepareAxis } from "../../axis/steps/prepare.js";
import { AxisError, warnOnce } from "../../base/errors.js";
import { gapsOf, smallest, toFinite } from "../../base/numbers.js";
import { isObject } from "../../base/objects.js";
import { isCountable, isDescending, readScale, type ScaleInfo } from "../../base/scales/read.js";
import { logBase, power } from "../../base/ticks/powers.js";
import { stepApart, type TickSettings, type TickSource } from "../../base/ticks/source.js";
import { exactStepOf } from "../../base/ticks/step.js";
import type { ModelScale } from "../../frame/model.js";
import type { FrameLayout } from "../../frame/options.js";
import { propsFor, type Pass, type SidedAxis } from "../../frame/roomForAxis.js";
import { domainWith, type Widening } from "./domain.js";
import { statedValues } from "./widen.js";

declare const process: { env: { NODE_ENV?: string } };

// `alignTo`: widens a scale so that its round values fall on the ticks of another axis, and the two
// can share grid lines. A log scale is worked on as its exponents, in which it is linear.

/**
 * The other axis, measured in its own steps. If it runs from 0 to 110 with a tick every 20, its
 * `ticks` are the lines 0 to 5, and it reaches from 0 to 5.5. Lines count up toward this scale's
 * maximum, even if the other axis runs the other way.
 */
export interface SharedGrid {
  /** The ends of the axis, in steps. */
  low: number;
  high: number;
  ticks: number[];
  /** Whether the ticks are evenly spaced, which the multiples on a log scale are not. */
  even: boolean;
}

/** A domain for this scale, and its round values that fall on the grid's lines. */
export interface Alignment {
  ends: number[];
  values: number[];
}

interface Step {
  size: number;
  /**
   * Whether the step is a second choice, as 3 and 40 are. It is used only if the next round one
   * would squash the marks, or if the format cannot write that one.
   */
  isSecondChoice: boolean;
}

/** The leading digits of steps. */
const DIGITS = { all: [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8], round: [1, 2, 2.5, 5] };
/** A power of a log scale may take up to this many of the other axis's steps. */
const MOST_STEPS_A_POWER = 10;
/**
 * A round step is preferred if it is at most this many times the least that would hold the data.
 */
const MOST_ROUNDING = 1.8;
/**
 * To suit a format, the step may grow by this factor. Beyond it the marks would be squashed, and
 * some ticks are left out instead.
 */
const MOST_WIDENING = 2.5;
const EPSILON = 1e-9;

const tidy = (value: number): number => +value.toPrecision(14) + 0;
const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < EPSILON;

const toLinear = (scale: ScaleInfo, value: number): number =>
  scale.type === "log"
    ? (Math.sign(value) * Math.log(Math.abs(value))) / Math.log(logBase(scale))
    : value;

function fromLinear(scale: ScaleInfo, amount: number): number {
  if (scale.type !== "log") return tidy(amount);
  const sign = Math.sign(scale.max);
  return +(sign * logBase(scale) ** (sign * amount)).toPrecision(12);
}

const holdsZero = ({ min, max }: ScaleInfo): boolean => min <= 0 && max >= 0;

/**
 * The grid of the `other` scale's ticks. Line 0 is at its zero, at 1 on a log scale, or else at its
 * first tick.
 */
function gridOf(own: ScaleInfo, other: ScaleInfo, values: number[]): SharedGrid | undefined {
  const even = other.type !== "log";
  const amounts = values.map((value) => toLinear(other, value));
  const gap = smallest(gapsOf(even ? amounts : amounts.filter(isWhole)), Number);
  const step = even || gap < Infinity ? gap : 1;
  const origin = even && !holdsZero(other) ? amounts[0] : 0;
  const direction = isDescending(own) === isDescending(other) ? 1 : -1;
  const lineOf = (amount: number): number => +((direction * (amount - origin)) / step).toFixed(12);
  const [low, high] = [other.min, other.max]
    .map((end) => lineOf(toLinear(other, end)))
    .sort((a, b) => a - b);
  return high - low > 0 && high - low < Infinity
    ? { low, high, ticks: amounts.map(lineOf), even }
    : undefined;
}

/**
 * The round steps from about `least` up: the scale's own, such as 256 MiB, or else decimal ones.
 */
function* linearSteps({ extension: { stepNear } }: ScaleInfo, least: number): Generator<Step> {
  for (let exponent = Math.floor(Math.log10(least)); 10 ** (exponent + 1) < Infinity; exponent++) {
    for (const digits of DIGITS.all) {
      const size = power(10, exponent, digits);
      // 15 can be counted in, but 1.5 is odd and also adds a decimal to every label.
      if (digits === 1.5 && exponent <= 0 && !stepNear) continue;
      yield {
        size: stepNear?.(size) ?? size,
        isSecondChoice: !stepNear && !DIGITS.round.includes(digits),
      };
    }
  }
}

/**
 * The steps of a log scale, in powers. Fractions come first: with half a power for each step, only
 * every second line has a tick.
 */
function* logSteps(): Generator<Step> {
  for (let parts = MOST_STEPS_A_POWER; parts > 1; parts--)
    yield { size: 1 / parts, isSecondChoice: true };
  for (let size = 1; 2 ** size < Infinity; size++) yield { size, isSecondChoice: false };
}

/**
 * Whether this scale has a round value on a line. The lines at 2 and 5 of another log scale only
 * meet round values if both scales step by one power.
 */
function isRoundAt(own: ScaleInfo, { even }: SharedGrid, steps: number, step: number): boolean {
  if (own.type !== "log") return even || isWhole(steps);
  const value = fromLinear(own, steps * step);
  return isWhole(steps * step) || (step === 1 && isWhole(value / +value.toPrecision(1)));
}

/** The least step that holds the data when zero is on line 0. */
const stepFromZero = (min: number, max: number, { low, high }: SharedGrid): number =>
  Math.max(max / high || 0, min / low || 0);

/**
 * The alignments worth trying, the best first: round steps that do not squash the marks, and then
 * any from the finest. If `atZero`, zero stays on line 0.
 */
function alignments(own: ScaleInfo, grid: SharedGrid, atZero: boolean): Alignment[] {
  const { low, high, ticks } = grid;
  const [min, max] = [toLinear(own, own.min), toLinear(own, own.max)];
  const needed = atZero ? stepFromZero(min, max, grid) : (max - min) / (high - low);
  const least = isCountable({ min: 0, max: needed }) ? needed : Math.abs(max) / 10 || 1;
  const [snug, others]: Alignment[][] = [[], []];
  let finest = Infinity;
  for (const { size, isSecondChoice } of own.type === "log"
    ? logSteps()
    : linearSteps(own, least)) {
    if (size > MOST_WIDENING * finest) break;
    const shift = atZero ? 0 : Math.floor(min / size - low + EPSILON);
    if (size < least * (1 - EPSILON) || high + shift < max / size - EPSILON) continue;
    finest = Math.min(finest, size);
    const valueAt = (line: number): number => fromLinear(own, (line + shift) * size);
    const ends = [Math.min(own.min, valueAt(low)), Math.max(own.max, valueAt(high))];
    const values = ticks.filter((line) => isRoundAt(own, grid, line + shift, size)).map(valueAt);
    const list = !isSecondChoice && size <= MOST_ROUNDING * needed ? snug : others;
    if (values.length > 1 && ends.every((end) => isFinite(toLinear(own, end))))
      list.push({ ends, values });
  }
  return [...snug, ...others];
}

const canAlign = ({ type, domain, extension }: ScaleInfo): boolean =>
  (type === "linear" || type === "log") && domain.length <= 2 && !extension.breaks;

/**
 * The round ticks of the other axis. Those that `keepEnds` adds are off the step, and are left out.
 */
function roundTicksOf(props: InternalProps, environment: Environment | undefined): number[] {
  if (props.frameTicks) return props.frameTicks.values as number[];
  const fit = isObject(props.fit) ? { ...props.fit, keepEnds: false } : props.fit;
  const { ticks } = layoutWith({ ...props, fit, ticks: true }, environment);
  return ticks.map(({ datum }) => Number(datum.value));
}

/** Whether the other axis has room for this scale's data on each side of its zero. */
function canShareZero({ min, max }: ScaleInfo, { low, high }: SharedGrid): boolean {
  const hasRoom = (min >= 0 || low < 0) && (max <= 0 || high > 0);
  if (process.env.NODE_ENV !== "production" && !hasRoom) {
    warnOnce(
      "`alignTo` lines up the ticks but not the zeros: the other scale has no room on one side of zero. Give its axis `nice`, or this one `alignZero={false}`.",
    );
  }
  return hasRoom;
}

/**
 * Widens a scale to have room on each side of its zero for the data of those that are aligned to
 * it.
 */
export function makeRoomForZero({ setup, scales }: Pass, name: string): void {
  for (const { entry } of setup.axes) {
    if (entry.alignTo !== name || entry.alignZero === false) continue;
    const [scale, follower] = [scales[name], scales[entry.scale]].map(readScale);
    if (scale.type !== "linear" || follower.type !== "linear" || !holdsZero(scale)) continue;
    const { min, max } = scale;
    const sides = [Math.max(0, -follower.min), Math.max(0, follower.max)];
    const [below, above] = isDescending(follower) === isDescending(scale) ? sides : sides.reverse();
    // In these proportions, the data of both scales lose the same share of the axis.
    const ends = [
      Math.min(min, -max * (below / (below + above)) || 0),
      Math.max(max, -min * (above / (below + above)) || 0),
    ];
    scale.source.domain(domainWith(scale, ends));
  }
}

/** The axis's scale, whose steps are multiples of its `tickStep` if it has one. */
function withExactStep(source: TickSource, settings: TickSettings): ScaleInfo {
  const { scale } = source;
  const step = exactStepOf(source, settings);
  if (!step) return scale;
  const stepNear = (target: number): number => step * Math.max(1, Math.round(target / step));
  return { ...scale, extension: { ...scale.extension, stepNear } };
}

/**
 * The domain and the ticks of an axis with `alignTo`. The other axis is among those already
 * `placed`.
 */
export function alignedTo(
  pass: Pass,
  axis: SidedAxis,
  placed: FrameLayout["axes"],
): Widening | undefined {
  const { model, environment } = pass.setup;
  const { scale: name, alignTo } = axis.entry;
  const target = placed[(model.scales.get(alignTo as string) as ModelScale).axes[0].index].props;
  const { writing, styling } = prepareAxis(propsFor(pass, axis, pass.scales[name]), environment);
  const own = withExactStep(writing, styling.options);
  const other = prepareAxis(target, environment).scale;
  if (!canAlign(own) || !canAlign(other))
    throw new AxisError("alignTo", alignTo, "Both scales must be linear or log ones.");

  const grid = gridOf(own, other, roundTicksOf(target, environment));
  if (!grid || !(own.max - own.min < 1e300)) return undefined;
  const wantsZero = axis.entry.alignZero !== false && own.type !== "log" && holdsZero(other);
  const choices = alignments(own, grid, wantsZero && canShareZero(own, grid));
  if (!choices.length) {
    if (process.env.NODE_ENV !== "production")
      warnOnce(
        "`alignTo` found no round values to put on the other axis's ticks. Give that `nice`.",
      );
    return undefined;
  }

  const labelable = ({ values }: Alignment): unknown[] =>
    statedValues(writing, {
      values: stepApart(writing, values, toFinite(styling.options.tickMinStep)),
    });
  const chosen =
    choices.find((choice) => labelable(choice).length === choice.values.length) ?? choices[0];
  const some = labelable(chosen);
  const values = some.length > 1 ? some : chosen.values;
  return { domain: domainWith(own, chosen.ends), ticks: { values } };
}
