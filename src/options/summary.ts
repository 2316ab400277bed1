import type { ScaleType } from "../scales/shape.js";
import type { Orient } from "../shared/sides.js";

/** What an axis's spoken description is made from. Values are already formatted for the locale and the zone. */
export interface AxisSummary {
  orient: Orient;
  /** Empty if there is none. */
  title: string;
  type: ScaleType;
  /** The two ends of a continuous domain, or the categories: all of a few, the first five and the last of many. */
  values: string[];
  /** The number of values in the domain. */
  count: number;
  /** The full text of the labels that are shown shortened. */
  shortened: string[];
  /** The names in each tier of `groups`, abridged like the categories. */
  groups: string[][];
  /** The first three intervals that are cut out of the scale. */
  breaks: string[][];
  /** How many intervals are cut out. */
  breakCount: number;
  /** The markers that are drawn: the label, which may be empty, and the value or the two ends of a band. */
  markers: { label: string; values: string[] }[];
}
