import type { HiddenMarks } from "../hooks/useRovingFocus.js";
import { layoutWith } from "../layout/axis.js";
import type { Environment, InternalProps } from "../layout/props.js";
import type { AxisText } from "../marks/mark.js";
import { findScale, isDiscrete } from "../scales/read.js";

/** The least gap between a label that the focus reveals and those that stay. */
const CLEARANCE = 4;
/** Slanted labels are clear of each other at this many line heights apart. */
const SLANTED_PITCH = 1.5;

const UNTHINNED = { tickCount: undefined, labelOverlap: false, labelBound: false };

/** Lets the keyboard reach the categories that thinning has left out. Nothing is laid out until it does. */
export function hiddenLabelsOf(
  props: InternalProps,
  environment: Environment,
): HiddenMarks | undefined {
  if (!isDiscrete(findScale(props.scale, props.scales, "scale"))) return undefined;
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
      return { ...fitted, key, datum: plain.datum };
    },
    covers(revealed, other) {
      const [a, b] = [revealed, other] as AxisText[];
      if (a.angle)
        return Math.hypot(a.x - b.x, a.y - b.y) < SLANTED_PITCH * a.lineHeight * a.lines.length;
      const across = Math.max(a.bounds.x1 - b.bounds.x2, b.bounds.x1 - a.bounds.x2);
      const down = Math.max(a.bounds.y1 - b.bounds.y2, b.bounds.y1 - a.bounds.y2);
      return across < CLEARANCE && down < CLEARANCE;
    },
  };
}
