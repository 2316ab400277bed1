import { hasText, isText, type AxisText, type Bounds, type Tick } from "../../axis/marks/mark.js";
import { createTypesetter, setText } from "../../axis/marks/typesetter.js";
import { draftTitle } from "../../axis/steps/title.js";
import { clamp, toFinite } from "../../base/numbers.js";
import type { ScaleInfo } from "../../base/scales/read.js";
import { wordingsOn, writeTicks } from "../../features/fit/candidates.js";
import { categoriesOf, categoryRules } from "../../features/fit/categories.js";
import { keepWithin } from "../../features/fit/title.js";
import { alongRim, pointOn, ringShare, SAME_ANGLE, type Dial } from "./dial.js";
import { touch, withChannels } from "./facing.js";
import {
  draftOnRim,
  setOnRim,
  type Rim,
  type RimDraft,
  type RimLabel,
  type RimLabelling,
} from "./rim.js";
import { labelRimCategories, placeName } from "./rimCategories.js";
import { labelRimValues } from "./rimValues.js";
import { heightOf, radiusLimits, widthOf, type MovingBox, type Space } from "./space.js";
import {
  bendLines,
  byEnds,
  intoRing,
  TITLE_LINES,
  unroll,
  type PolarContent,
  type PolarLines,
  type RimKeys,
} from "./unrolled.js";

// The angle axis: its labels (chosen in rimValues.ts or rimCategories.ts), its lines, its title,
// and the labels that the keyboard can reveal.
//
// The `dial` is the plot's shape, such as a half circle, and the `space` is the box that it must fit
// in. To reuse the code of straight axes, the outer edge is "unrolled" into a line of the same
// length. Ticks are made on that line, and then bent back. The `rim` is the unrolled axis together
// with its dial and its space.

/** An angle axis after its labels have been chosen, and the radius that they leave for the plot. */
export interface FittedRim {
  rim: Rim;
  labelling: RimLabelling;
  radius: number;
  /** The labels' boxes, which move outward as the radius grows. */
  boxes: MovingBox[];
}

/**
 * Ticks must be chosen before the radius is known. Labels usually take about this many em from the
 * largest radius, so ticks are chosen for what remains.
 */
const LABEL_DEPTH = 2;
/**
 * Every category gets a spoke, even without a label, as long as the spokes are at least this many
 * pixels apart at the rim.
 */
const SPOKE_PITCH = 12;

/**
 * The pixels that the ticks and the domain line reach beyond the radius. A `tickSize` that varies
 * by tick is left out here, because it moves the labels, which are measured anyway.
 */
export function lineReachOf({ styling: { options } }: PolarContent): number {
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
  // With `labels: false` the labels still decide the ticks, but they take no room from the plot.
  if (!content.styling.options.labels)
    return { rim, labelling: { ...labelling, labels: [] }, radius: limits.most, boxes: [] };
  const { radius = limits.most, boxes = [] } = labelling;
  return { rim, labelling, radius, boxes };
}

/**
 * The values that get a grid line. Categories keep theirs when their labels are thinned out,
 * because a reader follows the spoke to find the mark.
 */
function spokesOf({ rim, labelling, radius }: FittedRim): Tick[] {
  const { scale, writing, styling, dial } = rim;
  const { values, tickCount } = styling.options;
  const hasRoom = scale.domain.length * SPOKE_PITCH <= dial.sweep * radius;
  if (!scale.discrete || values || tickCount != null || !hasRoom) return labelling.ticks;
  return writeTicks(scale, { values: scale.domain }, wordingsOn(rim, writing)[0]);
}

/**
 * The lines of an angle axis. `dial` is the final one: a radar's has corners at its ticks, which the
 * rim's own dial could not have before the ticks were chosen.
 */
