import type { PreparedAxis } from "../../axis/features.js";
import type { Typesetter } from "../../axis/marks/typesetter.js";
import type { TickValues } from "../../base/scales/extension.js";
import { readScale, type ScaleInfo } from "../../base/scales/read.js";
import { inDomainOrder } from "../../base/ticks/source.js";
import { copyScale } from "../../frame/scales.js";

// What the parts of `nice` share: the axis that is being widened, and how to give it other ends.

/** An axis that is to be widened, with the typesetter of its labels. */
export interface NiceAxis extends PreparedAxis {
  typesetter: Typesetter;
}

/** A wider domain, with the ticks that it was widened to, unless the axis chooses them itself. */
export interface Widening {
  domain: unknown[];
  ticks?: TickValues;
}

/**
 * A scale's domain with other ends, in the order that it has them. A piecewise one keeps its
 * middle.
 */
export function domainWith(scale: ScaleInfo, ends: number[]): unknown[] {
  const [first, last] = inDomainOrder(scale, ends);
  return [first, ...scale.domain.slice(1, -1), last];
}

/** The axis on a copy of its scale, which has other ends. */
export function withEnds(axis: NiceAxis, ends: number[]): NiceAxis {
  const copy = copyScale(axis.scale.source, "");
  copy.domain(domainWith(axis.scale, ends));
  const scale = readScale(copy);
  return { ...axis, scale, writing: { ...axis.writing, scale } };
}
