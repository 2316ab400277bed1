import { range } from "d3-array";
import { domainLine } from "../../layout/parts/lines.js";
import type { Placement } from "../../layout/parts/side.js";
import type { AxisLayout } from "../../layout/result.js";
import type { AxisLine } from "../../marks/mark.js";
import { lengthOf, type Interval } from "./cuts.js";

/** Half the size of a slash. */
const SLASH = { along: 2, across: 4 };
/** A narrower gap, in pixels, is not marked. */
const LEAST_GAP = 1;

/** A place along the axis, and across it from the domain line. */
type Spot = [along: number, across: number];

/** Opens the domain line at each gap, and closes each open end with a slash. Slashes are drawn even without the line. */
export function addBreakMarks(layout: AxisLayout, placement: Placement, gaps: Interval[]): void {
  const marked = gaps.filter((gap) => Math.abs(lengthOf(gap)) >= LEAST_GAP);
  if (!marked.length) return;
  const { scale, side } = placement;
  const { style, datum } = domainLine(placement);

  const pointAt = ([along, across]: Spot): number[] =>
    side.horizontal ? [along, side.lineAt + across] : [side.lineAt + across, along];
  function line(key: string, from: Spot, to: Spot): AxisLine<undefined> {
    const [[x, y], [x2, y2]] = [pointAt(from), pointAt(to)];
    return { key, datum, style, x, y, x2, y2 };
  }

  const edges = marked.flat().sort((a, b) => a - b);
  const stops = [scale.low, ...edges, scale.high];
  const stretches = range(0, stops.length, 2).map((i) =>
    line(`${i}`, [stops[i], 0], [stops[i + 1], 0]),
  );
  const slashes = edges.map((edge, i) =>
    line(`/${i}`, [edge - SLASH.along, SLASH.across], [edge + SLASH.along, -SLASH.across]),
  );
  layout.domain = layout.domain.length ? [...stretches, ...slashes] : slashes;
}
