import { BREAK_WORDS } from "../addons/breaks/words.js";
import { END_LABEL_WORDS } from "../addons/endLabels/words.js";
import { BRUSH_WORDS, GESTURE_WORDS, POINTER_WORDS, ZOOM_WORDS } from "../addons/gestures/words.js";
import { POLAR_WORDS } from "../addons/polar/words.js";
import { RAMP_WORDS } from "../addons/ramp/words.js";
import { TIER_WORDS } from "../addons/timeTiers/words.js";
import { AXIS_WORDS } from "../axis/steps/words.js";
import { GROUP_WORDS } from "../features/groups/words.js";
import { MARKER_WORDS } from "../features/markers/words.js";
import { RICH_TEXT_WORDS } from "../features/richText/words.js";

/**
 * Everything that is said to a screen reader. Translate it, and pass it as `words` in a theme. A
 * translation may put the `{slots}` of an entry in any order, and leave any out.
 */
export const englishWords = {
  axis: AXIS_WORDS.english,
  groups: GROUP_WORDS.english,
  markers: MARKER_WORDS.english,
  richText: RICH_TEXT_WORDS.english,
  breaks: BREAK_WORDS.english,
  ramp: RAMP_WORDS.english,
  polar: POLAR_WORDS.english,
  timeTiers: TIER_WORDS.english,
  endLabels: END_LABEL_WORDS.english,
  gestures: GESTURE_WORDS.english,
  pointer: POINTER_WORDS.english,
  zoom: ZOOM_WORDS.english,
  brush: BRUSH_WORDS.english,
};
