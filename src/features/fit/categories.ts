import type { Tick } from "../../axis/marks/mark.js";
import { linesOf } from "../../axis/marks/typesetter.js";
import { parseTime, temporalText } from "../../base/formats/parse.js";
import { instantOf } from "../../base/labels/formatter.js";
import { isNumeric, toText, type Writing } from "../../base/labels/label.js";
import type { Wording } from "../../base/labels/wordings.js";
import type { TickValues } from "../../base/scales/extension.js";
import { roundTicksOf, type RoundTicks } from "../../base/ticks/ladder.js";
import { givenValues } from "../../base/ticks/readProps.js";
import { halved, type TickSource } from "../../base/ticks/source.js";
import { everyNth, isEven } from "../../base/ticks/thin.js";
import { utcZone } from "../../base/time/zone.js";
import { leastStride, rulesOf, widestGapOf, type LabelArea } from "./area.js";
import { valueCandidates, wordingsOn, writeTicks, type Fitted, type Shape } from "./candidates.js";
import { allLabelled, evenly, pick, pixelsOf, type TickChoices } from "./choices.js";
import { choose, NAME_GAP, type Candidate, type Rules } from "./judge.js";
import { nameCandidates, type NameRow, type NameShape } from "./names.js";
import { draftOutside } from "./place.js";

// Fits an axis of categories. Those that are numbers or dates in order are treated as a continuous
// axis's values are, and thinned to round ones. All others are names, which names.ts arranges.

/**
 * Categories that are numbers or dates in order. `keys` are the categories as numbers, and `source`
 * is a continuous scale over them, from which round values can be taken.
 */
export interface Order {
  keys: number[];
  source: TickSource;
}

const ISO_START = /^\d{4}-\d\d/;

function isoInstant(value: unknown): number {
  try {
    return ISO_START.test(`${value}`) ? parseTime(value, utcZone, "scale") : NaN;
  } catch {
    // It only starts like a date.
    return NaN;
  }
}

/** How to read the categories as numbers, if the first suggests a way. */
function readerFor(writing: Writing, first: unknown): ((value: unknown) => number) | undefined {
  if (writing.temporal) return (value) => instantOf(writing, value);
  if (temporalText(first) || (typeof first === "string" && ISO_START.test(first)))
    return isoInstant;
  const read = (value: unknown): number => (value === "" || value == null ? NaN : Number(value));
  return typeof first !== "boolean" && !isNaN(read(first)) ? read : undefined;
}

/**
 * The order of some categories, if they have one. A reader can then infer those that are left out.
 */
function orderOf(writing: Writing, values: unknown[]): Order | undefined {
  const read = readerFor(writing, values[0]);
  if (!read) return undefined;
  const keys = values.map(read);
  const [first, last] = [keys[0], keys[keys.length - 1]];
  const direction = Math.sign(last - first);
  if (!keys.every((key, i) => isFinite(key) && (!i || Math.sign(key - keys[i - 1]) === direction)))
    return undefined;
  const isText = read === isoInstant;
  const scale = { ...writing.scale, min: Math.min(first, last), max: Math.max(first, last) };
  const calendar = isText ? { ...writing.calendar, zone: utcZone } : writing.calendar;
  return { keys, source: { scale, calendar, temporal: writing.temporal || isText } };
}

/** The shape of a band, point or ordinal axis. */
export interface CategoryShape<Placed extends Candidate> extends Shape<Placed> {
  /** Replaces the usual round values of categories that are in order. */
  round?(order: Order): RoundTicks;
  names(row: NameRow, rules: Rules): NameShape<Placed>;
}

/** A shortened name is checked against this many categories at most, labelled or not. */
const MOST_COMPARED = 100_000;
/** A `tickCount` may be exceeded by this factor to reach a round step. */
const COUNT_SURPLUS = 1.3;
/** With more categories than this, their ticks are too dense to leave a gap worth allowing for. */
const MANY = 50;
/** In a band of fewer pixels than this, ticks at both edges would merge, so one is enough. */
const LEAST_BAND = 4;

/** The categories that may have ticks, in the order of their pixels. */
export function categoriesOf({ scale, styling }: LabelArea, writing: Writing): TickValues {
  const { values, tickCount } = styling.options;
  if (values) {
    const given = halved(givenValues(writing, values), Number(tickCount));
    return { values: given, chosen: new Set(given) };
  }
  if (scale.type !== "ordinal") return { values: scale.domain };
  const placed = scale.domain.filter((value) => !isNaN(scale.position(value)));
  return { values: placed.sort((a, b) => scale.position(a) - scale.position(b)) };
}

