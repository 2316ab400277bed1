import { ascending, descending, group, max, mean, median, min, sum } from "d3-array";
import { isObject, type Json } from "./parse";

// The order in which a pasted scale shows its values: Vega's `sort`, and the direction of `range`.

const SUMMARIES: Record<string, (values: number[]) => number | undefined> = {
  count: (values) => values.length,
  sum,
  min,
  max,
  mean,
  average: mean,
  median,
};

export const canSort = (sort: unknown): boolean =>
  !isObject(sort) ||
  ((sort.op == null || Object.hasOwn(SUMMARIES, `${sort.op}`)) && !isObject(sort.order));

/** The distinct values of some fields, ordered by themselves or by a summary of their rows. */
export function sortedValues(rows: Json[], fields: unknown[], sort: unknown): unknown[] {
  const cells = fields.flatMap((field) => rows.map((row) => ({ value: row[`${field}`], row })));
  const groups = [...group(cells, ({ value }) => value)].filter(([value]) => value != null);
  if (sort && canSort(sort)) {
    const { op, field, order } = isObject(sort) ? sort : ({} as Json);
    const rankOf = ([value, members]: (typeof groups)[number]) =>
      op
        ? SUMMARIES[`${op}`](members.map(({ row }) => row[`${field}`] as number))
        : (value as number);
    const compare = order === "descending" ? descending : ascending;
    groups.sort((a, b) => compare(rankOf(a), rankOf(b)));
  }
  return groups.map(([value]) => value);
}

/** Stands for the plot's width or height, which is more than any other end of a range. */
const FAR = Number.MAX_VALUE;

/** Whether a range's pixels grow from its start to its end. Undefined if the paste does not tell. */
export function rangeRises(range: unknown, isDiscrete: boolean): boolean | undefined {
  if (range === "height") return isDiscrete;
  if (range === "width" || (isObject(range) && "step" in range)) return true;
  if (!Array.isArray(range)) return undefined;
  const [start, end] = [range[0], range.at(-1)].map((pixel) =>
    isObject(pixel) && /^(width|height)$/.test(`${pixel.signal}`) ? FAR : Number(pixel),
  );
  return isNaN(end - start) ? undefined : start <= end;
}
