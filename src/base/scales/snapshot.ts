import { scaleLinear, scaleUtc } from "d3-scale";
import { isDate, isObject, type Dictionary } from "../objects.js";
import { extensionOf } from "./extension.js";
import { isCountable, isDiscrete, isScale, readScale, zoneOf } from "./read.js";
import type { AnyScale } from "./types.js";

/** What a snapshot keeps of a scale, besides its plain values. */
interface SeenScale extends Pick<AnyScale, "ticks" | "tickFormat"> {
  source: AnyScale;
  /** Plain categories, of which there may be very many. Other domains are among the values. */
  domain: unknown[];
}

/** Props as they were at one moment, flattened. Unlike the props, it stays as it is when a scale or an array is mutated. */
export interface Snapshot {
  values: unknown[];
  scales: SeenScale[];
}

const PARAMETERS = [
  "bandwidth",
  "step",
  "base",
  "exponent",
  "constant",
  "clamp",
  "unknown",
] as const;

/** Off the middle, where curves that differ may still meet. */
const PROBE_SHARE = 0.37;
const MAX_DEPTH = 12;

function probeWithin(domain: unknown[]): unknown {
  const value = (1 - PROBE_SHARE) * Number(domain[0]) + PROBE_SHARE * Number(domain.at(-1));
  return isDate(domain[0]) ? new Date(value) : value;
}

const OPAQUE = {};

/** A copy that snapshots compare by identity, for a large object that is made anew only when it changes. */
export const opaque = <Value extends object>(value: Value): Value =>
  Object.assign(Object.create(OPAQUE), value);

export function takeSnapshot(input: unknown): Snapshot {
  const snapshot: Snapshot = { values: [], scales: [] };
  const { values } = snapshot;
  const ancestors: unknown[] = [];

  function addScale(scale: AnyScale): void {
    const domain = scale.domain();
    const isFlat = isDiscrete(scale) && !domain.some(isObject);
    if (!isFlat) add(domain);
    add(scale.range());
    add(extensionOf(scale).key);
    add(scale.bins);
    for (const name of PARAMETERS) values.push(scale[name]?.());
    // One probe stands for what no method tells: rounding, alignment, a custom curve. An ordinal scale would remember it.
    if (!isDiscrete(scale)) values.push(scale(probeWithin(domain)));
    else if (scale.bandwidth) values.push(scale(domain[0]));
    const { ticks, tickFormat } = scale;
    snapshot.scales.push({ source: scale, ticks, tickFormat, domain: isFlat ? [...domain] : [] });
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
    // Closes the object, so that [[1], 2] differs from [[1, 2]].
    values.push(isList ? Array : Object, isList && value.length);
    ancestors.pop();
  }

  add(input);
  return snapshot;
}

/** What a scale's own `ticks` and `tickFormat` give, which is the only way to compare two closures. */
function ownTicks({ source, ticks, tickFormat }: SeenScale): string {
  if (!isCountable(readScale(source))) return "";
  const format = tickFormat?.call(source);
  return `${ticks?.call(source).map((value, i) => [Number(value), format?.(value, i)])}`;
}

const methodsOf = ({ ticks, tickFormat }: Pick<SeenScale, "ticks" | "tickFormat">): string =>
  `${ticks}${tickFormat}`;

/** The source text of d3's own methods, whose results follow from the domain and the zone. */
const NUMBER_METHODS = /* @__PURE__ */ methodsOf(/* @__PURE__ */ scaleLinear() as never);
const TIME_METHODS = /* @__PURE__ */ methodsOf(/* @__PURE__ */ scaleUtc() as never);

function sameTicks(a: SeenScale, b: SeenScale): boolean {
  if (a.ticks === b.ticks && a.tickFormat === b.tickFormat) return true;
  const methods = methodsOf(a);
  if (methods === methodsOf(b)) {
    if (methods === NUMBER_METHODS) return true;
    if (methods === TIME_METHODS) return zoneOf(a.source) === zoneOf(b.source);
  }
  return ownTicks(a) === ownTicks(b);
}

function sameItems(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((value, i) => Object.is(value, b[i]));
}

export function sameSnapshot(a: Snapshot, b: Snapshot): boolean {
  return (
    sameItems(a.values, b.values) &&
    a.scales.length === b.scales.length &&
    a.scales.every(
      (scale, i) => sameItems(scale.domain, b.scales[i].domain) && sameTicks(scale, b.scales[i]),
    )
  );
}
