import type { Conversion } from "../../options/convert.js";
import type { TickValues } from "../../scales/extension.js";
import { isScale, readScale, type ScaleInfo } from "../../scales/read.js";
import { propsFor, type Pass } from "../axisRoom.js";
import { remembered } from "../memo.js";
import type { FrameLayout } from "../options.js";
import { alignerOf, type SidedAxis } from "../setup.js";
import { copyScale } from "../ranges.js";
import { alignedTo, makeRoomForZero } from "./align.js";
import { domainWith, type Widening } from "./domain.js";
import { holdSteady } from "./steady.js";
import { widenToTicks } from "./widen.js";

/** The round ticks that an axis's scale was widened to. `placed` is the axes that are laid out so far. */
type TicksOf = (axis: SidedAxis, placed: FrameLayout["axes"]) => TickValues | undefined;

/** A conversion there and back may move an end by this share of the domain. */
const NOISE = 1e-9;

function niceOf(pass: Pass, axis: SidedAxis): Widening | undefined {
  const name = axis.entry.scale;
  makeRoomForZero(pass, name);
  // The memo keeps the scale that it is given, and the one in the pass is about to be widened.
  const props = propsFor(pass, axis, copyScale(pass.scales[name], name));
  return remembered(pass, axis.index, "nice", props, widenToTicks);
}

/** A domain in the units of `convert` as one of the scale, unless it reaches where the scale has no values. */
function unconverted(
  scale: ScaleInfo,
  { from }: Conversion,
  domain: unknown[],
): unknown[] | undefined {
  const [min, max] = domain.map((end) => Number(from(end as number))).sort((a, b) => a - b);
  const noise = NOISE * (scale.max - scale.min);
  const encloses = min <= scale.min + noise && max >= scale.max - noise && max - min < Infinity;
  return encloses ? domainWith(scale, [min, max]) : undefined;
}

/** Applies `steady` and `nice` to the scales of a pass. `alignTo` follows as each axis is asked about, since it needs the other's ticks. */
export function widenScales(pass: Pass): TicksOf {
  const { axes, input } = pass.setup;
  const widened = new Map<string, { by: SidedAxis; ticks?: TickValues }>();
  function widen(by: SidedAxis, widening: Widening | undefined): void {
    const { scale: name, convert } = by.entry;
    const scale = pass.scales[name];
    let domain = widening?.domain;
    if (domain && convert) domain = unconverted(readScale(scale), convert, domain);
    if (domain) scale.domain(domain);
    widened.set(name, { by, ticks: domain && widening?.ticks });
  }

  // A scale class has its own `bounds`, and a domain that the user has zoomed to stays.
  const nice = axes.filter(
    ({ entry }) =>
      entry.nice && isScale(input.scales[entry.scale]) && !input.exact?.includes(entry.scale),
  );
  const steady = nice.filter(({ entry }) => entry.steady).map(({ entry }) => entry.scale);
  for (const name of new Set(steady)) holdSteady(pass, name);
  for (const axis of nice) {
    const name = axis.entry.scale;
    // Alignment widens a domain to round ticks by itself.
    if (!widened.has(name) && !alignerOf(axes, name)) widen(axis, niceOf(pass, axis));
  }

  return ({ entry }, placed) => {
    const aligner = !widened.has(entry.scale) && alignerOf(axes, entry.scale);
    if (aligner) widen(aligner, alignedTo(pass, aligner, placed));
    const { by, ticks } = widened.get(entry.scale) ?? {};
    // Ticks are round in one kind of units only.
    return by?.entry.convert === entry.convert ? ticks : undefined;
  };
}
