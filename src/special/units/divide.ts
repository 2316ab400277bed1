import { subdivide } from "../../ticks/minor.js";
import { isEven } from "../../ticks/thin.js";

/** Finer steps are sought at these parts of the majors' step. */
const PARTS = [6, 5, 4, 3, 2];

/** The finer steps that divide some ascending ticks. `ticksAt` gives a scale's own ticks at about a step. */
export function ownDivisions(majors: number[], ticksAt: (step: number) => number[]): number[][] {
  const dividing = PARTS.map((parts) => ticksAt((majors[1] - majors[0]) / parts)).filter(
    (values) => values.length > majors.length && majors.every((major) => values.includes(major)),
  );
  // A `tickStep` may be none of the scale's steps.
  return dividing.length || !isEven(majors) ? dividing : [subdivide(majors, 2)];
}
