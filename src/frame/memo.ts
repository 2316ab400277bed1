import type { Environment, InternalProps } from "../axis/features.js";
import type { Dictionary } from "../base/objects.js";
import { isScale } from "../base/scales/read.js";
import { sameSnapshot, takeSnapshot, type Snapshot } from "../base/scales/snapshot.js";
import type { FrameInput } from "./options.js";
import type { Pass } from "./roomForAxis.js";

// What a frame keeps from one layout to the next: its margins while only the data change, and the
// layout of each axis that has not changed at all.

/** The props of an axis that may follow the data, as any function may. */
const DATA_PROPS = [
  "values",
  "encode",
  "groups",
  "format",
  "convert",
  "markers",
  "drawing",
  "pinned",
];

export const withoutData = (entry: object): Dictionary =>
  Object.fromEntries(
    Object.entries(entry).filter(
      ([name, value]) => typeof value !== "function" && !DATA_PROPS.includes(name),
    ),
  );

/**
 * A snapshot of all but the data. Margins are held for as long as it stays the same. Any other
 * change starts afresh, so that a chart of one size looks the same however it came to that size.
 */
export function settingOf(input: FrameInput, environment: Environment): Snapshot {
  const { width, height, rowHeight, padding, margin, theme, locale } = input;
  const axes = input.axes.map(withoutData);
  return takeSnapshot([
    width,
    height,
    rowHeight,
    padding,
    margin,
    theme,
    locale,
    environment,
    axes,
  ]);
}

/** The result of some work on an axis, and all that it was made from. */
interface Memo {
  result: unknown;
  /** The props, without the frame's other scales. */
  props: Snapshot;
  /** The other scales that the work read, as `crossAt`, `gridScale` or an expression may. */
  read: Map<string, Snapshot>;
}

/**
 * The memo of each axis. It does the work called `name` on the axis at `index`, unless the previous
 * layout did it with equal props and scales. So in a live chart an axis whose data stand still
 * keeps the very same layout, and is not painted again.
 */
export function remembered<Result>(
  { setup, memos }: Pass,
  index: number,
  name: string,
  given: InternalProps,
  work: (props: InternalProps, environment: Environment | undefined) => Result,
): Result {
  const { input, environment, previous } = setup;
  // A scale class may hold more than a snapshot sees, such as what it has read from `data`.
  if (!isScale(input.scales[input.axes[index].scale])) return work(given, environment);
  const key = `${index} ${name}`;
  const { scales = {} } = given;
  // There is a previous layout only while the theme and the environment stay the same.
  const props = takeSnapshot({ ...given, scales: undefined, theme: undefined });
  const last = previous?.memos.get(key) as Memo | undefined;
  const isSameScale = ([other, scale]: [string, Snapshot]): boolean =>
    sameSnapshot(scale, takeSnapshot(scales[other]));
  if (last && sameSnapshot(last.props, props) && [...last.read].every(isSameScale)) {
    memos.set(key, last);
    return last.result as Result;
  }
  const read: Memo["read"] = new Map();
  // An expression may compute the name of a scale, so only running it tells which it depends on.
  const watched = new Proxy(scales, {
    get(_, other: string) {
      if (!read.has(other)) read.set(other, takeSnapshot(scales[other]));
      return scales[other];
    },
  });
  const result = work({ ...given, scales: watched }, environment);
  memos.set(key, { result, props, read });
  return result;
}
