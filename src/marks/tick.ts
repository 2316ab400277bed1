import type { AxisDatum } from "../encode/channels.js";
import { toText, type Label } from "../labels/label.js";
import type { ScaleInfo } from "../scales/read.js";
import { isDate } from "../shared/objects.js";

/** A value on the axis, ready to be drawn. */
export interface Tick {
  key: string;
  datum: AxisDatum;
  /** The scale's pixel for the value: on a band scale, the band's start. */
  position: number;
  /** The label in its lines. */
  text: Label;
}

/**
 * Pairs values with their pixels and their labels, leaving out those that the scale cannot place.
 * If `joined`, a datum has its label as one string, which is what encodings expect.
 */
export function placeTicks(
  { position: place }: Pick<ScaleInfo, "position">,
  values: unknown[],
  labels?: Label[],
  joined?: boolean,
): Tick[] {
  const ticks: Tick[] = [];
  const keys = new Set<string>();
  values.forEach((value, i) => {
    const position = place(value);
    if (isNaN(position)) return;
    const name = String(isDate(value) ? value.getTime() : value);
    const key = keys.has(name) ? `${name}\0${i}` : name;
    keys.add(name);
    const text = labels?.[i] ?? "";
    const datum = {
      value,
      label: joined ? toText(text) : text,
      index: i / (values.length - 1 || 1),
    };
    ticks.push({ key, position, text, datum });
  });
  return ticks;
}
