import { hasText, isText, type AxisMark, type Bounds, type Tick } from "../../axis/marks/mark.js";
import { createTypesetter } from "../../axis/marks/typesetter.js";
import { toFinite } from "../../base/numbers.js";
import type { ScaleInfo } from "../../base/scales/read.js";
import { wordingsOn, writeTicks } from "../../features/fit/candidates.js";
import { categoriesOf, categoryRules } from "../../features/fit/categories.js";
import { pointOn, ringShare, SAME_ANGLE, type Dial } from "./dial.js";
import { touch } from "./facing.js";
import { draftOnRim, setOnRim, type Rim, type RimLabel, type Spoked } from "./rim.js";
import { labelRimCategories, placeName } from "./rimCategories.js";
import { labelRimValues, type RimLabelling } from "./rimValues.js";
import { alongRim } from "./scales.js";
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

/** The labels of an angle axis as the keyboard meets them, those that thinning has left out included. */
export interface RimKeys {
  /** In the order of the scale. Each `x` is its place in that order, since a rim has no left and right. */
  all: () => AxisMark[];
  reveal: (key: string) => AxisMark | undefined;
  covers: (revealed: AxisMark, other: AxisMark) => boolean;
  cyclic: boolean;
}

/** Nothing is laid out until the keyboard asks. `room` is the frame, from the centre. */
export function rimKeysOf({ rim, labelling, radius }: FittedRim, room: Bounds): RimKeys {
  const { scale, writing, dial, typesetter } = rim;
  let written: Tick[] | undefined;
  const categories = (): Tick[] =>
    (written ??= writeTicks(scale, categoriesOf(rim, writing), wordingsOn(rim, writing)[0]));
  const stops = (): Pick<Tick, "key" | "datum">[] =>
    scale.discrete ? categories() : labelling.labels.filter(hasText);
  return {
    all: () =>
      stops().map(({ key, datum }, x) => ({ key, datum, x, y: 0, x2: x, y2: 0, style: {} })),
    reveal(key) {
      const tick = categories().find((each) => each.key === key);
      return tick && nameWithin(rim, draftOnRim(rim, tick), radius, room).text;
    },
    covers: (a, b) => isText(a) && isText(b) && touch(a, b, typesetter.face),
    cyclic: dial.full,
  };
}

function nameWithin(rim: Rim, name: Spoked, radius: number, room: Bounds): RimLabel {
  const rules = categoryRules(rim, rim.writing, categoriesOf(rim, rim.writing));
  const label = placeName({ rim, rules, radius, room, lines: 1, shortest: 0 }, name, []);
  return typeof label === "string" ? setOnRim(rim, name, radius) : label;
}
