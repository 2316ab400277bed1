import { wordingsOn, writeTicks } from "../layout/fit/writeLabels.js";
import type { Tick } from "../marks/tick.js";
import { createTypesetter } from "../marks/typesetter.js";
import type { ScaleInfo } from "../scales/read.js";
import { toFinite } from "../shared/numbers.js";
import { pointOn, ringShare, SAME_ANGLE, type Dial } from "./dial.js";
import { alongRim } from "./polarScales.js";
import type { Rim } from "./rim.js";
import { labelRimCategories } from "./rimCategories.js";
import { labelRimValues, type RimLabelling } from "./rimValues.js";
import { radiusLimits, type Rider, type Space } from "./space.js";
import {
  bendLines,
  byEnds,
  intoRing,
  unroll,
  type PolarContent,
  type PolarLines,
} from "./unrolled.js";

/** An angle axis whose labels are chosen, and with them the radius. */
export interface FittedRim {
  rim: Rim;
  labelling: RimLabelling;
  radius: number;
  riders: Rider[];
}

/** Ticks are chosen for a radius this many em less than the largest, which is about what labels take. */
const LABEL_DEPTH = 2;
/** Every category has a spoke, labelled or not, while they are this many pixels apart at the rim. */
const SPOKE_PITCH = 12;

/** How far an angle axis's lines pass the radius. Ticks whose size varies count through their labels. */
export function fringeOf({ styling: { options } }: PolarContent): number {
  const { ticks, tickSize, domainWidth, offset } = options;
  const fixed = (prop: unknown): number => (typeof prop === "number" ? toFinite(prop) : 0);
  return Math.max(
    0,
    toFinite(offset) + Math.max(ticks ? fixed(tickSize) : 0, fixed(domainWidth) / 2),
  );
}

/** Chooses the ticks and the labels, at the largest radius that they allow. */
export function fitRim(content: PolarContent, dial: Dial, space: Space): FittedRim {
  const limits = radiusLimits(space);
  const { size } = createTypesetter(content.styling, "labels").face;
  const nominal = Math.max(1, limits.least, limits.most - LABEL_DEPTH * size);
  const axis = unroll(content, alongRim(content.scale, dial, nominal));
  const rim = { ...axis, ...limits, dial, space, nominal, radial: content.radial };
  const labelling = axis.scale.discrete ? labelRimCategories(rim) : labelRimValues(rim);
  // Labels choose the ticks even when they are not drawn, but then take no room.
  if (!content.styling.options.labels)
    return { rim, labelling: { ...labelling, labels: [] }, radius: limits.most, riders: [] };
  const { radius = limits.most, riders = [] } = labelling;
  return { rim, labelling, radius, riders };
}

/** The values that have spokes. A reader follows those of categories to their marks. */
function spokesOf({ rim, labelling, radius }: FittedRim): Tick[] {
  const { scale, writing, styling, dial } = rim;
  const { values, tickCount } = styling.options;
  const hasRoom = scale.domain.length * SPOKE_PITCH <= dial.sweep * radius;
  if (!scale.discrete || values || tickCount != null || !hasRoom) return labelling.ticks;
  return writeTicks(scale, { values: scale.domain }, wordingsOn(rim, writing)[0]);
}

/** The lines of an angle axis. `dial` has the corners that its ticks gave it. */
export function rimLines(content: PolarContent, fitted: FittedRim, dial: Dial): PolarLines {
  const { rim, labelling, radius } = fitted;
  const rimRadius = Math.max(1, radius);
  const axis = unroll(content, alongRim(content.scale, dial, rimRadius), radius * (1 - dial.inner));
  const { options } = axis.styling;
  // On a full turn the last band's end is the first one's start.
  if (dial.full && options.tickBand === "extent")
    Object.assign(options, {
      tickBand: undefined,
      tickExtra: false,
      tickOffset: 0,
      bandPosition: edgeBetween(content.scale),
    });
  const resized = (ticks: Tick[]): Tick[] =>
    ticks.map((tick) => ({ ...tick, position: (tick.position * rimRadius) / rim.nominal }));
  const outward = byEnds((along, across) => {
    const turn = along / rimRadius;
    const inside = ringShare(dial, turn) * (radius + Math.min(0, across));
    return pointOn(dial, turn, inside + Math.max(0, across));
  });
  const ruled = {
    ticks: resized(labelling.ticks),
    grid: resized(spokesOf(fitted)),
    majors: labelling.majors,
    isTaken: (along: number) => dial.full && along / rimRadius > dial.sweep - SAME_ANGLE,
  };
  const domain = intoRing(dial, ({ y }) => radius + y);
  return bendLines(axis, ruled, { domain, ticks: outward, grid: outward });
}

/** The place midway between a band and the next, in widths of a band from its start. */
function edgeBetween({ source, bandwidth }: ScaleInfo): number {
  return bandwidth ? (1 + toFinite(source.step?.(), bandwidth) / bandwidth) / 2 : 0;
}
