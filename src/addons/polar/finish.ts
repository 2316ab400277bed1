import type { InternalProps } from "../../axis/features.js";
import type { AxisLayout } from "../../axis/layout.js";
import { interactionOf } from "../../axis/layoutAxis.js";
import { hasText, type AxisText } from "../../axis/marks/mark.js";
import { PLAIN_HALO } from "../../axis/marks/style.js";
import { describeAxis } from "../../axis/steps/describe.js";
import { draftTitle } from "../../axis/steps/title.js";
import { toFinite } from "../../base/numbers.js";
import type { Orient } from "../../base/sides.js";
import type { RimKeys } from "./angleAxis.js";
import type { PolarOrient } from "./options.js";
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
