import { scaleLinear } from "d3-scale";
import { isDate, isObject, type Dictionary } from "../objects.js";
import { extensionOf, NO_EXTENSION } from "./extension.js";
import { isDiscrete, isScale, zoneOf } from "./read.js";
import type { AnyScale } from "./types.js";

// Props are compared by content, because apps write arrays inline, build their scales in each
// render, and sometimes change one in place. A user's function equals only itself.

/**
 * Props as they were at one moment, flattened. It stays as it is when a scale or an array changes.
 */
export interface Snapshot {
  values: unknown[];
  /**
   * Domains of plain categories. They may be very long, so they are copied whole and not walked.
   */
  domains: unknown[][];
}

/**
 * What makes up a continuous scale's behaviour: the mapping itself, and its two methods for ticks.
 */
const functionsOf = (scale: AnyScale): (object | undefined)[] => [
  scale,
  scale.ticks,
  scale.tickFormat,
];

/** The function that each function of a frame's copy stands for. */
const originals = /* @__PURE__ */ new WeakMap<object, unknown>();

const originalOf = (method: unknown): unknown => originals.get(method as object) ?? method;

/** A copy of a user's own kind of scale has new closures. This has them count as the original's. */
export function noteCopy(copy: AnyScale, original: AnyScale): void {
  const sources = functionsOf(original).map(originalOf);
  functionsOf(copy).forEach((method, i) => method && originals.set(method, sources[i]));
}

/**
 * How d3 writes `copy`, minified or not: `function() { return copy(scale, linear()) }`. A time
 * scale passes on ten intervals and formats, and a log, power or symlog scale then sets its
 * parameter. Knowing these shapes spares an app that has no dates from importing a time scale to
 * compare with.
 */
const D3_COPIES = [
  /^function\(\)\{return.+\(\w+,\w+\(((\w+,){9}\w+)?\)\);?\}$/,
  /\(\w+,\w+\(\)\)\.(base|exponent|constant)\(\w+\.\1\(\)\);?\}?$/,
];

function makesStockCopies(scale: AnyScale): boolean {
  const source = `${scale.copy}`.replace(/\s/g, "").replaceAll("$", "_");
  return extensionOf(scale) !== NO_EXTENSION || D3_COPIES.some((shape) => shape.test(source));
}

/**
 * Quantize, radial and identity scales copy themselves otherwise, but have a linear one's ticks.
 */
const LINEAR = /* @__PURE__ */ scaleLinear() as unknown as AnyScale;

/**
 * The sources of `copy` and of `functionsOf`, for each kind of d3's scales and of ours that has
 * been met. There are few, and comparing such long texts is much quicker than hashing them.
 */
const stockKinds: { copy: string; sources: string[] }[] = [];

/**
 * The functions of a scale that are a user's. Those of d3 and of this library are new closures in
 * every scale, but follow from what the snapshot holds besides. They are known by what a fresh copy
 * has, since a copy lacks whatever the user has put on the scale.
 */
function usersFunctions(scale: AnyScale): unknown[] {
  const copy = `${scale.copy}`;
  const isStock = (source: string): boolean =>
    stockKinds.some((kind) => kind.copy === copy && kind.sources.includes(source));
  const unknownIn = (other: AnyScale): unknown[] =>
    functionsOf(other).filter((method) => method && !isStock(`${method}`));
  if (!unknownIn(scale).length) return [];
  if (makesStockCopies(scale)) {
    const sources = unknownIn(scale.copy?.() ?? LINEAR).map(String);
    if (sources.length) stockKinds.push({ copy, sources });
    return unknownIn(scale);
  }
  const hasLinearTicks =
    `${scale.ticks}${scale.tickFormat}` === `${LINEAR.ticks}${LINEAR.tickFormat}`;
  return hasLinearTicks && `${scale}` === `${scale.copy?.()}` ? [] : functionsOf(scale);
}

/**
 * Whether a time scale is d3's, with no method replaced. The ten arguments in its `copy` tell it
 * from a user's own scale that is written in d3's manner.
 */
export const isPlainTimeScale = (scale: AnyScale): boolean =>
  /(, ?[\w$]+){9}\)\)/.test(`${scale.copy}`) && !usersFunctions(scale).length;

const PARAMETERS = [
  "bandwidth",
  "step",
  "base",
  "exponent",
  "constant",
  "clamp",
  "unknown",
] as const;

/** Off the middle of the domain, where curves that differ may still meet. */
const PROBE_SHARE = 0.37;
const MAX_DEPTH = 12;

function probeWithin(domain: unknown[]): unknown {
  const value = (1 - PROBE_SHARE) * Number(domain[0]) + PROBE_SHARE * Number(domain.at(-1));
  return isDate(domain[0]) ? new Date(value) : value;
}

const OPAQUE = {};

/**
 * A copy that snapshots compare by identity, for a large object that is replaced when it changes.
 */
export const opaque = <Value extends object>(value: Value): Value =>
  Object.assign(Object.create(OPAQUE), value);

export function takeSnapshot(input: unknown): Snapshot {
  const values: unknown[] = [];
  const domains: unknown[][] = [];
  const ancestors: unknown[] = [];

  function addScale(scale: AnyScale): void {
    const domain = scale.domain();
    const discrete = isDiscrete(scale);
    if (discrete && !domain.some(isObject)) domains.push([...domain]);
    else add(domain);
    add(scale.range());
    add(extensionOf(scale).key);
    add(scale.bins);
    add(scale.plotInset);
    for (const name of PARAMETERS) {
      const parameter = scale[name]?.();
      // Asked for its `unknown`, d3's quantize scale gives itself.
      values.push(parameter === scale ? undefined : parameter);
    }
    if (!discrete || scale.tickFormat) values.push(...usersFunctions(scale).map(originalOf));
    // One position shows the settings that no method tells, such as rounding and alignment.
    // An ordinal scale is not asked, as it would add the value to its domain.
    if (discrete) return void values.push(scale.bandwidth && scale(domain[0]));
    values.push(
      scale(probeWithin(domain)),
      (scale as { interpolate?(): unknown }).interpolate?.(),
      isDate(domain[0]) && zoneOf(scale),
    );
  }

  function add(value: unknown): void {
    if (!isObject(value)) return isScale(value) ? addScale(value) : void values.push(value);
    const isList = Array.isArray(value);
    const isData = isList || Object.getPrototypeOf(value) === Object.prototype;
    if (!isData && isDate(value)) return void values.push(Date, +value);
    if (!isData || ancestors.includes(value) || ancestors.length > MAX_DEPTH)
      return void values.push(value);
    ancestors.push(value);
    if (isList) value.forEach(add);
    else {
      for (const key in value) {
        values.push(key);
        add((value as Dictionary)[key]);
      }
    }
    // This closes the object, so that [[1], 2] differs from [[1, 2]].
    values.push(isList ? Array : Object, isList && value.length);
    ancestors.pop();
  }

  add(input);
  return { values, domains };
}

function sameItems(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((value, i) => Object.is(value, b[i]));
}

export function sameSnapshot(a: Snapshot, b: Snapshot): boolean {
  return (
    sameItems(a.values, b.values) &&
    a.domains.length === b.domains.length &&
    a.domains.every((domain, i) => sameItems(domain, b.domains[i]))
  );
}
