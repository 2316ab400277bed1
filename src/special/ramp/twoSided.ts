import { nice, ticks as linearTicks } from "d3-array";
import { scaleLinear } from "d3-scale";
import { defaultLocale } from "../../format/locale.js";
import { floatFormat } from "../../format/number.js";
import type { ScaleExtension } from "../../scales/extension.js";
import { isCountable } from "../../scales/read.js";
import type { AnyScale } from "../../scales/shape.js";
import { clamp } from "../../shared/numbers.js";
import { subdivide } from "../../ticks/minor.js";
import { USUAL_COUNT } from "../continuousScale.js";
import { rowOf, rowOfOne, writeWithin } from "../units/row.js";

/** A round tick gives way to the middle value if it is nearer than this share of a step. */
const CLEARANCE = 0.5;

/** The middle value, and round ones on each side of it at a step that suits that side. */
function sideTicks(
  halves: AnyScale,
  domain: unknown[],
  count: number,
  encloses?: boolean,
): number[] {
  const [min, max] = domain.map(Number).sort((a, b) => a - b);
  const middle = Number(halves.domain()[1]);
  const parting = clamp(middle, min, max);
  const lengthOf = (from: number, to: number): number =>
    Math.abs(Number(halves(to)) - Number(halves(from)));

  function between(from: number, to: number): number[] {
    if (!isCountable({ min: from, max: to })) return [];
    const share = Math.max(1, (count * lengthOf(from, to)) / lengthOf(min, max));
    const [start, end] = encloses ? nice(from, to, share) : [from, to];
    const clearance = (CLEARANCE * (to - from)) / share;
    const isOnSide = (value: number): boolean =>
      (from < middle ? middle - value : value - middle) >= clearance;
    const round = linearTicks(start, end, share).filter(isOnSide);
    return round.length ? round : [from < middle ? start : end];
  }

  return [
    ...between(min, parting),
    ...(parting === middle ? [middle] : []),
    ...between(parting, max),
  ];
}

/**
 * A position scale that gives each side of a diverging scale half of its length. `halves` runs from
 * 0 to 1 through the middle value. Unlike that, this has two ends, as a zoom and `nice` expect.
 */
export function twoSidedTrack(
  halves: AnyScale,
  domain: unknown[],
  range: unknown[] = [0, 1],
): AnyScale {
  const ends = scaleLinear(domain as number[], range as number[]);
  const pixels = (): AnyScale =>
    scaleLinear(ends.domain().map(halves) as number[], ends.range()) as unknown as AnyScale;
  const scale = ((value: unknown) => pixels()(halves(value))) as AnyScale;
  const accessor = (name: "domain" | "range") => (values?: number[]) => {
    if (!values) return ends[name]();
    ends[name](values);
    return scale;
  };

  function ticks(count = USUAL_COUNT): number[] {
    const [first, last] = ends.domain();
    const values = sideTicks(halves, [first, last], count);
    return first > last ? values.reverse() : values;
  }

  const extension: ScaleExtension = {
    ticks: (count) => ({ values: ticks(count) }),
    ticksAround: (count) => ({ values: sideTicks(halves, ends.domain(), count, true) }),
    divide: (majors) => [subdivide(majors, 2)],
    // The sides share no number of decimals.
    format(values, locale, resolution) {
      const row = resolution ? rowOfOne(values[0], resolution) : rowOf(values, 0);
      return (value) => writeWithin(locale, value, row.toleranceAt(value));
    },
  };
  return Object.assign(scale, {
    axiskit: extension,
    domain: accessor("domain"),
    range: accessor("range"),
    invert: (pixel: number) => halves.invert?.(pixels().invert?.(pixel) as number),
    ticks,
    tickFormat: (_?: number, specifier = ",") => floatFormat(defaultLocale, specifier),
    copy: () => twoSidedTrack(halves, ends.domain(), ends.range()),
  });
}
