import type { HiddenMarks } from "../../hooks/useRovingFocus.js";
import { layoutWith } from "../../layout/axis.js";
import type { Environment, InternalProps } from "../../layout/internalProps.js";
import { endAlong, startAlong } from "../../layout/parts/side.js";
import type { AxisLayout } from "../../layout/result.js";
import { distance, uprightBounds } from "../../marks/geometry.js";
import type { AxisText } from "../../marks/mark.js";
import { findScale, isDiscrete, readScale, type ScaleInfo } from "../../scales/read.js";
import { clamp } from "../../shared/numbers.js";
import { isHorizontal } from "../../shared/sides.js";

/** The least gap between a label that the focus reveals and those that stay. */
const CLEARANCE = 4;
/** Slanted labels are clear of each other at this many line heights apart. */
const SLANTED_PITCH = 1.5;

/** A marker's badge hides labels too. */
const UNTHINNED = {
  tickCount: undefined,
  labelOverlap: false,
  labelBound: false,
  markers: undefined,
};

/** The margins were made for the labels that are shown, so one that would reach further moves inward. */
function keptWithin(
  label: AxisText,
  { orient, overhang }: AxisLayout,
  { low, high }: ScaleInfo,
): AxisText {
  const horizontal = isHorizontal(orient);
  const least = low - overhang[0] - startAlong(horizontal, label);
  const most = high + overhang[1] - endAlong(horizontal, label);
  const shift = clamp(0, least, most);
  const [x, y] = horizontal ? [label.x + shift, label.y] : [label.x, label.y + shift];
  return { ...label, x, y, bounds: uprightBounds(x, y, label.angle, label.box) };
}

/** Lets the keyboard reach the categories that thinning has left out. Nothing is laid out until it does. */
export function hiddenLabelsOf(
  layout: AxisLayout,
  props: InternalProps,
  environment: Environment,
): HiddenMarks | undefined {
  const scale = findScale(props.scale, props.scales, "scale");
  if (!isDiscrete(scale)) return undefined;
  const labelsWith = (changes: Partial<InternalProps>): AxisText[] =>
    layoutWith({ ...props, ...UNTHINNED, ...changes }, environment).labels;
  let labels: AxisText[] | undefined;
  const all = (): AxisText[] => (labels ??= labelsWith({ fit: false }));
  return {
    all,
    reveal(key, shown) {
      const plain = all().find((label) => label.key === key);
      if (!plain) return undefined;
      const angle = (shown[0] as AxisText | undefined)?.angle;
      const values = [plain.datum.value] as InternalProps["values"];
      const [fitted = plain] = labelsWith({ values, ...(angle && { labelAngle: angle }) });
      const placed = angle ? fitted : keptWithin(fitted, layout, readScale(scale));
      return { ...placed, key, datum: plain.datum };
    },
    covers(revealed, other) {
      const [a, b] = [revealed, other] as AxisText[];
      if (a.angle)
        return Math.hypot(a.x - b.x, a.y - b.y) < SLANTED_PITCH * a.lineHeight * a.lines.length;
      return distance(a.bounds, b.bounds) < CLEARANCE;
    },
  };
}
