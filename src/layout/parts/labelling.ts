import type { AxisText } from "../../marks/mark.js";
import type { Tick } from "../../marks/tick.js";
import type { PendingTitle } from "./title.js";

/** What a labelling strategy decides: Vega's, or `fit`. */
export interface Labelling {
  ticks: Tick[];
  /** The values of the ticks that are on the step, which minor ticks divide. */
  majors: unknown[];
  labels: AxisText[];
  /** Some of the labels, written and set again as if they were the only ones. Dates then pass on their year. */
  rewrite?(shown: AxisText[]): AxisText[];
  title: PendingTitle | undefined;
  /** How far outward the labels and their groups may reach. */
  reach: number;
  /** How far outward anything can reach before it pushes the title out of the frame. */
  edge: number;
}
