import { collide } from "../../axis/marks/geometry.js";
import { hasText, isShortened, type AxisText } from "../../axis/marks/mark.js";
import { hasRepeats } from "../../base/labels/checkTruth.js";
import { gapsOf, largest, lowMedian } from "../../base/numbers.js";
import { keptBy, STUB, type Distinct } from "../../base/text/shorten.js";

// The judge chooses among the ways to label an axis, by the five promises of `fit`. In order of
// importance, labels are:
//
// 1. true: each states the value at its tick;
// 2. clear: none touches or repeats its neighbour, or leaves the room;
// 3. meaningful: a shortened one still names one thing;
// 4. spread: no long stretch of the axis is bare of labels;
// 5. easy: values are round, steps are even and gaps are generous.
//
// Nothing here knows whether the axis is straight or round: `Rules` says what room there is.

/** One way to label an axis. */
export interface Candidate {
  labels: AxisText[];
  /** The pixel along the axis that each label stands for, in order. */
  stops: number[];
  /** Whether each label states its value, and together they state the step. */
  truthful: boolean;
  /** The least gap between labels that stand side by side, in em. */
  gap: number;
  /** The share of the names that were left out because no meaningful cut of them had room. */
  missing?: number;
  /** Whether wide labels need wider gaps. That is asked where fewer ticks would do as well. */
  spacious?: boolean;
  /** Whether it gives up round values, even steps or whole words. Such candidates come last. */
  fallback?: boolean;
  /** Whether labels may touch, because the user has ruled out every way to keep them apart. */
  forced?: boolean;
  /** Whether a label may equal its neighbour, as those of two categories with one name must. */
  mayRepeat?: boolean;
}

/** What the promises mean on one axis. */
export interface Rules {
  /** The font size. */
  size: number;
  /** The pixels at the ends of the axis. On a `cyclic` one they are the same place. */
  low: number;
  high: number;
  cyclic?: boolean;
  /** Whether a label is within the room. */
  contains(label: AxisText): boolean;
  /** The pixels along the axis that a label takes. */
  extent(label: AxisText): number;
  /** The user's least gap in pixels, in place of the usual ones. */
  separation?: number;
  /** For labels that sit on grid lines: the space that leaves no doubt which line is whose. */
  headroom?: number;
  /** Whether a text may be cut at all. */
  mayCut(whole: string): boolean;
  isDistinct: Distinct;
  /** How many labels it takes to read the axis: two, unless there are fewer values. */
  fewest: number;
  /** The widest gap between ticks that the user fixed. No choice of labels could fill it. */
  widestGap: number;
  /** A gap that has no room for another label is not bare, up to this many pixels. */
  tightGap: number;
}

/**
 * The least gaps between labels in em: for very short names, for names, and for numbers or dates.
 */
export const NARROW_GAP = 0.3;
export const NAME_GAP = 0.5;
export const WIDE_GAP = 0.9;

/** The least gap in em between numbers or dates that stand one above the other. */
const LINE_GAP = 0.2;
/** Labels of several lines need more, or it is unclear which lines belong together. */
const BLOCK_GAP = 0.7;
/** Where a candidate is `spacious`, its gaps are at least this share of its widest label. */
export const SPACIOUS_SHARE = 0.35;
/** A stretch without labels is bare if it is longer than this share of the axis. */
const BARE_SHARE = 0.5;
/** A stretch is also bare if it passes this `share` and is so many `times` the usual gap. */
const LOPSIDED = { share: 0.4, times: 1.7 };
/** At an end, exactly half of the axis is bare too. Even steps never leave that much. */
const BARE_END_SHARE = 0.495;
/** Up to this share of names may be left out before thinning is better. */
const MOST_MISSING = 0.2;
/** Of two candidates that are both bare, the later has to be this much less so. */
const CLEARLY_BETTER = 0.1;
/** How much bareness each missing label counts for, on an axis that has too few to be read. */
const TOO_FEW = 10;
/** Bareness up to this counts as 1, to allow for rounding. */
const SLACK = 1.001;

/** Whether any two labels that follow one another pass a test. */
function someNeighbours(
  labels: AxisText[],
  { cyclic }: Rules,
  test: (a: AxisText, b: AxisText) => boolean,
): boolean {
  const closes = cyclic && labels.length > 2 && test(labels[labels.length - 1], labels[0]);
  return closes || labels.some((label, i) => i > 0 && test(labels[i - 1], label));
}

/** Whether any label comes within `gap` em of the next. */
function isCrowded(labels: AxisText[], gap: number, rules: Rules): boolean {
  const { size, separation } = rules;
  const pixels = (ems: number): number => separation ?? ems * size;
  function lineGap(a: AxisText, b: AxisText): number {
    if (gap < WIDE_GAP) return 0;
    return a.lines.length > 1 || b.lines.length > 1 ? BLOCK_GAP : LINE_GAP;
  }
  return someNeighbours(labels.filter(hasText), rules, (a, b) =>
    collide(a, b, pixels(gap), pixels(lineGap(a, b))),
  );
}

