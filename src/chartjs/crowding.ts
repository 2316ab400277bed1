import { sample } from "../layout/fit/place.js";
import { clamp, toFinite } from "../shared/values.js";
import type { Trial } from "./host.js";
import type { Scale } from "./Scale.js";
import type { ScaleTick } from "./types.js";

/** The slant that reads best, in degrees. */
const SLANT = 45;

/** Whether a label was left out for want of room. Blank and repeated ones are left out in any case. */
const losesLabels = (ticks: ScaleTick[], { labelled, axis }: Trial): boolean =>
  !!labelled &&
  ticks.some((tick, i) => {
    const text = `${tick.label ?? ""}`.trim();
    const repeated = !axis.scale.discrete && [ticks[i - 1], ticks[i + 1]].some((next) => `${next?.label}` === text);
    return text && !repeated && !labelled.has(tick);
  });

export function chooseRotation(scale: Scale): number {
  const { autoSkip, minRotation, maxRotation } = scale.options.ticks;
  const [least, most] = [toFinite(minRotation), toFinite(maxRotation)];
  if (!scale.isHorizontal() || least >= most) return least;
  const { trial } = scale.chart.host;
  const ticks = scale.getTicks();
  const free = trial({ labelAngle: least ? -least : undefined, fit: true });
  const chosen = 0 - (free.layout.labels[0]?.angle ?? -least);
  // A prop or the theme has set the angle.
  if (!least && free.axis.options.labelAngle != null) return chosen;
  const slant = clamp(SLANT, least, most);
  if (!losesLabels(ticks, free)) return clamp(chosen, least, most);
  if (!autoSkip) return losesLabels(ticks, trial({ labelAngle: -slant, fit: true })) ? Math.min(most, 90) : slant;
  if (free.axis.scale.discrete && !least) return clamp(chosen, least, most);
  // Numbers read best upright, so a slant has to save every label to be worth it.
  return losesLabels(ticks, trial({ labelAngle: -slant, fit: true })) ? least : slant;
}

/** Removes the ticks beyond `maxTicksLimit` and those whose labels have no room, minor ones first. */
export function skipTicks(scale: Scale): void {
  const { maxTicksLimit, major } = scale.options.ticks;
  const limit = Math.max(1, toFinite(maxTicksLimit) || Infinity);
  const isCrowded = (): boolean => scale.ticks.length > limit || losesLabels(scale.ticks, scale.chart.host.trial());
  if (!isCrowded()) return;
  const majors = major.enabled ? scale.ticks.filter((tick) => tick.major) : [];
  if (majors.length > 1) scale.ticks = majors;
  const { ticks } = scale;
  if (ticks.length > limit) scale.ticks = sample(ticks.length, Math.ceil(ticks.length / limit), false).map((i) => ticks[i]);
  const trial = scale.chart.host.trial();
  if (losesLabels(scale.ticks, trial)) scale.ticks = scale.ticks.filter((tick) => trial.labelled?.has(tick));
}
