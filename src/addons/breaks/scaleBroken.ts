import { extent, range } from "d3-array";
import type { Speech } from "../../axis/features.js";
import type { AxisLayout } from "../../axis/layout.js";
import type { AxisLine } from "../../axis/marks/mark.js";
import { domainLine } from "../../axis/steps/lines.js";
import type { Placement } from "../../axis/steps/side.js";
import { speaker } from "../../axis/words.js";
import { AxisError } from "../../base/errors.js";
import { parseNumber, parseTime } from "../../base/formats/parse.js";
import { sayValues } from "../../base/labels/value.js";
import { toFinite } from "../../base/numbers.js";
import { isDate } from "../../base/objects.js";
import {
  EXTENSION_VERSION,
  extensionOf,
  type ScaleExtension,
  type TickValues,
} from "../../base/scales/extension.js";
import { findScale, outToPlot, readScale, toValue, zoneOf } from "../../base/scales/read.js";
import {
  USUAL_COUNT,
  type AnyScale,
  type AxisScale,
  type ContinuousScale,
  type ScaleValue,
} from "../../base/scales/types.js";
import type { Calendar, Step } from "../../base/time/intervals.js";
import { namedZone, utcZone, type Zone } from "../../base/time/zone.js";
import {
  createMapping,
  cutAt,
  lengthOf,
  mergeCuts,
  upToCuts,
  type Interval,
  type Mapping,
} from "./mapping.js";
import {
  brokenDateFormat,
  brokenNumberFormat,
  brokenTicks,
  brokenTicksAround,
  ticksByPowers,
  type KeptDomain,
} from "./ticks.js";
import { BREAK_WORDS } from "./words.js";

/** Half the size of a slash. */
const SLASH = { along: 2, across: 4 };
/** A narrower gap, in pixels, is not marked. */
const LEAST_GAP = 1;

/** A point given by its pixel along the axis and its distance from the domain line. */
type Spot = [along: number, across: number];

/**
 * Opens the domain line at each gap, and closes each open end with a slash. Slashes are drawn even
 * without the line.
 */
function addBreakMarks(layout: AxisLayout, placement: Placement, gaps: Interval[]): void {
  const marked = gaps.filter((gap) => Math.abs(lengthOf(gap)) >= LEAST_GAP);
  if (!marked.length) return;
  const { scale, side } = placement;
  const { style, datum } = domainLine(placement);

  const pointAt = ([along, across]: Spot): number[] =>
    side.horizontal ? [along, side.lineAt + across] : [side.lineAt + across, along];
  function line(key: string, from: Spot, to: Spot): AxisLine<undefined> {
    const [[x, y], [x2, y2]] = [pointAt(from), pointAt(to)];
    return { key, datum, style, x, y, x2, y2 };
  }

  const edges = marked.flat().sort((a, b) => a - b);
  const { low, high } = outToPlot(scale);
  const stops = [low, ...edges, high];
  const stretches = range(0, stops.length, 2).map((i) =>
    line(`${i}`, [stops[i], 0], [stops[i + 1], 0]),
  );
  const slashes = edges.map((edge, i) =>
    line(`/${i}`, [edge - SLASH.along, SLASH.across], [edge + SLASH.along, -SLASH.across]),
  );
  layout.domain = layout.domain.length ? [...stretches, ...slashes] : slashes;
}

/** Up to this many breaks are listed. More, such as every weekend of a year, are only counted. */
const LISTED_BREAKS = 3;

function describeBreaks({ writing, styling, summary, notes }: Speech): void {
  const { scale } = writing;
  const breaks = (summary.values.length && scale.extension.breaks) || [];
  const count = breaks.length;
  const write = (ends: readonly number[]): string[] =>
    sayValues(
      writing,
      ends.map((end) => toValue(scale, end)),
    );
  summary.breaks = breaks.slice(0, LISTED_BREAKS).map(write);
  summary.breakCount = count;
  const say = speaker(styling, BREAK_WORDS);
  const ranges = summary.breaks.map(([from, to]) => say("range", { from, to }));
  if (count) notes.push(count > LISTED_BREAKS ? say("many", { count }) : say("list", { ranges }));
}

/** What stays the same when a broken scale is copied, or given another domain or range. */
export interface BreakSettings {
  cuts: Interval[];
  gap: number;
  zone: Zone;
}

/** The methods by which an axis recognises a log, symlog or power scale. */
const KIND_METHODS = ["base", "constant", "exponent"] as const;

