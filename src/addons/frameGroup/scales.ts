import { extent, group, sort } from "d3-array";
import { isDate } from "../../base/objects.js";
import type { TickValues } from "../../base/scales/extension.js";
import { isDiscrete, isScale, readScale } from "../../base/scales/read.js";
import type { AnyScale } from "../../base/scales/types.js";
import { isHorizontal, type Orient } from "../../base/sides.js";
import { inDomainOrder } from "../../base/ticks/source.js";
import { insetsOf } from "../../frame/inset.js";
import { labelledAxes } from "../../frame/model.js";
import {
  endsOf,
  type AxisEntry,
  type FrameInput,
  type FrameLayout,
  type Inset,
} from "../../frame/options.js";
import { copyScale } from "../../frame/scales.js";
import { layoutFrame } from "../../frame/solve.js";
import type { GroupMember, Stage } from "../../react/frame/context.js";

// One scale in a group has one domain and one inset. Each frame would widen its own copy, by `nice`,
// `alignTo`, `steady` or a marker, and a histogram would then stand over the wrong values of the
// plot beneath it. So one frame rounds the domain for all, and the others are pinned to that.

/** One frame's use of a scale, as the frame has it by itself. */
export interface Use {
  member: GroupMember;
  name: string;
  /** The user's own scale. */
  given: object;
  /** Its content. See `keyOf`. */
  key: string;
  orient: Orient;
  length: number;
  isLabelled: boolean;
  /** How strong a claim it has to round the domain, from `CLAIMS`. */
  claim: number;
}

/** What the group has settled for one use of a scale. */
export interface Settled extends Pick<Use, "name" | "key" | "orient"> {
  id: string;
  insets: Inset[];
  /** Set if any frame widens the scale. */
  domain?: unknown[];
  /** The round ticks of that domain, if they suit this frame. */
  ticks?: TickValues;
}

/** A zoomed domain must stay as it is, and an aligned one has fewer choices than a nice one. */
const CLAIMS = { none: 0, nice: 1, aligned: 2, zoomed: 3 };
/** An axis has room for the ticks of another if it has this share of that one's length. */
const SIMILAR_LENGTH = 0.8;

const textOf = (domain: unknown[]): string =>
  JSON.stringify(domain.map((value) => `${isDate(value) ? +value : value}`));

/** Scales with the same key are of one type, and have one domain. */
export function keyOf(scale: AnyScale): string {
  const { type, domain } = readScale(scale);
  return type + textOf(domain);
}

export const lengthAlong = ({ width, height }: FrameLayout, orient: Orient): number =>
  isHorizontal(orient) ? width : height;

const rounds = ({ nice, alignTo }: AxisEntry): boolean => !!nice || alignTo != null;

function claimOf({ input, layout }: Stage, name: string): number {
  if (isDiscrete(layout.scales[name])) return CLAIMS.none;
  if (input.exact?.includes(name)) return CLAIMS.zoomed;
  if (layout.model.scales.get(name)?.aligner) return CLAIMS.aligned;
  return input.axes.some(({ scale, nice }) => scale === name && nice) ? CLAIMS.nice : CLAIMS.none;
}

export function usesOf(member: GroupMember): Use[] {
  const [alone] = member.stages;
  const { input, layout } = alone;
  return [...layout.model.scales].flatMap(([name, { orient }]) => {
    const scale = input.scales[name];
    if (!isScale(scale)) return [];
    const kinds = ["plain", "converted"] as const;
    return {
      member,
      name,
      given: member.scales[name],
      key: keyOf(scale),
      orient,
      length: lengthAlong(layout, orient),
      isLabelled: kinds.some((kind) => labelledAxes(layout, name, kind).length),
      claim: claimOf(alone, name),
    };
  });
}

const isParallel = (a: Use, b: Use): boolean => isHorizontal(a.orient) === isHorizontal(b.orient);

/**
 * Sorts the uses by scale. Two scales that merely have equal domains stay apart, unless one has no
 * labels anywhere: its marks are then read off the labels of the other.
 */
function byScale(uses: Use[], sides: readonly Orient[]): Use[][] {
  const labelled = uses.filter(({ isLabelled }) => isLabelled);
  function scaleOf(use: Use): object {
    const isLinedUp = sides.includes(endsOf(use.orient)[0]);
    if (!(isLinedUp || use.claim) || labelled.some(({ given }) => given === use.given))
      return use.given;
    return (labelled.find((other) => other.key === use.key && isParallel(other, use)) ?? use).given;
  }
  const byKey = group(uses, ({ key }) => key).values();
  // d3 compares keys by `valueOf`, which for a scale is the scale itself.
  return [...byKey].flatMap((equal) => [...group(equal, scaleOf).values()]);
}

const layoutOf = ({ member }: Use): FrameLayout => member.stages[0].layout;

/** The values that a frame has to show: its data, its markers, and what `steady` holds. */
function neededBy(use: Use): number[] {
  const { input, steady } = layoutOf(use);
  const domain = (input.scales[use.name] as AnyScale).domain();
  return [...domain.map(Number), ...(steady.get(use.name)?.ends ?? [])];
}

function withDomain(input: FrameInput, name: string, domain: unknown[]): FrameInput {
  const copy = copyScale(input.scales[name], name);
  copy.domain(domain);
  return { ...input, scales: { ...input.scales, [name]: copy } };
}

