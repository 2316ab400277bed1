import type { Draft } from "../../axis/marks/draft.js";
import { hasText, type AxisText, type Tick } from "../../axis/marks/mark.js";
import { toFinite } from "../../base/numbers.js";
import type { Candidate, Rules } from "../../features/fit/judge.js";
import { draftOutside } from "../../features/fit/place.js";
import { pointOn, ringShare, type Dial, type Vector } from "./dial.js";
import { readingAngle, setFacing, touch } from "./facing.js";
import { largestRadius, type Rider, type Space } from "./space.js";
import type { Unrolled } from "./unrolled.js";

/** Where the labels of an angle axis are fitted. Its ticks are chosen as if the radius were `nominal`. */
export interface Rim extends Unrolled {
  dial: Dial;
  space: Space;
  nominal: number;
  /** The radius without labels, and the least that they may leave. */
  most: number;
  least: number;
  /** Whether labels run along their spokes. */
  radial: boolean;
}

/** A label that knows its spoke, but not yet the radius. */
export interface Spoked {
  draft: Draft;
  turn: number;
  /** The pixels along the rim from its spoke, and outward from the rim. A negative gap is inside. */
  shift: number;
  gap: number;
}

/** A label at one radius. */
export interface RimLabel extends Spoked, Rider {
  text: AxisText;
}

/** A candidate, with the radius that it leaves. */
export interface RimCandidate extends Candidate {
  radius: number;
  riders: RimLabel[];
}

/** A label of the unrolled axis, on the spoke that is `along` pixels round the rim. */
export function onSpoke(rim: Rim, draft: Draft, along: number): Spoked {
  const { channels } = draft;
  const turn = along / rim.nominal;
  if (rim.radial) channels.angle = readingAngle(pointOn(rim.dial, turn));
  return { draft, turn, shift: toFinite(channels.x) - along, gap: toFinite(channels.y) };
}

export const draftOnRim = (rim: Rim, tick: Tick): Spoked =>
  onSpoke(rim, draftOutside(rim, tick), tick.position + rim.scale.bandwidth / 2);

export function setOnRim({ dial, typesetter, side }: Rim, label: Spoked, radius: number): RimLabel {
  const { draft, turn, shift, gap } = label;
  const [x, y] = pointOn(dial, turn + shift / Math.max(1, radius));
  const share = ringShare(dial, turn);
  const distance = share * radius + gap;
  const facing: Vector = gap < side.lineAt ? [-x, -y] : [x, y];
  const text = setFacing(typesetter, draft, [distance * x, distance * y], facing);
  return { ...label, text, bounds: text.bounds, radius, drift: [share * x, share * y] };
}

/** Some labels at the largest radius that they fit at, and at least `least`. */
export function atLargest(
  rim: Rim,
  labels: RimLabel[],
  least = 0,
): Pick<RimCandidate, "radius" | "riders" | "labels" | "stops"> {
  const written = labels.filter(({ text }) => hasText(text));
  const radius = Math.max(least, largestRadius(rim.space, written));
  const riders = labels.map((label) => setOnRim(rim, label, radius));
  return {
    radius,
    riders: riders.filter(({ text }) => hasText(text)),
    labels: riders.map(({ text }) => text),
    stops: riders.map(({ turn }) => turn * rim.nominal),
  };
}

/** The rules of a straight row, for a rim. Labels that do not fit the frame are never offered. */
export function roundTheRim({ dial, scale }: Rim, rules: Rules, stops?: number[]): Rules {
  const seam = dial.full && stops?.length ? scale.length - stops[stops.length - 1] + stops[0] : 0;
  return {
    ...rules,
    cyclic: dial.full,
    contains: () => true,
    widestGap: Math.max(rules.widestGap, seam),
  };
}

/** Whether any two labels touch. On a rim they need not be neighbours in the row to do so. */
export const anyTouch = (labels: RimLabel[], rules: Rules): boolean =>
  labels.some((a, i) => labels.some((b, j) => j < i && touch(a.text, b.text, rules)));
