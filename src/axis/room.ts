// The room that an axis has. A frame works it out, and `fit` keeps the labels within it.

/** Pixels around an axis. */
interface Extents {
  /** Across the axis, from its line outward. */
  maxThickness: number;
  /** Past the left and the right end, or past the top and the bottom one. */
  maxOverhang: readonly [number, number];
}

/** The room that an axis should keep to, and the `edge` beyond which it would be cut off. */
export interface FrameRoom extends Extents {
  edge: Extents;
  /** The pixels of its length that the axis may yet lose, if its end labels widen the margins. */
  atRisk?: number;
}

/** The room of an axis that has `fit` on. The feature adds its options, each with its default. */
export interface Fit extends FrameRoom {}

const UNLIMITED: Extents = { maxThickness: Infinity, maxOverhang: [Infinity, Infinity] };

export const UNLIMITED_ROOM: FrameRoom = { ...UNLIMITED, edge: UNLIMITED };
