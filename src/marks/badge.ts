import { luminance } from "../shared/luminance.js";
import { setText, type Draft } from "./draft.js";
import { collide, grown, shifted } from "./geometry.js";
import type { AxisText, Bounds } from "./mark.js";

/** A text on a filled box, such as the value of a marker or of a pointer. */
export interface Badge {
  text: AxisText;
  /** The box around the text, in the same coordinates. */
  box: Bounds;
  fill: string;
}

/** The pixels between a badge's text and its edge, and the radius of its corners. */
export const BADGE = { padX: 4, padY: 2.5, radius: 2 };

/** The least gap between a badge and the axis's line, another badge or a label that stays. */
export const CLEARANCE = 2;

/** A grey that stands out on light and dark pages alike. */
export const DEFAULT_BADGE_FILL = "#666";

/** The luminance at which black and white text have the same contrast. */
const MID_LUMINANCE = 0.179;

/**
 * A colour for text on `fill`. Only the browser knows `currentColor` and CSS variables, so for
 * those it is asked to turn a light colour into black and a dark one into white.
 */
function contrasting(fill: string): string {
  const light = luminance(fill);
  if (isNaN(light)) return `lch(from ${fill} calc((49.4 - l) * 999) 0 0)`;
  return light > MID_LUMINANCE ? "#000" : "#fff";
}

/** Sets a level text, in the font of `draft`, on a box of `fill`. */
export function setBadge(draft: Draft, fill: string): Badge {
  const channels = { ...draft.channels, angle: 0, limit: 0 };
  const style = {
    ...draft.style,
    fill: contrasting(fill),
    fillOpacity: undefined,
    opacity: undefined,
  };
  const text = setText({ ...draft, channels, style });
  return { text, fill, box: grown(text.bounds, BADGE.padX, BADGE.padY) };
}

/** A badge as a text that fills its box, which is the room that it takes. */
export const filled = ({ text, box }: Badge): AxisText => ({
  ...text,
  box: shifted(box, -text.x, -text.y),
  bounds: box,
});

/** Whether any of the badges hides a label, which may be slanted. */
export const covers = (badges: readonly Badge[], label: AxisText): boolean =>
  badges.some((badge) => collide(filled(badge), label, CLEARANCE, CLEARANCE));
