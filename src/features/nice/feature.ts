import { AxisError, lookUp } from "../../base/errors.js";
import type { TickValues } from "../../base/scales/extension.js";
import { isScale, readScale, type ScaleInfo } from "../../base/scales/read.js";
import { sameSnapshot, takeSnapshot } from "../../base/scales/snapshot.js";
import { isHorizontal } from "../../base/sides.js";
import type { TicksOf } from "../../frame/features.js";
import { remembered, withoutData } from "../../frame/memo.js";
import { propsFor, type FrameSetup, type Pass, type SidedAxis } from "../../frame/roomForAxis.js";
import { copyScale } from "../../frame/scales.js";
import type { Conversion } from "../convert/feature.js";
import { alignedTo, makeRoomForZero } from "./align.js";
import { domainWith, type Widening } from "./domain.js";
import { widenToTicks } from "./widen.js";

// The steps that `nice`, `steady` and `alignTo` add to a frame. Each widens the domain of the
// frame's copy of a scale, before the axes on it are laid out.

/** The axes in their order, but each after the one that it is aligned to. */
function leadersFirst({ axes, model, input: { scales } }: FrameSetup): SidedAxis[] {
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

/**
 * Widens a `steady` scale to all the data that it has had, so that its axis stands still in a live
 * chart. It lets go when the data take too little of that, or when the frame's size or the axis's
 * own props change. Margins, fonts and other axes have no say, as a neighbour may change those.
 */
function holdSteady({ setup, scales, steady }: Pass, { entry }: SidedAxis): void {
  const scale = readScale(scales[entry.scale]);
  const { min, max, source, domain, position, length } = scale;
  if (isNaN(min) || steady.has(entry.scale)) return;
  const setting = takeSnapshot([setup.input.width, setup.input.height, withoutData(entry)]);
  const last = setup.steady?.get(entry.scale);
  const [least, most] = last && sameSnapshot(last.setting, setting) ? last.ends : [min, max];
  const held = [Math.min(least, min), Math.max(most, max)];
  source.domain(domainWith(scale, held));
  const isHeld = Math.abs(position(max) - position(min)) >= LEAST_SHARE * length;
  if (!isHeld) source.domain(domain);
  steady.set(entry.scale, { ends: isHeld ? held : [min, max], setting });
}

/** Rounding in a conversion there and back may move an end by this share of the domain. */
const NOISE = 1e-9;

function niceOf(pass: Pass, axis: SidedAxis): Widening | undefined {
  const name = axis.entry.scale;
  makeRoomForZero(pass, name);
  // The memo keeps the scale that it is given, and the one in the pass is about to be widened.
  const props = propsFor(pass, axis, copyScale(pass.scales[name], name));
  return remembered(pass, axis.index, "nice", props, widenToTicks);
}

/**
 * Turns a domain in the units of `convert` back into the scale's own. Gives nothing if that fails
 * to enclose the data, as when a wavelength of 0 has no frequency.
 */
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

/**
 * Applies `steady` and `nice` to the scales of a pass. `alignTo` needs the ticks of the other axis,
 * so it is applied later, when the pass asks for this axis's ticks.
 */
function widenScales(pass: Pass): TicksOf {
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
  for (const axis of nice) if (axis.entry.steady) holdSteady(pass, axis);
  for (const axis of nice) {
    const name = axis.entry.scale;
    // Alignment widens a domain to round ticks by itself.
    if (!widened.has(name) && !model.scales.get(name)?.aligner) widen(axis, niceOf(pass, axis));
  }

  return ({ entry }, placed) => {
    const aligner = !widened.has(entry.scale) && model.scales.get(entry.scale)?.aligner;
    if (aligner) widen(aligner, alignedTo(pass, aligner, placed));
    const { by, ticks } = widened.get(entry.scale) ?? {};
    // Ticks that are round in °C are not round in °F, so only axes in the same units get them.
    return by?.entry.convert === entry.convert ? ticks : undefined;
  };
}

export const nice = { name: "nice", order: leadersFirst, widen: widenScales } as const;
