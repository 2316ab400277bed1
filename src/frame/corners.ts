import type { FrameRoom } from "../layout/fit/settings.js";
import type { AxisLayout } from "../layout/result.js";
import { distance, shifted, TEXT_SPARE } from "../marks/geometry.js";
import type { Bounds } from "../marks/mark.js";
import { endsOf } from "./margins.js";
import type { FrameLayout } from "./options.js";

/** The boxes of the level labels at the ends of an axis and of its badges, in the plot's coordinates. */
function endBoxes({ x, y, labels, markers }: AxisLayout): Bounds[] {
  const ends = labels.length ? [labels[0], labels[labels.length - 1]] : [];
  return [
    ...ends.filter(({ angle }) => !angle).map(({ bounds }) => bounds),
    ...(markers?.badges.map(({ box }) => box) ?? []),
  ].map((box) => shifted(box, x, y));
}

/**
 * The room of a horizontal axis without the corners where its labels meet those of a vertical one,
 * as they do where ticks are short. It gives nothing if they meet nowhere.
 */
export function clearOfCorners(
  layout: AxisLayout,
  room: FrameRoom,
  placed: FrameLayout["axes"],
): FrameRoom | undefined {
  const own = endBoxes(layout);
  const isMet = endsOf(layout.orient).map((side) =>
    placed.some(
      (other) =>
        other.layout.orient === side &&
        endBoxes(other.layout).some((box) => own.some((mine) => distance(box, mine) < -TEXT_SPARE)),
    ),
  );
  if (!isMet.includes(true)) return undefined;
  const [before, after] = room.maxOverhang.map((pixels, end) => (isMet[end] ? 0 : pixels));
  return { ...room, maxOverhang: [before, after] };
}
