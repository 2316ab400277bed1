import { toFinite } from "../../shared/values.js";
import type { AxisContext } from "../context.js";
import { direction } from "../geometry.js";
import { linesOf, type Draft } from "../text.js";
import { cutToFit, wholeLines } from "./lines.js";

/** Keeps a title that runs along its axis within the axis's length: on two lines, and then shortened. */
export function fitTitle({ fit, horizontal, scale }: AxisContext, { channels, face }: Draft): void {
  const runsAlong = Math.abs(direction(toFinite(channels.angle))[horizontal ? 0 : 1]) > 0.7;
  if (!fit || !runsAlong || channels.limit != null) return;
  const lines = linesOf(channels);
  const room = { length: scale.length, lines: fit.wrap ? 2 : 1 };
  const whole = wholeLines(lines, room, face);
  if (whole) channels.text = whole;
  else if (fit.shorten) Object.assign(channels, { text: cutToFit(lines, room, face), tooltip: channels.tooltip ?? lines.join(" ") });
}
