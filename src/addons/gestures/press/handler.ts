import type { PlotPoint, Track } from "../track.js";

/** One or two pointers that are down: where they were when the last of them came or went, and where they are. */
export interface Drag {
  from: PlotPoint[];
  to: PlotPoint[];
}

/** How a finger sets off. */
export interface Swipe {
  /** How far it has gone, in the plot's coordinates. */
  by: PlotPoint;
  /** Whether it goes up or down the screen, as one that is meant to scroll the page does. */
  isUpright: boolean;
  /** Whether it lay still for a moment first. */
  hasRested: boolean;
}

/**
 * What a gesture makes of a swipe. If one "takes" it, no other has it. Else, if one "wants" it, it goes
 * to all but those that "ignore" it. If none does, the page scrolls.
 */
export type Claim = "takes" | "wants" | "joins" | "ignores";

/** What one gesture does with a press. */
export interface PressHandler {
  claim(swipe: Swipe): Claim;
  /** Whether it goes on when a second finger comes. */
  pinches?: boolean;
  /** Whether a drag selects a range. Its ends then stand in for the pointer. */
  selects?: boolean;
  /** Whether the press brings the keyboard to this gesture. */
  focuses?: boolean;
  /** The mouse's cursor during a drag, unless what was pressed has its own. */
  cursor?: string;
  /** Gives the function that follows a drag. It is asked again whenever a finger comes or goes. */
  follow(): (drag: Drag) => void;
  /** The press has ended without a drag. */
  tap?(event: PointerEvent): void;
  /** Its part in the press is over. It is `cancelled` by Escape, the browser or another gesture. */
  end(cancelled: boolean): void;
}

/** A shorter range is taken for a slip of the hand. */
export const LEAST_SELECTION = 8;

export const isFinger = ({ pointerType }: PointerEvent): boolean => pointerType === "touch";

/** A pen scrolls the page as a finger does. */
export const isMouse = (event: PointerEvent): boolean =>
  !isFinger(event) && event.pointerType !== "pen";

/** Whether a swipe goes more along the track than across it. */
export const goesAlong = ({ side }: Track, { by }: Swipe): boolean =>
  Math.abs(by.x) > Math.abs(by.y) === side.horizontal;

/** Those of the claims that have the swipe. */
export function winningClaims(claims: readonly Claim[]): Claim[] {
  if (claims.includes("takes")) return ["takes"];
  return claims.includes("wants") ? ["wants", "joins"] : [];
}