/** The layout of the frame that rounds a scale, on a domain that holds what all the frames need. */
function roundedFor(owner: Use, uses: Use[]): FrameLayout {
  const { name, member, claim } = owner;
  const own = readScale(layoutOf(owner).scales[name]);
  const [least = NaN, most = NaN] = extent(uses.flatMap(neededBy));
  if (claim === CLAIMS.zoomed || !(least < own.min || most > own.max)) return layoutOf(owner);
  const [first, last] = inDomainOrder(own, [least, most]);
  const input = withDomain(member.stages[0].input, name, [first, ...own.domain.slice(1, -1), last]);
  return layoutFrame(input, member.environment);
}

/** The domain of a scale that some frame widens, with the ticks that it was widened to. */
function domainOf(uses: Use[]): Pick<Settled, "domain" | "ticks"> {
  const [owner] = uses;
  const isWidened = (use: Use): boolean => keyOf(layoutOf(use).scales[use.name]) !== use.key;
  if (!owner.claim && !uses.some(isWidened)) return {};
  const layout = roundedFor(owner, uses);
  const ticks = layout.model.scales
    .get(owner.name)
    ?.axes.map(({ kind, index }) => kind === "plain" && layout.axes[index].props.frameTicks)
    .find((found) => !!found);
  return { domain: layout.scales[owner.name].domain(), ticks };
}

function insetsIn(use: Use): Inset[] {
  return insetsOf(layoutOf(use), use.name, isHorizontal(use.orient));
}

/** Settles one scale, whose `uses` come with the strongest claim first. */
function settle(uses: Use[]): Settled[] {
  const { domain, ticks } = domainOf(uses);
  return uses.flatMap((use) => {
    const { member, name, key, orient, claim, length } = use;
    const others = uses.filter((other) => other !== use && isParallel(other, use));
    const insets = others.flatMap(insetsIn);
    const suits = claim === CLAIMS.aligned || length >= SIMILAR_LENGTH * uses[0].length;
    const settled = { id: member.id, name, key, orient, insets, domain };
    return domain || insets.length ? { ...settled, ticks: suits ? ticks : undefined } : [];
  });
}

/** What is settled for the scales that several frames use. `sides` are the shared margins. */
export function settleScales(uses: Use[], sides: readonly Orient[]): Settled[] {
  // Frames join in any order, which must not count as a change.
  const ranked = sort(
    uses,
    ({ claim }) => -claim,
    ({ isLabelled }) => Number(!isLabelled),
    ({ length }) => -length,
    ({ member }) => member.id,
  );
  return byScale(ranked, sides)
    .filter((onScale) => onScale.some(({ member }) => member !== onScale[0].member))
    .flatMap(settle);
}

/**
 * What is settled for one frame. After a change of data, that was for a scale which the frame does
 * not have any more, and it does without until the group has heard of the new one.
 */
export function settledFor(all: Settled[], { input }: Stage, id: string): Settled[] {
  return all.filter(({ id: other, name, key, domain }) => {
    const scale = input.scales[name];
    if (other !== id || !isScale(scale)) return false;
    return keyOf(scale) === key || textOf(scale.domain()) === textOf(domain ?? []);
  });
}

/** The input with a scale's domain fixed, so that nothing widens it again. */
function pin(
  input: FrameInput,
  name: string,
  domain: unknown[],
  ticksOf: (entry: AxisEntry, index: number) => TickValues | undefined,
): FrameInput {
  return {
    ...withDomain(input, name, domain),
    exact: [...(input.exact ?? []), name],
    axes: input.axes.map((entry, i) =>
      entry.scale === name ? { ...entry, pinned: { ticks: ticksOf(entry, i) } } : entry,
    ),
  };
}

/** A frame's input with the domains and insets of its group, if they differ from its own. */
export function withSharedScales(alone: Stage, settled: Settled[]): FrameInput | undefined {
  const sharedInsets = settled.flatMap(({ name, orient, insets }) =>
    insets.map((inset) => ({ orient, entry: { scale: name, inset } })),
  );
  let input = sharedInsets.length ? { ...alone.input, sharedInsets } : alone.input;
  for (const { name, domain, ticks } of settled) {
    const own = alone.layout.scales[name];
    if (!domain || !own) continue;
    if (textOf(own.domain()) !== textOf(domain)) {
      const takesTicks = (entry: AxisEntry): boolean =>
        rounds(entry) && !entry.convert && (entry.tickCount ?? entry.tickStep) == null;
      input = pin(input, name, domain, (entry) => (takesTicks(entry) ? ticks : undefined));
    }
  }
  return input === alone.input ? undefined : keptAsIn(alone.layout, input, widenedAmong(settled));
}

export const widenedAmong = (settled: Settled[]): string[] =>
  settled.flatMap(({ name, domain }) => (domain ? name : []));

/**
 * Pins some scales to the domains and ticks that they have in `layout`, as a plot of another size
 * might round them otherwise. A scale that one of them is aligned to has to stay too.
 */
export function keptAsIn(layout: FrameLayout, input: FrameInput, names: string[]): FrameInput {
  return names.reduce((sofar, name) => {
    const position = layout.model.scales.get(name);
    const given = sofar.scales[name];
    const mayWiden = position && isScale(given) && !isDiscrete(given);
    if (!mayWiden || sofar.exact?.includes(name)) return sofar;
    const domain = layout.scales[name].domain();
    const pinned = pin(sofar, name, domain, (_, i) => layout.axes[i].props.frameTicks);
    const target = position.aligner?.entry.alignTo;
    return target == null ? pinned : keptAsIn(layout, pinned, [target]);
  }, input);
}
