import { AxisError, lookUp } from "../../base/errors.js";
import type { TickValues } from "../../base/scales/extension.js";
import { isScale, readScale, type ScaleInfo } from "../../base/scales/read.js";
import { isHorizontal } from "../../base/sides.js";
import type { TicksOf } from "../../frame/features.js";
import { remembered } from "../../frame/memo.js";
import { propsFor, type FrameSetup, type Pass, type SidedAxis } from "../../frame/room.js";
import { copyScale } from "../../frame/scales.js";
import type { Conversion } from "../convert/feature.js";
import { alignedTo, makeRoomForZero } from "./align.js";
import { domainWith, type Widening } from "./domain.js";
import { widenToTicks } from "./widen.js";

/** The axes in their order, but each after the one that it is aligned to. */
export function leadersFirst({ axes, model, input: { scales } }: FrameSetup): SidedAxis[] {
  const ordered = new Set<SidedAxis>();

  function add(axis: SidedAxis, followers: string[]): void {
    const chain = [...followers, axis.entry.scale];
    const name = model.scales.get(axis.entry.scale)?.aligner?.entry.alignTo;
    if (name != null) {
      lookUp(scales, name, "alignTo", "name from `scales`");
      const target = model.scales.get(name)?.axes[0];
      if (
        !target ||
        isHorizontal(target.orient) !== isHorizontal(axis.orient) ||
        chain.includes(name)
      ) {
        throw new AxisError(
          "alignTo",
          name,
          "Name the scale of a parallel axis that is not itself aligned to this one.",
        );
      }
      add(target, chain);
    }
    ordered.add(axis);
  }

  for (const axis of axes) add(axis, []);
  return [...ordered];
}

/** A domain is held until the data take less than this share of it. */
const LEAST_SHARE = 0.5;

/** Widens a scale to the data that it has had, for as long as those of now take enough of that. */
export function holdSteady({ setup, scales, memos }: Pass, name: string): void {
  const scale = readScale(scales[name]);
  const { min, max, source, domain, position, length } = scale;
  if (isNaN(min)) return;
  const key = `${name} steady`;
  const [least, most] = (setup.previous?.memos.get(key) as number[] | undefined) ?? [min, max];
  const held = [Math.min(least, min), Math.max(most, max)];
  source.domain(domainWith(scale, held));
  const isHeld = Math.abs(position(max) - position(min)) >= LEAST_SHARE * length;
  if (!isHeld) source.domain(domain);
  memos.set(key, isHeld ? held : [min, max]);
}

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
  const { axes, input, model } = pass.setup;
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
    if (!widened.has(name) && !model.scales.get(name)?.aligner) widen(axis, niceOf(pass, axis));
  }

  return ({ entry }, placed) => {
    const aligner = !widened.has(entry.scale) && model.scales.get(entry.scale)?.aligner;
    if (aligner) widen(aligner, alignedTo(pass, aligner, placed));
    const { by, ticks } = widened.get(entry.scale) ?? {};
    // Ticks are round in one kind of units only.
    return by?.entry.convert === entry.convert ? ticks : undefined;
  };
}

export const nice = { name: "nice", order: leadersFirst, widen: widenScales } as const;