const isTrue = ({ truthful }: Candidate): boolean => truthful;

function isClear({ labels, gap, forced, mayRepeat }: Candidate, rules: Rules): boolean {
  if (!forced && isCrowded(labels, gap, rules)) return false;
  if (!labels.every((label) => !hasText(label) || rules.contains(label))) return false;
  return !!mayRepeat || !hasRepeats(labels.map(({ lines }) => lines.join("")));
}

/** Whether what is left of a text still names one thing. */
export function isMeaningfulCut(
  short: string,
  whole: string,
  { mayCut, isDistinct }: Pick<Rules, "mayCut" | "isDistinct">,
): boolean {
  return mayCut(whole) && keptBy(short) >= STUB && isDistinct(short);
}

const isMeaningful = ({ labels }: Candidate, rules: Rules): boolean =>
  labels.every(
    (label) =>
      !isShortened(label) || isMeaningfulCut(label.lines.join(""), `${label.tooltip}`, rules),
  );

/**
 * How bare an axis is: its widest stretch without a label, as a multiple of what is allowed. Up to
 * 1 is fine. Having too few labels scores worse than any stretch.
 */
function bareness({ labels, stops, missing = 0 }: Candidate, rules: Rules): number {
  const { low, high, size, fewest, widestGap, tightGap } = rules;
  const length = high - low;
  if (labels.length < fewest) return TOO_FEW * (fewest - labels.length + 1);
  if (!stops.length || !length) return 0;
  const inner = gapsOf(stops);
  const ends = [
    Math.min(stops[0], stops[stops.length - 1]) - low,
    high - Math.max(stops[0], stops[stops.length - 1]),
  ];
  // Round a circle, the stretches at the two ends are one gap.
  if (rules.cyclic) inner.push(ends.splice(0).reduce((a, b) => a + b));

  const pitch = largest(labels, rules.extent) + WIDE_GAP * size;
  const lopsided = Math.max(
    LOPSIDED.share * length,
    LOPSIDED.times * (lowMedian(inner) ?? Infinity),
  );
  const allowed = (share: number): number =>
    Math.max(Math.min(share * length, lopsided), widestGap && widestGap + pitch);
  const allowedBetween = Math.max(allowed(BARE_SHARE), Math.min(2 * pitch, tightGap));
  return Math.max(
    largest(inner, Number) / allowedBetween,
    largest(ends, Number) / allowed(BARE_END_SHARE),
    missing > MOST_MISSING ? 1 + missing : 0,
  );
}

const isSpread = (candidate: Candidate, rules: Rules): boolean =>
  bareness(candidate, rules) <= SLACK;

/** Whether a candidate is no fallback, and has the generous gaps that it asks for. */
export function isEasy(
  { labels, spacious, fallback }: Pick<Candidate, "labels" | "spacious" | "fallback">,
  rules: Rules,
): boolean {
  if (fallback || !spacious) return !fallback;
  const { headroom } = rules;
  if (headroom && someNeighbours(labels, rules, (a, b) => collide(a, b, 0, headroom))) return false;
  const gap = (SPACIOUS_SHARE * largest(labels, ({ box }) => box.x2 - box.x1)) / rules.size;
  return !(gap > WIDE_GAP && isCrowded(labels, gap, rules));
}

/** The promises in order of importance. When room runs out, the later ones give way. */
const PROMISES = [isTrue, isClear, isMeaningful, isSpread, isEasy];
const SPREAD = PROMISES.indexOf(isSpread);

/** How many promises a candidate keeps before it breaks one. */
function promisesKept(candidate: Candidate, rules: Rules): number {
  const broken = PROMISES.findIndex((keeps) => !keeps(candidate, rules));
  return broken < 0 ? PROMISES.length : broken;
}

/** The last resort, which misleads nobody. */
const NO_LABELS: Candidate = { labels: [], stops: [], truthful: true, gap: 0, fallback: true };

/**
 * Picks the first candidate that keeps all five promises. Failing that, it picks the first that
 * keeps four, or else the least bare of those that keep three. If none is even true, clear and
 * meaningful, the axis has no labels.
 */
export function choose<Each extends Candidate>(
  candidates: Iterable<Each>,
  rules: Rules,
): Candidate & Partial<Each> {
  let best = { candidate: NO_LABELS, kept: SPREAD, bare: Infinity };
  for (const candidate of candidates) {
    // Fallbacks come last and are never easy, so none can beat one that keeps four promises.
    if (candidate.fallback && best.kept > SPREAD) break;
    const kept = promisesKept(candidate, rules);
    const bare = kept === SPREAD ? bareness(candidate, rules) : 0;
    if (
      kept > best.kept ||
      (kept === SPREAD && best.kept === SPREAD && bare < best.bare - CLEARLY_BETTER)
    )
      best = { candidate, kept, bare };
    if (kept === PROMISES.length) break;
  }
  return best.candidate as Candidate & Partial<Each>;
}
