import { AXIS_WORDS } from "../axis/steps/words.js";

/**
 * Everything that is said to a screen reader. Translate it, and pass it as `words` in a theme. A
 * translation may put the `{slots}` of an entry in any order, and leave any out.
 */
export const englishWords = {
  axis: AXIS_WORDS.english,
};
