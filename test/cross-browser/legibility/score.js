// Sums up the judge's results, each merged with its case.
import { mean } from "d3-array";

const LEAST_READABLE = 0.7;

export const faultLines = (results) =>
  results
    .filter(({ faults }) => faults.length)
    .map(({ name, faults }) => `${name}: ${faults.join(", ")}`);

/** The mean share of categories that can be read, if any case has categories. */
export const readableShare = (results) =>
  mean(results, ({ scale, readable }) => (scale.type === "band" ? readable : undefined));

/** A line for each way in which the results fall short of what this library promises. */
export function shortfalls(results) {
  const readable = readableShare(results);
  const unreadable =
    readable < LEAST_READABLE
      ? [`Only ${(100 * readable).toFixed(1)}% of the categories can be read.`]
      : [];
  return [...faultLines(results), ...unreadable];
}
