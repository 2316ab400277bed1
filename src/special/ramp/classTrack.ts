import { range } from "d3-array";
import { scaleLinear } from "d3-scale";
import type { NumberFormat } from "../../format/number.js";
import type { AnyScale } from "../../scales/shape.js";
import type { Classes } from "./classes.js";

/** What a track of classes is made from. */
export interface ClassTrackSource {
  classes: Classes;
  /** A number as the kind of value that the colour scale has. */
  typed(value: number): unknown;
  write: NumberFormat;
}

/** A position scale that gives each class the same length. A narrower domain shows some of them, as a zoom needs. */
export function classTrack(source: ClassTrackSource): AnyScale {
  const { classes, typed, write } = source;
  const { bounds, edges } = classes;
  const toClass = scaleLinear(bounds, range(bounds.length));
  const toPixel = scaleLinear();
  let limits: number[] = [];

  const track = ((value: unknown) => toPixel(toClass(value as number))) as AnyScale;

  function setDomain(values: Iterable<unknown>): AnyScale {
    limits = Array.from(values, Number);
    toPixel.domain(limits.map(toClass));
    return track;
  }

  function setRange(pixels: Iterable<number>): AnyScale {
    toPixel.range(pixels);
    return track;
  }

  function ticks(): unknown[] {
    const [min, max] = [Math.min(...limits), Math.max(...limits)];
    return edges.filter((edge) => edge >= min && edge <= max).map(typed);
  }

  Object.assign(track, {
    // An axis takes these as it does `values`: each has a tick, and only their labels thin.
    bins: edges.map(typed),
    domain: (values?: Iterable<unknown>) => (values ? setDomain(values) : limits.map(typed)),
    range: (pixels?: Iterable<number>) => (pixels ? setRange(pixels) : toPixel.range()),
    invert: (pixel: number) => typed(toClass.invert(toPixel.invert(pixel))),
    ticks,
    tickFormat: () => write,
    copy: () => classTrack(source).domain(limits).range(toPixel.range()),
  });
  return setDomain(bounds.length ? [bounds[0], bounds[bounds.length - 1]] : []);
}
