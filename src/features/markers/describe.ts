import type { Speech } from "../../axis/features.js";
import type { Styling } from "../../axis/marks/styling.js";
import { nameAxis } from "../../axis/steps/describe.js";
import type { Placement } from "../../axis/steps/side.js";
import { speaker } from "../../axis/words.js";
import { OPEN_ENDS } from "../../base/labels/value.js";
import type { Located } from "./locate.js";
import { MARKER_WORDS } from "./words.js";

// What a screen reader says of markers, in the axis's description and on their own buttons.

/** Says "Goal at 5", "Freeze from 5 to 9", or for a band with an infinite end "Low up to 9". */
function sayMarker(styling: Styling, { summary: { label, values } }: Located): string {
  const [from, to] = values.filter((end) => !OPEN_ENDS.includes(end));
  const say = speaker(styling, MARKER_WORDS);
  function phrase(): string {
    if (values.length < 2) return say("line", { label, value: values[0] });
    if (to !== undefined) return say("band", { label, from, to });
    if (from === undefined) return say("everywhere", { label });
    return say(values.includes(OPEN_ENDS[0]) ? "below" : "above", { label, value: from });
  }
  return phrase().trim();
}

export function describeMarkers({ styling, summary, notes }: Speech, located: Located[]): void {
  summary.markers = located.map((marker) => marker.summary);
  const markers = located.map((marker) => sayMarker(styling, marker));
  if (markers.length) notes.push(speaker(styling, MARKER_WORDS)("list", { markers }));
}

/** What screen readers call a row of markers that take the focus, and each of them by its key. */
export interface MarkerNames {
  name: string;
  items: Record<string, string>;
}

export function nameMarkers(axis: Placement, located: Located[]): MarkerNames {
  const { styling } = axis;
  return {
    name: speaker(styling, MARKER_WORDS)("name", { axis: nameAxis(axis) }),
    items: Object.fromEntries(located.map((marker) => [marker.key, sayMarker(styling, marker)])),
  };
}
