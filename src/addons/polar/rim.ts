import { hasText, type AxisText, type Tick } from "../../axis/marks/mark.js";
import type { Draft } from "../../axis/marks/typesetter.js";
import { toFinite } from "../../base/numbers.js";
import type { Fitted } from "../../features/fit/candidates.js";
import type { Candidate, Rules } from "../../features/fit/judge.js";
import { draftOutside } from "../../features/fit/place.js";
import { pointOn, ringShare, type Dial, type Vector } from "./dial.js";
import { readingAngle, setFacing, touch } from "./facing.js";
import { largestRadius, type MovingBox, type Space } from "./space.js";
import type { Unrolled } from "./unrolled.js";

// Places labels round the rim, for values and categories alike. Unlike those of a straight axis,
// they decide the size of the plot: each set of labels gets the largest radius at which it fits.

/** An angle axis while its labels are being fitted. */
export interface Rim extends Unrolled {
  dial: Dial;
  space: Space;
  /** A guess at the final radius. Ticks are chosen, and their pixels measured, on this rim. */
  nominal: number;
  /** The radius if there were no labels, and the smallest that labels may shrink it to. */
  most: number;
  least: number;
  /** Whether labels run along their spokes. */
  radial: boolean;
}

/** A label whose angle is known, before the radius is. */
export interface RimDraft {
  draft: Draft;
  turn: number;
  /**
   * Its offset in pixels: `shift` along the rim, and `gap` outward from it (inward if negative).
   */
  shift: number;
  gap: number;
}

/** A label as it is placed at one particular radius. */
export interface RimLabel extends RimDraft, MovingBox {
  text: AxisText;
}

/** One possible set of labels, with the radius that it leaves for the plot. */
export interface RimCandidate extends Candidate {
  radius: number;
  boxes: RimLabel[];
}

/** The ticks of an angle axis, their labels, and the radius that those leave. */
export interface RimLabelling extends Pick<Fitted, "ticks" | "majors">, Partial<RimCandidate> {
  labels: AxisText[];
}

/** Assigns a label to the spoke that is `along` pixels round the nominal rim. */
export function onSpoke(rim: Rim, draft: Draft, along: number): RimDraft {
  const { channels } = draft;
  const turn = along / rim.nominal;
  if (rim.radial) channels.angle = readingAngle(pointOn(rim.dial, turn));
  return { draft, turn, shift: toFinite(channels.x) - along, gap: toFinite(channels.y) };
}

export const draftOnRim = (rim: Rim, tick: Tick): RimDraft =>
  onSpoke(rim, draftOutside(rim, tick), tick.position + rim.scale.bandwidth / 2);

export function setOnRim(
  { dial, typesetter, side }: Rim,
  label: RimDraft,
  radius: number,
): RimLabel {
  const { draft, turn, shift, gap } = label;
  const [x, y] = pointOn(dial, turn + shift / Math.max(1, radius));
  const share = ringShare(dial, turn);
  const distance = share * radius + gap;
  const facing: Vector = gap < side.lineAt ? [-x, -y] : [x, y];
  const text = setFacing(typesetter, draft, [distance * x, distance * y], facing);
  return { ...label, text, bounds: text.bounds, radius, drift: [share * x, share * y] };
}

/** Places labels at the largest radius at which they fit the frame, but no smaller than `least`. */
export function atLargest(
  rim: Rim,
  labels: RimLabel[],
  least = 0,
): Pick<RimCandidate, "radius" | "boxes" | "labels" | "stops"> {
  const written = labels.filter(({ text }) => hasText(text));
  const radius = Math.max(least, largestRadius(rim.space, written));
  const boxes = labels.map((label) => setOnRim(rim, label, radius));
  return {
    radius,
    boxes: boxes.filter(({ text }) => hasText(text)),
    labels: boxes.map(({ text }) => text),
    stops: boxes.map(({ turn }) => turn * rim.nominal),
  };
}

/**
 * Adapts the rules that judge a straight row of labels. On a full turn the last label neighbours
 * the first. The frame's edge needs no check, since the radius was chosen to keep labels inside.
 */
export function roundTheRim({ dial, scale }: Rim, rules: Rules, stops?: number[]): Rules {
  const seam = dial.full && stops?.length ? scale.length - stops[stops.length - 1] + stops[0] : 0;
  return {
    ...rules,
    cyclic: dial.full,
    contains: () => true,
    widestGap: Math.max(rules.widestGap, seam),
  };
}

/** Whether any two labels touch. Every pair is tried, since labels across a small rim can meet. */
export const anyTouch = (labels: RimLabel[], rules: Rules): boolean =>
  labels.some((a, i) => labels.some((b, j) => j < i && touch(a.text, b.text, rules)));
