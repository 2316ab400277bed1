import { describeAxis } from "../layout/describe.js";
import { interactionOf } from "../layout/interaction.js";
import type { InternalProps } from "../layout/internalProps.js";
import { draftTitle } from "../layout/parts/title.js";
import type { AxisLayout } from "../layout/result.js";
import { hasText, type AxisText } from "../marks/mark.js";
import { toFinite } from "../shared/numbers.js";
import type { Orient } from "../shared/sides.js";
import { PLAIN_HALO } from "../marks/halo.js";
import type { PolarOrient } from "./polarOptions.js";
import type { RimKeys } from "./rimKeys.js";
import type { PolarLines, Unrolled } from "./unrolled.js";

/** One axis of a polar frame, placed from the centre. */
export interface PolarAxisLayout {
  orient: PolarOrient;
  props: InternalProps;
  layout: AxisLayout;
  /** Whether its texts go above the marks and its lines below, as when `zindex` does not say. */
  straddles?: boolean;
  keys?: RimKeys;
}

const KINDS = { angle: "Angle", radius: "Radius" };

/** Makes an axis of its marks. `like` is the side that it most resembles, which the arrow keys go by. */
export function finishPolar(
  axis: Unrolled,
  orient: PolarOrient,
  like: Orient,
  marks: PolarLines & { labels: AxisText[]; title: AxisText[] },
): AxisLayout {
  const { writing, styling } = axis;
  const labels = marks.labels.filter(hasText);
  const { root, interactive } = interactionOf(styling);
  // Rings are not filled. Every text has a fill of its own.
  const paint = { fill: "none", stroke: orient === "radius" ? PLAIN_HALO : undefined };
  const described = {
    orient: orient as Orient,
    kind: KINDS[orient],
    title: draftTitle(axis)?.text,
    tiers: [],
    labels,
  };
  return {
    ...marks,
    orient: like,
    x: 0,
    y: 0,
    labels,
    groups: [],
    title: marks.title.filter(hasText) as AxisLayout["title"],
    thickness: 0,
    overhang: [0, 0],
    description: describeAxis(writing, styling.options, described),
    zindex: toFinite(styling.options.zindex),
    transition: 0,
    root: { style: { ...paint, ...root.style }, hover: root.hover && { ...paint, ...root.hover } },
    interactive,
  };
}
