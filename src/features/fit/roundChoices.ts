import type { Formatter } from "../../base/labels/label.js";
import type { Wording } from "../../base/labels/wordings.js";
import { gapsOf, lowMedian } from "../../base/numbers.js";
import type { TickValues } from "../../base/scales/extension.js";
import { isDescending } from "../../base/scales/read.js";
import { ladder, type Rung } from "../../base/ticks/ladder.js";
import { fillGaps } from "../../base/ticks/round.js";
import {
  inDomainOrder,
  respectsStep,
  stepApart,
  type TickSource,
} from "../../base/ticks/source.js";
import { isEven, unsqueezed } from "../../base/ticks/thin.js";
import {
  allLabelled,
  byPixel,
  evenly,
  oncePerLabel,
  pick,
  pixelsOf,
  stated,
  type Thinning,
  type TickChoice,
  type TickChoices,
} from "./choices.js";
import { whereLabelsChange } from "./coarse.js";

// The choices for an axis whose ticks `fit` is free to choose. Round, evenly stepped ticks come
// first. If none will do, the fallbacks are uneven ticks, ticks picked from finer steps, and the
// ends alone.

/** What is wanted of the ticks of one axis. */
export interface TickRequest extends Thinning {
  /** The most steps that read well. */
  most: number;
  /** The least step, in domain units. */
  minStep: number;
  /** Writes in the user's format, if there is one. */
  write?: Formatter;
  /** Whether the scale has ticks of its own, so that no others may be made up. */
  own?: boolean;
}

/** Denser ticks are tried up to this many `steps`, or so many `times` the most if that is more. */
const DENSEST = { steps: 40, times: 1.5 };
/** Fallback ticks are picked from round sets with up to this many times the most steps. */
const FINER = [2.5, 6];
/** Uneven ticks that fill the axis are tried at these shares of the most steps. */
const FILL_SHARES = [0.62, 0.42];
/** A round tick gives way to an end that is nearer than this share of a step. */
const END_CLEARANCE = 0.5;

/** The rungs with two or more ticks: the one that reads best, then coarser ones, and then finer. */
export function* roundSets({ source, round, most, minStep }: TickRequest): Generator<Rung> {
  for (const rung of ladder(round, most, Math.max(DENSEST.steps, DENSEST.times * most)))
    if (rung.values.length > 1 && respectsStep(source, minStep, rung)) yield rung;
}

const endsOf = ({ scale }: TickSource): unknown[] =>
  inDomainOrder(scale, [...new Set([scale.min, scale.max])]);

/**
 * For `keepEnds`, adds the ends of the domain to some ticks, and drops the ticks that are too close
 * to them. An end whose label would not be true is left out.
 */
export function withEndTicks(
  { source, keepEnds }: Thinning,
  ticks: TickValues,
  wording: Wording,
): TickValues {
  if (!keepEnds) return ticks;
  const { position, length } = source.scale;
  const both = endsOf(source);
  const ends = stated({ ...ticks, values: both, chosen: new Set(both) }, wording).values;
  const clearance = END_CLEARANCE * (lowMedian(gapsOf(pixelsOf(source, ticks))) ?? length / 2);
  const inner = ticks.values.filter((value) =>
    ends.every((end) => Math.abs(position(value) - position(end)) >= clearance),
  );
  const direction = isDescending(source.scale) ? -1 : 1;
  const values = [...ends, ...inner].sort((a, b) => direction * (Number(a) - Number(b)));
  const offStep = ends.filter(
    (end) => !ticks.values.some((value) => Number(value) === Number(end)),
  );
  return { ...ticks, values, chosen: new Set(offStep) };
}

/** Uneven ticks that fill a scale which stretches part of its domain, as a square-root one does. */
function* filledSets(request: TickRequest): Generator<TickValues> {
  const { scale, temporal } = request.source;
  if (temporal || request.own || scale.extension.ticks) return;
  for (const ticks of ladder(request.round, request.most)) {
    const isLinear =
      ticks.values.length > 2 &&
      scale.type === "linear" &&
      scale.domain.length === 2 &&
      isEven(pixelsOf(request.source, ticks));
    if (isLinear || !respectsStep(request.source, request.minStep, ticks)) continue;
    for (const share of FILL_SHARES) {
      const numbers = fillGaps(
        scale,
        ticks.values as number[],
        scale.length / (share * request.most),
      );
      yield { values: stepApart(request.source, inDomainOrder(scale, numbers), request.minStep) };
    }
  }
}

/**
 * The dense sets that fallback ticks are picked from, without the values whose labels are untrue.
 */
function finerSets(
  { source, round, most, minStep, write }: TickRequest,
  wording: Wording,
): TickValues[] {
  const sets = FINER.map((times) => round(times * most));
  const byLabel = write && source.temporal ? whereLabelsChange(source, write, sets[1]) : [];
  const byStep = sets.map((ticks) =>
    oncePerLabel({ ...ticks, values: stepApart(source, ticks.values, minStep) }, wording),
  );
  return [...byLabel, ...byStep].filter(({ values }) => values.length);
}

function* preferredChoices(request: TickRequest, wording: Wording): Generator<TickChoice> {
  for (const round of roundSets(request)) {
    const ticks = withEndTicks(request, round, wording);
    yield { ticks, labelled: ticks, spacious: true };
    const kept = request.thin && unsqueezed(pixelsOf(request.source, ticks));
    if (!kept) continue;
    // The hours on either side of a lunch break may stand close, which is better than losing one.
    if (request.source.temporal) yield allLabelled(ticks);
    yield { ticks, labelled: pick(ticks, kept), spacious: true };
  }
}

function* fallbackSets(request: TickRequest, wording: Wording): Generator<TickValues> {
  const { source } = request;
  const thinner = { ...request, thin: true, keepEnds: false };
  for (const ticks of filledSets(request)) yield stated(ticks, wording);
  const sets = finerSets(request, wording);
  const isSparse = ({ values }: TickValues): boolean =>
    values.length <= DENSEST.times * request.most;
  for (const subsets of [evenly, byPixel]) {
    for (const ticks of sets)
      for (const some of subsets(thinner, ticks)) if (isSparse(some)) yield some;
  }
  if (request.own) return;
  const ends = stated({ values: stepApart(source, endsOf(source), request.minStep) }, wording);
  yield* [ends, ...byPixel(thinner, ends)];
}

function* fallbackChoices(request: TickRequest, wording: Wording): Generator<TickChoice> {
  for (const ticks of fallbackSets(request, wording))
    yield allLabelled(withEndTicks(request, ticks, wording));
  // There may be no room for both ends.
  if (request.keepEnds)
    for (const ticks of fallbackSets(request, wording)) yield allLabelled(ticks);
}

/**
 * The choices among round ticks. The generators are declared outside this function, because one
 * that is declared anew in each call gets a prototype of its own, which is slow.
 */
export const roundChoices = (request: TickRequest): TickChoices => ({
  preferred: (wording) => preferredChoices(request, wording),
  fallback: (wording) => fallbackChoices(request, wording),
});
