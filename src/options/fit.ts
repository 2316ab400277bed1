/** What `fit` may do, and in how much room. */
export interface FitOptions {
  /** Break labels into lines. @default true */
  wrap?: boolean;
  /** Slant labels or stand them upright. @default true */
  rotate?: boolean;
  /** Cut labels with an ellipsis, and abbreviate long numbers. @default true */
  shorten?: boolean;
  /** Leave labels out. @default true */
  thin?: boolean;
  /** Label the first and the last value, even if the last gap is then uneven. @default false */
  keepEnds?: boolean;
  /** On a time axis, put each label in the middle of the period that it names. @default false */
  centerPeriods?: boolean;
  /** The pixels across the axis that ticks, labels and title may take. @default 180 for the labels alone */
  maxThickness?: number;
  /** The pixels that labels may reach past the left and right, or the top and bottom, end. @default no limit */
  maxOverhang?: readonly [number, number];
}
