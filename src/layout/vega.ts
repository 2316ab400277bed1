import { createFormatter } from "../labels/formatter.js";
import type { Writing } from "../labels/label.js";
import { plainNumbers, sparseLogNumbers } from "../labels/plainNumbers.js";
import type { AxisText } from "../marks/mark.js";
import { placeTicks, type Tick } from "../marks/tick.js";
import { createTypesetter } from "../marks/typesetter.js";
import type { Options } from "../options/resolve.js";
import type { TickValues } from "../scales/extension.js";
import type { ScaleInfo } from "../scales/read.js";
import { withSet } from "../shared/objects.js";
import { plainTicks } from "../ticks/plain.js";
import { stepTicks } from "../ticks/step.js";
import type { Labelling } from "./parts/labelling.js";
import { DEFAULT_LABEL_LIMIT, draftLabel } from "./parts/labels.js";
import { lineUp } from "./parts/lineUp.js";
import { removeOverlap, withinBound } from "./parts/overlap.js";
import type { Placement } from "./parts/side.js";
import { draftTitle } from "./parts/title.js";

/** Vega has no `tickStep`, and so no say in whether its labels may touch. */
const KEPT_APART = { labelOverlap: true, labelSeparation: 4 };

/** Where Vega applies `labelBound` at all, it reads only the first two stops of a piecewise range. */
function boundsOf({ source, discrete, low, high }: ScaleInfo, { labelOverlap }: Options): number[] {
  if (!labelOverlap || discrete) return [low, high];
  return source
    .range()
    .slice(0, 2)
    .map(Number)
    .sort((a, b) => a - b);
}

/** The ticks, the labels and the title that Vega would draw. `step` is the ticks that a frame has chosen. */
export function labelAsVega(placement: Placement, writing: Writing, step?: TickValues): Labelling {
  const { scale, side, styling } = placement;
  const { options } = styling;
  const zoned = !!(writing.timeZone || writing.calendar.firstDay);
  const exact = stepTicks(writing, options);
  if (exact) Object.assign(options, withSet(KEPT_APART, options));
  const chosen = exact ?? step ?? plainTicks(writing, options, zoned);
  const { values } = chosen;
  const numbers =
    scale.type === "log" && !options.values && !exact && !step ? sparseLogNumbers : plainNumbers;
  const ticks = placeTicks(
    scale,
    values,
    values.length ? values.map(createFormatter(writing, chosen, numbers)) : [],
  );

  function setLabels(some: Tick[]): AxisText[] {
    const typesetter = createTypesetter(styling, "labels", DEFAULT_LABEL_LIMIT);
    const drafts = some.map((tick) => draftLabel(placement, typesetter, tick));
    return lineUp(placement, drafts).map(typesetter.set);
  }
  const all = options.labels ? setLabels(ticks) : [];
  const rewrite = (shown: AxisText[]): AxisText[] =>
    setLabels(ticks.filter(({ key }) => shown.some((label) => label.key === key)));

  return {
    ticks,
    majors: values,
    labels: withinBound(removeOverlap(all, options), side, options, boundsOf(scale, options)),
    rewrite: options.labelUnit ? rewrite : undefined,
    title: draftTitle(placement),
    reach: Infinity,
    edge: Infinity,
  };
}
