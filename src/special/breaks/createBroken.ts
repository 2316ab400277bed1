import { extent } from "d3-array";
import type { AxisExtension } from "../../layout/axisExtension.js";
import { extensionOf, type TickValues } from "../../scales/extension.js";
import type { AnyScale } from "../../scales/shape.js";
import { isDate } from "../../shared/objects.js";
import type { Calendar, Step } from "../../time/intervals.js";
import type { Zone } from "../../time/zone.js";
import { USUAL_COUNT } from "../continuousScale.js";
import type { Remains } from "./brokenDates.js";
import { brokenDateFormat, brokenNumberFormat } from "./brokenFormat.js";
import { brokenTicks, brokenTicksAround, ticksByPowers } from "./brokenTicks.js";
import { cutAt, upToCuts, type Interval } from "./cuts.js";
import { createMapping, type Mapping } from "./mapping.js";
import { addBreakMarks } from "./slashes.js";

/** What stays the same when a broken scale is copied, or given another domain or range. */
export interface Cutting {
  cuts: Interval[];
  gap: number;
  zone: Zone;
}

/** The methods that tell what kind of scale it is. */
const KIND_METHODS = ["base", "constant", "exponent"] as const;

/** `inner` is a private copy of the uncut scale, which holds the domain. */
export function createBroken(inner: AnyScale, pixels: number[], cutting: Cutting): AnyScale {
  const { cuts, gap, zone } = cutting;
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

  /** Without a gap, a cut's start shares its pixel with its end, and gives way to it. */
  function hides(value: number): boolean {
    const cut = cutAt(cuts, value);
    return !!cut && (value > cut[0] || !gap);
  }

  const remains = (): Remains => ({ kept: mapping.kept, gap, hides });
  const ticks = (count: number, calendar: Calendar, step?: Step): TickValues =>
    brokenTicks(inner, remains(), calendar, count, step);
  const ticksAround = (count: number, calendar: Calendar, step?: Step): TickValues =>
    brokenTicksAround(inner, remains(), cuts, calendar, count, step);

  const { key, format, divide } = extensionOf(inner);
  const extension: AxisExtension = {
    key: [cuts.flat(), gap, key],
    ticks,
    // Powers are round wherever the cuts are.
    ticksAround: ticksByPowers(inner) ? undefined : ticksAround,
    // A cut with no gap is not seen, so there is no harm in crossing it.
    widest: gap ? () => upToCuts(cuts, extent(inner.domain(), Number) as Interval) : undefined,
    format,
    divide,
    hides,
    get breaks() {
      return mapping.breaks;
    },
    finish: (layout, placement) => addBreakMarks(layout, placement, mapping.gaps()),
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
      // A date drops its fraction, which could put the start of a stretch in the cut before it.
      return temporal ? new Date(Math.round(value)) : value;
    },
    ticks: (count = USUAL_COUNT) => ticks(count, ownCalendar).values,
    tickFormat: (count = USUAL_COUNT, specifier?: string) =>
      temporal && !specifier
        ? brokenDateFormat(inner, ownCalendar, ticks(count, ownCalendar).unit)
        : brokenNumberFormat(inner, mapping.kept, count, specifier),
    copy: () => createBroken(inner.copy?.() as AnyScale, range, cutting),
  });
  return rescale();
}
