import { probe } from "../../base/labels/truth.js";
import type { TickValues } from "../../base/scales/extension.js";
import { toValue, type ScaleInfo } from "../../base/scales/read.js";
import { inDomainOrder, timeTicks } from "../../base/ticks/source.js";
import { commonUnit, DURATIONS, startOf, type Unit } from "../../base/time/intervals.js";
import { fixedChoices, type TickChoices } from "./choices.js";
import type { TickRequest } from "./roundChoices.js";

/** A period is labelled if this share of it is on the axis, and where there is room if this many em are. */
const LEAST_PART = { share: 0.4, ems: 2 };
/** Ticks mark each unit if they are then at least this many em apart. */
const LEAST_PITCH = 0.8;
/** No label lasts for more units than a year has days. */
const MOST_UNITS = 366;

/** A week has no name of its own, so months are named if there are two or more, and else days. */
const inPlaceOfWeeks = ({ min, max }: ScaleInfo): Unit =>
  max - min >= 2 * DURATIONS.month ? "month" : "day";

/** The choices for labels in the middle of their periods, with ticks at the edges. A label in the user's format may last several units. */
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

  /** The edge of the period that starts at `instant`, or if `direction` is -1 of the one that it is in. */
  function edgeOf(instant: number, direction: 1 | -1): number {
    const isAlike = (shift: number): boolean =>
      textAt(startOf(unit, instant, calendar, shift)) === textAt(instant);
    let units = 1;
    while (units < MOST_UNITS && isAlike(direction * units)) units++;
    return startOf(unit, instant, calendar, direction > 0 ? units : 1 - units);
  }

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
  // The period that the axis opens in has no tick, and is named if it leads up to the first.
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
