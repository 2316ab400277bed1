import { hasRepeats } from "../../labels/truth.js";
import type { Wording } from "../../labels/wordings.js";
import type { TickValues } from "../../scales/extension.js";
import type { ScaleInfo } from "../../scales/read.js";
import type { TickSource } from "../../ticks/source.js";

// Which ticks there could be, and which of them could have labels. Nothing here measures text.

/** Some ticks, and those of them that have labels. */
export interface TickChoice {
  ticks: TickValues;
  labelled: TickValues;
  /** The pixel of a value's label, where that is not its tick's. */
  position?: ScaleInfo["position"];
  /** The least gap between labels in em, where it is not the usual one for numbers. */
  gap?: number;
  /** Whether long labels need a gap in proportion, since sparser ticks would do as well. */
  spacious?: boolean;
  /** Whether the user has ruled out thinning. */
  forced?: boolean;
}

/** The choices for one axis, in order of preference. Each list depends on what a wording can state. */
export interface TickChoices {
  /** Round values at even steps. */
  preferred(wording: Wording): Iterable<TickChoice>;
  /** What is left if none of those will do. */
  fallback(wording: Wording): Iterable<TickChoice>;
  /** The ticks that the user has fixed. */
  fixed?: TickValues;
  /** Whether the user has asked for too few ticks to cover the axis. */
  sparse?: boolean;
}

export const all = (ticks: TickValues): TickChoice => ({ ticks, labelled: ticks });

export const pick = (ticks: TickValues, indices: number[]): TickValues => ({
  ...ticks,
  values: indices.map((i) => ticks.values[i]),
});

export const pixelsOf = ({ scale }: TickSource, { values }: TickValues): number[] =>
  values.map(scale.position);

/** The values that a wording states. */
export function stated(ticks: TickValues, wording: Wording): TickValues {
  const states = wording.states?.(ticks);
  return states ? { ...ticks, values: ticks.values.filter((_, i) => states[i]) } : ticks;
}

/**
 * The values that are worth a label. Of a run that shares one, it goes to the value that it
 * states, or else to the first.
 */
export function oncePerLabel(ticks: TickValues, wording: Wording): TickValues {
  const texts = wording.states ? wording.write(ticks).map(String) : [];
  if (!hasRepeats(texts)) return stated(ticks, wording);
  const exact = wording.states?.({ ...ticks, chosen: undefined }) ?? [];
  const runs: number[][] = [];
  texts.forEach((text, i) =>
    text && text === texts[i - 1] ? runs[runs.length - 1].push(i) : runs.push([i]),
  );
  const firsts = runs.map((run) => run.find((i) => exact[i]) ?? run[0]);
  // Where ticks are finer than the format throughout, a run at either end is cut short, and may lack the value that its label states.
  const exactOnes = firsts.filter((i) => exact[i]);
  const onlyEndsLack =
    runs.length <= ticks.values.length / 2 && exactOnes.length >= Math.max(2, runs.length - 2);
  return stated(pick(ticks, onlyEndsLack ? exactOnes : firsts), wording);
}
