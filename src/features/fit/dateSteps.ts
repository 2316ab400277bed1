import type { Writing } from "../../base/labels/label.js";
import type { Wording } from "../../base/labels/wordings.js";
import { largest } from "../../base/numbers.js";
import { toArray } from "../../base/objects.js";
import type { TickValues } from "../../base/scales/extension.js";
import { toValue } from "../../base/scales/read.js";
import { leastGap, timeTicks } from "../../base/ticks/source.js";
import {
  chooseStep,
  durationOf,
  FINE_STEPS,
  type Step,
  type Unit,
} from "../../base/time/intervals.js";
import { fromWall } from "../../base/time/zone.js";
import type { LabelArea } from "./area.js";
import { all, fixedChoices, type Thinning, type TickChoice } from "./choices.js";
import { WIDE_GAP } from "./judge.js";
import type { TickRequest } from "./roundChoices.js";

// The labels of dates differ with where the window lies: a new day or year adds a line. So their step
// is chosen by a sample, from the span and the room alone, and a pan only changes how they are written.

/** A wall time whose parts are all long: 10:48:48 PM on 28 September 2000. */
const SAMPLE = 970181328000;
/** A span of this many steps has two ticks and no bare end, wherever it lies. */
const LEAST_STEPS = 2.1;
/** Counts change by this factor, which is small enough to meet every step. */
const RUNG = 1.3;
/** So many counts above the wanted one are enough to find a step that covers the axis. */
const FINER_RUNGS = 2;
/** The gap in em that will do between two labels, where a window makes them longer than the sample. */
const CLOSE_GAP = 0.7;
/** The gap between level labels in em, and what each line of a label takes along a vertical axis. */
const EMS = { gap: 1.4, line: 1.35 };

type Lettering = Pick<LabelArea, "side" | "typesetter">;

/** Whether a sample tells what room the labels need. A `format` need not expect it, and turned text needs other room. */
export const isSampled = ({ typesetter }: Lettering, { temporal, format }: Writing): boolean =>
  temporal && format == null && !typesetter.sets("angle");

/** The pixels that ticks of `unit` need between them, or 0 if only the labels themselves can tell. */
export function pitchOfDates(
  area: Lettering,
  writing: Writing,
  wording: Wording,
  unit: Unit,
): number {
  if (!isSampled(area, writing)) return 0;
  const { size, width } = area.typesetter.face;
  const sample = toValue(writing.scale, fromWall(writing.calendar.zone, SAMPLE));
  const [first, second] = wording.write({ values: [sample, sample], unit }).map(toArray<string>);
  return area.side.horizontal
    ? (largest(first, width) + largest(second, width)) / 2 + EMS.gap * size
    : first.length * EMS.line * size;
}

/** The step nearest to the wanted count that has `pitchOf` between its ticks, and else the coarsest that covers the axis. */
function chooseDateStep(
  { source, count, minStep }: TickRequest,
  pitchOf: (unit: Unit) => number,
): Step | undefined {
  const { min, max, length } = source.scale;
  const span = max - min;
  const stepAt = (rung: number): Step => chooseStep(span, count / RUNG ** rung, FINE_STEPS);
  const covers = (step: Step): boolean => span >= LEAST_STEPS * durationOf(step);
  const hasRoom = (step: Step): boolean => (length * durationOf(step)) / span >= pitchOf(step[0]);
  let rung = 0;
  while (rung > -FINER_RUNGS && !covers(stepAt(rung))) rung--;
  while (covers(stepAt(rung + 1)) && !hasRoom(stepAt(rung))) rung++;
  const chosen = stepAt(rung);
  return durationOf(chosen) < leastGap(source, minStep) ? undefined : chosen;
}

/** The ways to label some dates without changing their step: closer, with the context on the second label, and thinned. */
export function* datesOnStep(
  thinning: Thinning,
  ticks: TickValues,
  wording: Wording,
): Generator<TickChoice> {
  for (const written of [ticks, { ...ticks, opensLate: true }])
    for (const gap of [WIDE_GAP, CLOSE_GAP]) yield { ...all(written), gap };
  if (thinning.thin) yield* fixedChoices(thinning, ticks).preferred(wording);
}

/** The choices on the step that a date axis has at this span and in this room. */
export function* steadyDates(
  area: LabelArea,
  writing: Writing,
  request: TickRequest,
  wording: Wording,
): Generator<TickChoice> {
  const step = chooseDateStep(request, (unit) => pitchOfDates(area, writing, wording, unit));
  if (!step) return;
  const ticks = timeTicks(writing, step);
  if (isSampled(area, writing)) yield* datesOnStep(request, ticks, wording);
  else yield { ...all(ticks), spacious: true };
}
