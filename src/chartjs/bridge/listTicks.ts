import { everyNth } from "../../ticks/thin.js";
import type { ScaleTick, TickLabel } from "../chart/scaleTick.js";
import { keyOf, type Values } from "./outerValues.js";

/** Chart.js paints two labels at one value over each other, so the lines of one may fill the blank ones of the other. */
function overlay(first: TickLabel, second: TickLabel): TickLabel {
  const [lines, others] = [first, second].map((label) => [label].flat());
  const fits = others.every((line, i) => line === "" || (lines[i] ?? "") === "");
  if (!fits) return first;
  const length = Math.max(lines.length, others.length);
  return Array.from({ length }, (_, i) => ((lines[i] ?? "") === "" ? (others[i] ?? "") : lines[i]));
}

/** A tick that is drawn: its value on the d3 scale, its index among the class's ticks, and its label. */
interface Listed {
  value: unknown;
  index: number;
  label: TickLabel;
}

/** Every `stride`th tick, if it has a label, by the key of its value. */
export function listTicks(
  all: ScaleTick[],
  { toOuter }: Values,
  stride: number,
): Map<unknown, Listed> {
  const listed = new Map<unknown, Listed>();
  for (const index of everyNth(all.length, stride)) {
    const { label } = all[index];
    if (label == null) continue;
    const value = toOuter(all[index].value);
    const twin = listed.get(keyOf(value));
    if (twin) twin.label = overlay(twin.label, label);
    else listed.set(keyOf(value), { value, index, label });
  }
  return listed;
}
