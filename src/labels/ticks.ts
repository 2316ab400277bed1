import type { AxisDatum } from "../encode/channels.js";
import type { AxisContext } from "../layout/context.js";
import type { TickValues } from "../scales/shape.js";
import { labelValues, toText, type Label } from "./formatter.js";

/** A value on the axis, ready to be drawn. */
export interface Tick {
  key: string;
  datum: AxisDatum;
  /** The scale's pixel for the value: on a band scale, the band's start. */
  position: number;
  /** The label in its lines. */
  text: Label;
}

/** Pairs values with their pixels and their labels, leaving out those that the scale cannot place. */
export function placeTicks(
  { scale, fit, temporal, options }: AxisContext,
  values: unknown[],
  labels?: Label[],
): Tick[] {
  // Encodings expect a string, unless the user's own format gives lines.
  const joined = fit && temporal && typeof options.format !== "function";
  const ticks: Tick[] = [];
  const keys = new Set<string>();
  values.forEach((value, i) => {
    const position = scale.position(value);
    if (isNaN(position)) return;
    let key = String(value instanceof Date ? value.getTime() : value);
    if (keys.size === keys.add(key).size) key += `\0${i}`;
    const text = labels?.[i] ?? "";
    ticks.push({
      key,
      position,
      text,
      datum: { value, label: joined ? toText(text) : text, index: i / (values.length - 1 || 1) },
    });
  });
  return ticks;
}

export const labelledTicks = (axis: AxisContext, ticks: TickValues, short?: boolean): Tick[] =>
  placeTicks(axis, ticks.values, ticks.values.length ? labelValues(axis, ticks, short) : []);
