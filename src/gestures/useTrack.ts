"use client";
import { useContext, useMemo } from "react";
import { FrameContext, type Frame } from "../hooks/frameContext.js";
import { AxisError } from "../shared/errors.js";
import { trackOf, type Track } from "./track.js";

/** The enclosing frame, and the track of its scale `name`. `component` is who asks. */
export function useTrack(component: string, name: string): { frame: Frame; track: Track } {
  const frame = useContext(FrameContext);
  const found = useMemo(() => frame && { frame, track: trackOf(frame, name) }, [frame, name]);
  if (!found)
    throw new AxisError(
      "scale",
      name,
      `It names a scale of a frame: put \`${component}\` inside an \`AxisFrame\`.`,
    );
  return found;
}
