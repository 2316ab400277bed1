import { nameAxis } from "../../axis/steps/describe.js";
import { speaker } from "../../axis/words.js";
import { isHorizontal } from "../../base/sides.js";
import type { Frame } from "../../react/frame/context.js";
import type { Track } from "./track.js";
import { GESTURE_WORDS } from "./words.js";

/** The title of the first axis that runs across the track and has one. */
function titleAcross({ axes }: Frame, { side }: Track): string | undefined {
  const [title] = axes.flatMap(({ layout }) =>
    isHorizontal(layout.orient) === side.horizontal ? [] : layout.title,
  );
  return title && (title.spoken ?? title.tooltip ?? title.lines.join(" "));
}

/**
 * What a screen reader calls a gesture. Panels often share the axis that it moves along, so the
 * name takes in the other axis's title, which tells them apart: "Visitors over time".
 */
export function nameOf(frame: Frame, track: Track): string {
  const [axis, across] = [nameAxis(track), titleAcross(frame, track)];
  if (!across) return axis;
  const say = speaker(track.styling, GESTURE_WORDS);
  if (track.styling.options.title) return say("name", { axis, across });
  if (track.writing.temporal) return say("nameOverTime", { across });
  return say("nameUntitled", { axis, across });
}
