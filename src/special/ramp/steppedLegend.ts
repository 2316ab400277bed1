import { defaultLocale } from "../../format/locale.js";
import type { NumberFormat } from "../../format/number.js";
import { multiFormat } from "../../format/time.js";
import type { ScaleInfo } from "../../scales/read.js";
import type { AnyScale } from "../../scales/shape.js";
import { checkLimit, MAX_TICKS } from "../../shared/limits.js";
import { isDate } from "../../shared/objects.js";
import { localZone } from "../../time/zone.js";
import { classesOf, type Classes } from "./classes.js";
import { classTrack } from "./classTrack.js";
import { edgeFormat, statedEdges } from "./edgeLabels.js";
import type { ColorBlock, Legend } from "./legend.js";

/** A block for each class that is in view. The outer classes run on to the ends, as their colours do. */
function blocksOf({ bounds, colors }: Classes, scale: ScaleInfo): ColorBlock[] {
  const { min, max, position } = scale;
  return colors.flatMap((color, i) => {
    const start = i ? Math.max(min, bounds[i]) : min;
    const end = i < colors.length - 1 ? Math.min(max, bounds[i + 1]) : max;
    const [from, to] = [position(start), position(end)].sort((a, b) => a - b);
    return start < end && from < to ? { from, to, color } : [];
  });
}

/** The legend of a quantize, quantile or threshold scale: equal blocks, labelled at their edges. */
export function steppedLegend(colors: AnyScale): Legend {
  const classes = classesOf(colors);
  checkLimit("scale", colors, classes.edges.length, MAX_TICKS, "edges of classes");
  const stated = statedEdges(colors, classes.edges);
  const temporal = isDate(colors.domain()[0]);
  const typed = (value: number): unknown => (temporal ? new Date(value) : value);
  const writeDate = multiFormat(defaultLocale, { zone: localZone, firstDay: 0 });
  const write: NumberFormat = temporal
    ? (date) => writeDate(+date)
    : edgeFormat(stated, defaultLocale);
  return {
    track: classTrack({ classes, typed, write }),
    key: `${[...stated]} ${classes.colors}`,
    format: (_, axisLocale, resolution?: number) => edgeFormat(stated, axisLocale, resolution),
    fill: (scale) => ({ blocks: blocksOf(classes, scale) }),
    classes: { edges: classes.edges.map(typed), count: classes.colors.length },
  };
}