export function rimLines(content: PolarContent, fitted: FittedRim, dial: Dial): PolarLines {
  const { rim, labelling, radius } = fitted;
  const rimRadius = Math.max(1, radius);
  const axis = unroll(content, alongRim(content.scale, dial, rimRadius), radius * (1 - dial.inner));
  const { options } = axis.styling;
  // On a full turn the last band ends where the first starts, so an extra tick would be drawn
  // twice.
  if (dial.full && options.tickBand === "extent")
    Object.assign(options, {
      tickBand: undefined,
      tickExtra: false,
      tickOffset: 0,
      bandPosition: edgeBetween(content.scale),
    });
  const resized = (ticks: Tick[]): Tick[] =>
    ticks.map((tick) => ({ ...tick, position: (tick.position * rimRadius) / rim.nominal }));
  // A tick or a grid line stays straight, so only its two ends are bent into place.
  const outward = byEnds((along, across) => {
    const turn = along / rimRadius;
    const inside = ringShare(dial, turn) * (radius + Math.min(0, across));
    return pointOn(dial, turn, inside + Math.max(0, across));
  });
  const values = {
    ticks: resized(labelling.ticks),
    grid: resized(spokesOf(fitted)),
    majors: labelling.majors,
    // The end of a full turn is its start, which has a line already.
    isTaken: (along: number) => dial.full && along / rimRadius > dial.sweep - SAME_ANGLE,
  };
  const domain = intoRing(dial, ({ y }) => radius + y);
  return bendLines(axis, values, { domain, ticks: outward, grid: outward });
}

/** The `bandPosition` of the middle of the gap between one band and the next. */
function edgeBetween({ source, bandwidth }: ScaleInfo): number {
  return bandwidth ? (1 + toFinite(source.step?.(), bandwidth) / bandwidth) / 2 : 0;
}

/** A title below the plot may take this share of the height. */
const CAPTION_SHARE = 0.35;

/** The title of an angle axis, which stands below all else. */
export interface Caption {
  /** The height that it takes from the plot, padding included. */
  height: number;
  /** Aligns it with the `plot`, under the y coordinate `below`, and inside `room`. */
  set(plot: Bounds, below: number, room: Bounds): AxisText[];
}

/** Measures the title of an angle axis. `box` is the room that it shares with the plot. */
export function captionOf(content: PolarContent, box: Bounds): Caption {
  const title = draftTitle(unroll(content, content.scale));
  const none = { height: 0, set: () => [] };
  if (!title) return none;
  const { draft, typesetter } = title;
  const { titleX, titleY, titlePadding, titleAnchor = "middle" } = content.styling.options;
  keepWithin(draft, { length: widthOf(box), lines: TITLE_LINES }, content.fit);
  const { bounds } = setText(withChannels(draft, { x: 0, y: 0 }));
  const padding = toFinite(titlePadding);
  const height = titleY == null ? heightOf(bounds) + padding : 0;
  if (height > CAPTION_SHARE * heightOf(box) || widthOf(bounds) > widthOf(box)) return none;
  return {
    height,
    set(plot, below, room) {
      const anchor = { start: plot.x1, middle: (plot.x1 + plot.x2) / 2, end: plot.x2 };
      const x = titleX ?? clamp(anchor[titleAnchor], room.x1 - bounds.x1, room.x2 - bounds.x2);
      const y = titleY ?? below + padding - bounds.y1;
      return [typesetter.set(withChannels(draft, { x, y }))];
    },
  };
}

/**
 * The labels that the arrow keys go through. A hidden one is laid out only when the keyboard
 * reaches it. `room` is the frame's box, measured from the centre.
 */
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

function nameWithin(rim: Rim, name: RimDraft, radius: number, room: Bounds): RimLabel {
  const rules = categoryRules(rim, rim.writing, categoriesOf(rim, rim.writing));
  const label = placeName({ rim, rules, radius, room, lines: 1, shortest: 0 }, name, []);
  // In place of a label that does not fit, `placeName` gives the reason. It is then shown whole.
  return typeof label === "string" ? setOnRim(rim, name, radius) : label;
}
