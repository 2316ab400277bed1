import { isDescending } from "../scales/read.js";
import { warnOnce } from "../shared/errors.js";
import { readNumber } from "../ticks/readers.js";
import { hasExtent, type Track } from "./track.js";

// Likely mistakes that still draw. For development only.

/** `onChange` is a valid attribute of a `<g>`, so neither the types nor React object to it. */
export function checkChangeHandler(component: string, root: object): void {
  if ("onChange" in root)
    warnOnce(`\`${component}\` never calls \`onChange\`. Use \`onValueChange\`.`);
}

export function checkLimits(track: Track, limits: readonly unknown[] | undefined): void {
  const { scale, writing } = track;
  if (limits?.length !== 2 || !hasExtent(track)) return;
  if (scale.discrete) {
    // Two limits stand for [min, max] on other scales, but on categories for just those two.
    if (scale.domain.length > 2)
      warnOnce(
        "On categories, `limits` lists every one of them, and not only the first and the last.",
      );
    return;
  }
  const [first, last] = limits.map((end) => readNumber(writing, end, "limits"));
  if (first > last && Number.isFinite(first - last) && !isDescending(scale))
    warnOnce("`limits` are reversed, and were read the other way round. Pass [min, max].");
}

/** An axis in a component of the user's joins its frame after the first commit, so this waits. Gives a function that calls it off. */
export function warnOfNoTrack(component: string, scaleName: string | undefined): () => void {
  const cause =
    scaleName === undefined
      ? "is not the frame's. Pass the very one that is in `scales`, or its name."
      : 'has no axis. Give it one, or name it "x" or "y" in `scales`.';
  const timer = setTimeout(() => warnOnce(`\`${component}\` does nothing: its scale ${cause}`));
  return () => clearTimeout(timer);
}