/** `inner` is a private copy of the uncut scale, which holds the domain. */
function createBroken(inner: AnyScale, pixels: number[], settings: BreakSettings): AnyScale {
  const { cuts, gap, zone } = settings;
  const temporal = isDate(inner.domain()[0] ?? inner.invert?.(0));
  const ownCalendar = { zone, firstDay: 0, even: true };
  let range = pixels;
  let mapping: Mapping;

  const scale = ((input: unknown): number | undefined => {
    const value = Number(input ?? NaN);
    return isNaN(value) ? undefined : mapping.position(value);
  }) as AnyScale;

  function rescale(): AnyScale {
    const domain = inner.domain();
    inner.domain([domain[0], domain.at(-1)]);
    mapping = createMapping(inner, range, cuts, gap);
    return scale;
  }

  /**
   * Whether a value is cut out. With no gap, the start of a cut is hidden too, as it would share a
   * pixel with the end.
   */
  function hides(value: number): boolean {
    const cut = cutAt(cuts, value);
    return !!cut && (value > cut[0] || !gap);
  }

  const keptDomain = (): KeptDomain => ({ kept: mapping.kept, gap, hides });
  const ticks = (count: number, calendar: Calendar, step?: Step): TickValues =>
    brokenTicks(inner, keptDomain(), calendar, count, step);
  const ticksAround = (count: number, calendar: Calendar, step?: Step): TickValues =>
    brokenTicksAround(inner, keptDomain(), cuts, calendar, count, step);

  const { key, format, divide } = extensionOf(inner);
  const extension: ScaleExtension = {
    version: EXTENSION_VERSION,
    key: [cuts.flat(), gap, key],
    ticks,
    // A log scale's round values are powers, which do not depend on where the cuts are.
    ticksAround: ticksByPowers(inner) ? undefined : ticksAround,
    // `nice` may widen the domain only up to a cut, unless the cut has no gap and cannot be seen.
    widest: gap ? () => upToCuts(cuts, extent(inner.domain(), Number) as Interval) : undefined,
    format,
    divide,
    hides,
    get breaks() {
      return mapping.breaks;
    },
    drawings: [
      {
        finish: (layout, axis) => addBreakMarks(layout, axis, mapping.gaps()),
        describe: describeBreaks,
      },
    ],
  };

  for (const name of KIND_METHODS) if (inner[name]) scale[name] = () => inner[name]?.() as number;
  Object.assign(scale, {
    axiskit: extension,
    domain(values?: Iterable<unknown>): unknown {
      if (!values) return inner.domain();
      inner.domain([...values]);
      return rescale();
    },
    range(values?: Iterable<number>): unknown {
      if (!values) return [...range];
      range = Array.from(values, Number);
      return rescale();
    },
    invert(position: number): unknown {
      const value = mapping.invert(position);
      // A date truncates its milliseconds, which could put the start of a stretch into the cut.
      return temporal ? new Date(Math.round(value)) : value;
    },
    ticks: (count = USUAL_COUNT) => ticks(count, ownCalendar).values,
    tickFormat: (count = USUAL_COUNT, specifier?: string) =>
      temporal && !specifier
        ? brokenDateFormat(inner, ownCalendar, ticks(count, ownCalendar).unit)
        : brokenNumberFormat(inner, mapping.kept, count, specifier),
    copy: () => createBroken(inner.copy?.() as AnyScale, range, settings),
  });
  return rescale();
}

type Input<Value> = Value | number | string;

export interface BrokenScaleOptions {
  /**
   * The pixels left at each cut. With 0 the axis runs on unmarked, as one of trading hours does.
   * @default 12
   */
  gap?: number;
  /**
   * The IANA zone of intervals that are written without an offset.
   * @default the scale's: local or UTC
   */
  timeZone?: string;
}

/** A continuous scale with intervals cut out. */
export type BrokenScale<Value> = ContinuousScale<Value>;

const DEFAULT_GAP = 12;
const PAIRS_FIX = "Pass a list of [start, end] pairs.";

function readIntervals(intervals: Iterable<unknown>, read: (end: unknown) => number): Interval[] {
  if (typeof intervals?.[Symbol.iterator] !== "function")
    throw new AxisError("intervals", intervals, PAIRS_FIX);
  return Array.from(intervals, (interval) => {
    if (!Array.isArray(interval) || interval.length !== 2)
      throw new AxisError("intervals", interval, PAIRS_FIX);
    return interval.map(read).sort((a, b) => a - b) as Interval;
  });
}

/**
 * A copy of a numeric or time scale without the given intervals. They may overlap and come in any
 * order.
 */
export function scaleBroken<Scale extends AxisScale>(
  scale: Scale,
  intervals: Iterable<readonly Input<ScaleValue<Scale>>[]>,
  { gap = DEFAULT_GAP, timeZone }: BrokenScaleOptions = {},
): BrokenScale<ScaleValue<Scale>> {
  const source = findScale(scale, undefined, "scale");
  if (!source.invert || !source.copy || source.bandwidth) {
    const fix = "Pass a continuous d3 scale, such as scaleLinear or scaleUtc.";
    throw new AxisError("scale", scale, fix);
  }
  if (!(gap >= 0)) throw new AxisError("gap", gap, "Use 0 or more pixels.");

  const { type, start, end } = readScale(source);
  const temporal = type === "time";
  let zone = utcZone;
  if (temporal) zone = timeZone == null ? zoneOf(source) : namedZone(timeZone);
  const read = (value: unknown): number =>
    temporal ? parseTime(value, zone, "intervals") : parseNumber(value, "intervals");
  const settings = { cuts: mergeCuts(readIntervals(intervals, read)), gap: toFinite(gap), zone };
  const broken: unknown = createBroken(source.copy(), [start, end], settings);
  return broken as BrokenScale<ScaleValue<Scale>>;
}
