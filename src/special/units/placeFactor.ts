import type { InternalProps } from "../../layout/internalProps.js";
import type { PreparedAxis } from "../../layout/prepare.js";
import { outwardReach, startAlong, textAt, type Side } from "../../layout/parts/side.js";
import type { AxisLayout } from "../../layout/result.js";
import { setText } from "../../marks/draft.js";
import { distance, moved, TEXT_SPARE } from "../../marks/geometry.js";
import { NO_DATUM, type AxisText } from "../../marks/mark.js";
import type { Channels } from "../../marks/style.js";
import { createTypesetter } from "../../marks/typesetter.js";
import { largest } from "../../shared/numbers.js";

type Setter = (channels: Channels) => AxisText;

/** The pixels that a factor keeps from the labels, and from a title beside it. */
const GAP = { labels: 3, title: 8 };
/** Raised by more lines than this, a factor would seem to belong to what it has cleared. */
const MOST_RISE = 1.5;

/** Sets the factor in the labels' font, but with none of their encodings, anchors or limits. */
function setterOf({ styling }: PreparedAxis, text: string): Setter {
  const { face } = createTypesetter(styling, "labels");
  const { style } = createTypesetter(styling, "groups").draft("", NO_DATUM, {});
  return (channels) =>
    setText({ key: "", datum: NO_DATUM, style, face, channels: { ...channels, text } });
}

const inward = (side: Side): Side => ({ ...side, outward: side.outward > 0 ? -1 : 1 });

/** How far inside the plot a factor stands: clear of ticks that point inward, which the other sides of a box have too. */
const insetOf = ({ side }: PreparedAxis, { ticks }: AxisLayout): number =>
  outwardReach(inward(side), ticks) + GAP.labels;

/** Beyond the labels at the right end. A title that would meet it there moves outward. */
function atRightEnd(axis: PreparedAxis, layout: AxisLayout, set: Setter): AxisText {
  const { scale, side, fit } = axis;
  const { outward } = side;
  const reach = outwardReach(side, [...layout.labels, ...layout.ticks]) + GAP.labels;
  const factor = set({ ...textAt(side, scale.high, outward * reach, ""), align: "right" });
  const step = factor.bounds.y2 - factor.bounds.y1 + GAP.labels;
  const title = layout.title.map((text) =>
    distance(text.bounds, factor.bounds) < GAP.title ? moved(text, 0, outward * step) : text,
  );
  if (outwardReach(side, [factor, ...title]) > (fit?.edge.maxThickness ?? Infinity) + TEXT_SPARE) {
    const inset = insetOf(axis, layout);
    return set({
      ...textAt(inward(side), scale.high - inset, -outward * inset, ""),
      align: "right",
    });
  }
  layout.title = title;
  return factor;
}

/** Above the labels, from their outer edge toward the plot, or after a title that stands there. */
function atTop(axis: PreparedAxis, layout: AxisLayout, set: Setter): AxisText {
  const { scale, side, fit, styling } = axis;
  const { outward } = side;
  const { factorRise: rise = 0 } = styling.options as InternalProps;
  const align = outward > 0 ? "right" : "left";
  const top = -largest(layout.labels, ({ bounds }) => -bounds.y1, -scale.low);
  const place = {
    x: outward * outwardReach(side, layout.labels),
    y: top - GAP.labels - rise,
    align,
    baseline: "bottom",
  };
  let factor = set(place);
  const met = layout.title.find(({ bounds }) => distance(bounds, factor.bounds) < GAP.labels);
  if (met)
    factor = set({
      ...place,
      x: (outward > 0 ? met.bounds.x1 : met.bounds.x2) - outward * GAP.title,
      y: Math.min(place.y, met.bounds.y2),
    });
  const hasRoom =
    scale.low - factor.bounds.y1 <= (fit?.edge.maxOverhang[0] ?? Infinity) + TEXT_SPARE;
  if (hasRoom && rise <= MOST_RISE * factor.lineHeight) return factor;
  const inset = insetOf(axis, layout);
  return set({ x: -outward * inset, y: scale.low + inset, align, baseline: "top" });
}

/** Adds a factor at the end of an axis, and the room that it takes. Where a margin has none, it stands inside the plot. */
export function placeFactor(layout: AxisLayout, axis: PreparedAxis, text: string): void {
  const { scale, side } = axis;
  const factor = (side.horizontal ? atRightEnd : atTop)(axis, layout, setterOf(axis, text));
  layout.factor = [factor];
  layout.thickness = outwardReach(side, [factor, ...layout.title], layout.thickness);
  layout.overhang[0] = Math.max(
    layout.overhang[0],
    scale.low - startAlong(side.horizontal, factor),
  );
}