/** The judge's rules for categories, of which `tickCount` may ask for only every `stride`th. */
export function categoryRules(
  area: LabelArea,
  writing: Writing,
  every: TickValues,
  stride = 1,
): Rules {
  const { scale, typesetter } = area;
  const count = every.values.length;
  function texts(): string[] {
    const compared = pick(every, everyNth(count, Math.ceil(count / MOST_COMPARED)));
    const encoded = (tick: Tick): string => linesOf(draftOutside(area, tick).channels).join(" ");
    const ticks = writeTicks(scale, compared, wordingsOn(area, writing)[0]);
    return ticks.map(typesetter.sets("text") ? encoded : ({ text }) => toText(text));
  }
  const mayCut = (text: string): boolean => !writing.temporal && !isNumeric(text);
  return rulesOf(area, Math.ceil(count / stride), texts, mayCut);
}

/** The choices for categories in order. Labels stay level, and are thinned to round values. */
function orderedChoices(
  { fit: { thin, keepEnds }, typesetter }: LabelArea,
  { keys, source }: Order,
  round: RoundTicks,
  every: TickValues,
  stride: number,
): TickChoices {
  const thinning = { source, round, size: typesetter.face.size, thin, keepEnds };
  const most = (COUNT_SURPLUS * keys.length) / stride;
  return {
    *preferred() {
      for (const some of evenly(thinning, every, keys)) {
        if (some.values.length <= most)
          yield { ...allLabelled(some), gap: some === every ? NAME_GAP : undefined };
      }
    },
    fallback: () => [],
  };
}

/** Chooses and labels the ticks of a band, point or ordinal axis of any shape. */
export function chooseCategories<Placed extends Candidate>(
  area: LabelArea,
  writing: Writing,
  shape: CategoryShape<Placed>,
): Fitted & Partial<Placed> {
  const { scale, fit, styling } = area;
  const every = categoriesOf(area, writing);
  const count = every.values.length;
  const wordings = wordingsOn(area, writing);
  const wanted = every.chosen ? count : Math.max(1, Number(styling.options.tickCount));
  const stride = Math.ceil(count / wanted) || 1;
  const order = count ? orderOf(writing, every.values) : undefined;
  const write = (indices: number[], wording = wordings[0]): Tick[] =>
    writeTicks(scale, pick(every, indices), wording);

  const usual = categoryRules(area, writing, every, stride);
  const isFew = count <= MANY || every.chosen;
  const stops = isFew
    ? pixelsOf(writing, every).map((start) => start + scale.bandwidth / 2)
    : undefined;
  if (stops) usual.widestGap = widestGapOf(scale, stops) * stride;
  const rules = shape.rules?.(usual, stops) ?? usual;

  const rowIn = (wording: Wording): NameRow => ({
    count,
    stride,
    ordered: !!order,
    dated: writing.temporal,
    formatted: writing.format != null,
    drafts: (indices) =>
      write(indices, wording).map((tick) => draftOutside(area, tick, wording.tiered)),
  });
  const areNumbers = (): boolean =>
    write([0, count - 1]).every(({ text }) => isNumeric(toText(text)));

  function* candidates(): Generator<Placed & { ticks?: Tick[]; indices?: number[] }> {
    // Numbers between two labels can be inferred only if their steps are even.
    const areValues = order && (order.source.temporal || (isEven(order.keys) && areNumbers()));
    if (areValues) {
      const round = shape.round?.(order) ?? roundTicksOf(order.source);
      const choices = orderedChoices(area, order, round, every, stride);
      yield* valueCandidates(scale, choices, wordings, shape, rules);
    }
    for (const row of wordings.map(rowIn)) {
      for (const named of nameCandidates(area, row, shape.names(row, rules)))
        yield areValues && fit.thin ? { ...named, fallback: true } : named;
    }
  }

  const chosen = choose(count ? candidates() : [], rules);
  const densest = (): number[] => everyNth(count, leastStride(count, scale.length, rules.size));
  // With `tickBand="extent"`, all ticks stay, since a name needs one at each edge of its band.
  const areEdges = styling.options.tickBand === "extent" && count * LEAST_BAND <= scale.length;
  const ticks =
    every.chosen || areEdges
      ? writeTicks(scale, every, wordings[0])
      : (chosen.ticks ?? write(chosen.indices ?? densest()));
  return Object.assign({}, chosen, {
    ticks,
    majors: [],
    enough: chosen.labels.length >= rules.fewest,
  });
}
