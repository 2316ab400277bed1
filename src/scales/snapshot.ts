import { isDate, isObject, type Dictionary } from "../shared/objects.js";
import { extensionOf } from "./extension.js";
import { isCountable, isDiscrete, isScale, readScale } from "./read.js";
import type { AnyScale } from "./shape.js";

/** Props as they were at one moment, flattened. Unlike the props, it stays as it is when a scale or an array is mutated. */
export interface Snapshot {
  values: unknown[];
  scales: Pick<AnyScale, "ticks" | "tickFormat">[];
  sources: AnyScale[];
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

export function takeSnapshot(input: unknown): Snapshot {
  const snapshot: Snapshot = { values: [], scales: [], sources: [] };
  const { values } = snapshot;
  const ancestors: unknown[] = [];

  function addScale(scale: AnyScale): void {
    const domain = scale.domain();
    add(domain);
    add(scale.range());
    add(extensionOf(scale).key);
    add(scale.bins);
    PARAMETERS.forEach((name) => values.push(scale[name]?.()));
    // One probe stands for what no method tells: rounding, alignment, a custom curve. An ordinal scale would remember it.
    if (!isDiscrete(scale)) values.push(scale(probeWithin(domain)));
    else if (scale.bandwidth) values.push(scale(domain[0]));
    snapshot.scales.push({ ticks: scale.ticks, tickFormat: scale.tickFormat });
    snapshot.sources.push(scale);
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
function ownTicks({ scales, sources }: Snapshot, index: number): string {
  const [{ ticks, tickFormat }, source] = [scales[index], sources[index]];
  if (!isCountable(readScale(source))) return "";
  const format = tickFormat?.call(source);
  return `${ticks?.call(source).map((value, i) => [Number(value), format?.(value, i)])}`;
}

export function sameSnapshot(a: Snapshot, b: Snapshot): boolean {
  return (
    a.values.length === b.values.length &&
    a.values.every((value, i) => Object.is(value, b.values[i])) &&
    a.scales.every(
      ({ ticks, tickFormat }, i) =>
        (ticks === b.scales[i].ticks && tickFormat === b.scales[i].tickFormat) ||
        ownTicks(a, i) === ownTicks(b, i),
    )
  );
}
