import type { Environment, InternalProps } from "../axis/features.js";
import { isScale } from "../base/scales/read.js";
import { sameSnapshot, takeSnapshot, type Snapshot } from "../base/scales/snapshot.js";
import type { Pass } from "./room.js";

/** The result of some work on an axis, and all that it was made from. */
interface Memo {
  result: unknown;
  /** The props, without the frame's other scales. */
  props: Snapshot;
  /** The other scales that the work asked for: through `crossAt`, `gridScale`, a reference or an expression. */
  read: Map<string, Snapshot>;
}

/**
 * Does the work `name` on the axis at `index`, unless the previous layout did it with the same props and the same
 * scales. So in a live chart, an axis whose data stand still costs nothing, and keeps its layout.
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
