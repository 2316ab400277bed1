import { checkKeys } from "../../axis/checks/advice.js";
import { keysOf, words } from "../../axis/checks/knownNames.js";
import { warnOnce } from "../../base/errors.js";
import { isObject, isRecord } from "../../base/objects.js";
import type { ViewProps } from "../../react/props.js";
import type { AxisMarker } from "./props.js";

const MARKER_KEYS = keysOf<AxisMarker>()(words("value to label badge color dash extend"));

/** Warns of likely mistakes in the `markers` prop. For development only. */
export function checkMarkers(options: object): void {
  const { markers, markersAnswer, room } = options as ViewProps;
  if (!Array.isArray(markers)) return;
  for (const marker of markers.filter(isRecord)) {
    // A handler is given the marker back, with whatever else the user keeps in it.
    if (!markersAnswer) checkKeys("markers[]", marker, MARKER_KEYS);
    for (const key of ["label", "badge"])
      if (isObject(marker[key]) || typeof marker[key] === "function")
        warnOnce(`\`markers[].${key}\` is written as plain text. Pass a string.`);
    // Only a frame gives an axis `room`, and only a frame may change a domain.
    if (marker.extend && !room)
      warnOnce(
        "A marker's `extend` has no effect on a lone axis. Use an `AxisFrame`, or widen the scale's domain.",
      );
  }
}
