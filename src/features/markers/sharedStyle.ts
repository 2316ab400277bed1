import type { AxisLayout } from "../../axis/layout.js";
import { NOTHING_INHERITED, type Inherited } from "../../react/paint/marks.js";

/**
 * What the markers' group carries if it has a class: our default colours and font, which the class
 * then beats. A marker's own colour stays on its marks.
 */
export function sharedBy({ markers, captions = [], badges = [] }: AxisLayout): Inherited {
  const className = markers?.className;
  if (!className) return NOTHING_INHERITED;
  const { fontFamily, fontSize, fontStyle, fontWeight } = (captions[0] ?? badges[0])?.style ?? {};
  const font = { fontFamily, fontSize, fontStyle, fontWeight };
  return { style: { className, fill: "currentColor", stroke: "currentColor", ...font } };
}
