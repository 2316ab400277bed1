import { domainLine } from "../../layout/parts/lines.js";
import type { Placement } from "../../layout/parts/side.js";
import type { AxisLayout } from "../../layout/result.js";
import type { AxisLine } from "../../marks/mark.js";
import type { Interval } from "./brokenTicks.js";

/** Half the size of a slash: along the axis, and across it. */
const SLASH = [2, 4];

/** Opens the domain line at each gap, and closes each open end with a slash. Slashes are drawn even without the line. */
export function addBreakMarks(layout: AxisLayout, placement: Placement, allGaps: Interval[]): void {
  const edges = allGaps
    .filter(([start, end]) => Math.abs(end - start) >= 1)
    .flat()
    .sort((a, b) => a - b);
  if (!edges.length) return;
  const { lineAt, horizontal } = placement.side;
  const { style, datum } = domainLine(placement);
  const line = (
    key: string,
    [along, across]: Interval,
    [along2, across2]: Interval,
  ): AxisLine<undefined> => {
    const [from, to] = [lineAt + across, lineAt + across2];
    return {
      key,
      datum,
      style,
      ...(horizontal
        ? { x: along, y: from, x2: along2, y2: to }
        : { x: from, y: along, x2: to, y2: along2 }),
    };
  };
  const { low, high } = placement.scale;
  const stops = [low, ...edges, high];
  const stretches = layout.domain.length
    ? stops.flatMap((stop, i) => (i % 2 ? [] : line(`${i}`, [stop, 0], [stops[i + 1], 0])))
    : [];
  layout.domain = [
    ...stretches,
    ...edges.map((edge, i) =>
      line(`/${i}`, [edge - SLASH[0], SLASH[1]], [edge + SLASH[0], -SLASH[1]]),
    ),
  ];
}
