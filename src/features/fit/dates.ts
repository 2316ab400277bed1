import { probe } from "../../base/labels/checkTruth.js";
import type { Writing } from "../../base/labels/label.js";
import type { Wording } from "../../base/labels/wordings.js";
import type { TickValues } from "../../base/scales/extension.js";
import { toValue, type ScaleInfo } from "../../base/scales/read.js";
import { ladder, type Rung } from "../../base/ticks/ladder.js";
import { inDomainOrder, respectsStep, timeTicks } from "../../base/ticks/source.js";
import { commonUnit, DURATIONS, startOf, type Unit } from "../../base/time/intervals.js";
import type { LabelArea } from "./area.js";
import {
  allLabelled,
  fixedChoices,
  type Thinning,
  type TickChoice,
  type TickChoices,
} from "./choices.js";
import { EMS, firstWithRoom, isSampled, pitchOfDates } from "./density.js";
import { WIDE_GAP } from "./judge.js";
import { roundChoices, type TickRequest } from "./roundChoices.js";

// The choices that only dates have: a step that holds while the axis is panned, and labels in the
// middle of their periods.

/** A domain of this many steps has two ticks and no bare end, wherever it lies. */
const FEWEST_STEPS = 2.1;
/** The gap in em that will do if the real labels turn out longer than the sample. */
const CLOSE_GAP = 0.7;
/** Under this many steps, labels stand close, since the next coarser step may leave only two. */
const FEW_STEPS = 6;

/**
 * The ways to label dates without changing their step: as they are, closer together, with the year
 * moved from the first label to the second, and thinned.
 */
export function* datesOnStep(
  thinning: Thinning,
  ticks: TickValues,
  wording: Wording,
): Generator<TickChoice> {
  for (const written of [ticks, { ...ticks, opensLate: true }])
    for (const gap of [WIDE_GAP, CLOSE_GAP]) yield { ...allLabelled(written), gap };
  if (thinning.thin) yield* fixedChoices(thinning, ticks).preferred(wording);
}

/**
 * Dates on the step that suits the axis's span and length, and after that any round ones. The step
 * goes by a sample date, so a pan only changes how the labels are written.
 */
export function dateChoices(area: LabelArea, writing: Writing, request: TickRequest): TickChoices {
  const { preferred, fallback } = roundChoices(request);
  return {
    *preferred(wording) {
      function hasRoom({ steps = 0, unit }: Rung): boolean {
        const gap = steps < FEW_STEPS ? WIDE_GAP : EMS.gap;
        return area.scale.length / steps >= pitchOfDates(area, writing, wording, unit, gap);
      }
      const ticks = firstWithRoom(ladder(request.round, request.most), FEWEST_STEPS, hasRoom);
      if (ticks && respectsStep(writing, request.minStep, ticks)) {
        if (isSampled(area, writing)) yield* datesOnStep(request, ticks, wording);
        else yield { ...allLabelled(ticks), spacious: true };
      }
      yield* preferred(wording);
    },
    fallback,
  };
}

/**
 * A period that an end cuts off is labelled if this `share` of it is shown. If there is room, it is
 * also labelled when it shows for so many `ems`.
 */
const LEAST_PART = { share: 0.4, ems: 2 };
/** Every period has a tick if the ticks are then at least this many em apart. */
const LEAST_PITCH = 0.8;
/** The search for where a label changes gives up after this many units. */
const MOST_UNITS = 366;

/** A week has no name of its own, so months are named if there are two or more, and else days. */
const inPlaceOfWeeks = ({ min, max }: ScaleInfo): Unit =>
  max - min >= 2 * DURATIONS.month ? "month" : "day";

/**
 * The choices for `centerPeriods`: ticks at the edges of periods, and labels in their middles. A
 * period lasts as long as its label stays the same, so with monthly ticks and the format "Q%q" it
 * is three months. `isFixed` says that the user chose the `given` ticks.
 */
export function centredChoices(
  request: TickRequest,
  given: TickValues,
  isFixed: boolean,
): TickChoices {
  const { source, size, write } = request;
  const { scale, calendar } = source;
  const stepUnit = given.unit ?? commonUnit(given.values.map(Number), calendar);
  const isFree = !isFixed && !write && !scale.extension.ticks;
  const unit = isFree && stepUnit === "week" ? inPlaceOfWeeks(scale) : stepUnit;
  const hasRoom = scale.length / ((scale.max - scale.min) / DURATIONS[unit]) >= LEAST_PITCH * size;
  const ticks = isFree && hasRoom ? timeTicks(source, [unit, 1]) : given;
  const textAt = (instant: number): unknown =>
    write ? probe(write, toValue(scale, instant), 0) : instant;

  /**
   * The edge of the period that starts at `instant`, or if `direction` is -1 of the one that it is
   * in.
   */
  function edgeOf(instant: number, direction: 1 | -1): number {
    const isAlike = (shift: number): boolean =>
      textAt(startOf(unit, instant, calendar, shift)) === textAt(instant);
    let units = 1;
    while (units < MOST_UNITS && isAlike(direction * units)) units++;
    return startOf(unit, instant, calendar, direction > 0 ? units : 1 - units);
  }

  /** The part of a period that is on the axis. */
  const shown = (start: number): number[] => [
    Math.max(start, scale.min),
    Math.min(edgeOf(start, 1), scale.max),
  ];
  function isMostlyShown(start: number): boolean {
    const [from, to] = shown(start);
    return (
      to - from >= LEAST_PART.share * Math.min(edgeOf(start, 1) - start, scale.max - scale.min)
    );
  }

  function hasRoomForName(start: number): boolean {
    const [from, to] = shown(start).map(scale.position);
    return Math.abs(to - from) >= LEAST_PART.ems * size || isMostlyShown(start);
  }

  const starts = ticks.values.map(Number).sort((a, b) => a - b);
  const opening = edgeOf(startOf(unit, scale.min, calendar), -1);
  // An axis that starts on 10 March has no tick for March, which is still named if April is next.
  if (!starts.length || edgeOf(opening, 1) === starts[0]) starts.unshift(opening);
  const named = (test: (start: number) => boolean): TickValues => ({
    ...ticks,
    unit,
    values: inDomainOrder(scale, starts.filter(test)),
  });

  function position(value: unknown): number {
    const [from, to] = shown(Number(value)).map(scale.position);
    return (from + to) / 2;
  }
  const centred = {
    ...request,
    keepEnds: false,
    source: { ...source, scale: { ...scale, position } },
  };
  const [most, every] = [named(isMostlyShown), named(hasRoomForName)];
  const choices = fixedChoices(centred, ticks, most, position);
  return {
    ...choices,
    *preferred(wording) {
      if (every.values.length > most.values.length) yield { ticks, labelled: every, position };
      yield* choices.preferred(wording);
    },
  };
}
