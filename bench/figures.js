// Takes figures and prints them.
import { cpus } from "node:os";

const WARM_UPS = 2;

export const describeMachine = () =>
  `${cpus().length} × ${cpus()[0].model}, Node ${process.version}`;

/**
 * For each name, the sample of median `ms` among those that `measure(name, run)` gives.
 * The names take turns, so that a busy moment of the machine costs them all alike.
 */
export async function medians(names, runs, measure) {
  const samples = names.map(() => []);
  for (let run = 0; run < WARM_UPS + runs; run++) {
    for (const [i, name] of names.entries()) samples[i].push(await measure(name, run));
  }
  return Object.fromEntries(
    names.map((name, i) => [
      name,
      samples[i].slice(WARM_UPS).sort((a, b) => a.ms - b.ms)[runs >> 1],
    ]),
  );
}

export const withCommas = (count) => count.toLocaleString("en-US");

/** How often each fault occurs, as "overlap 3, clipped 1". */
export const tally = (faults) =>
  [...new Set(faults)]
    .map((kind) => `${kind} ${faults.filter((fault) => fault === kind).length}`)
    .join(", ");

/** Prints a Markdown table, as docs/performance.md has it. */
export function printTable(heading, rows) {
  const widths = heading.map((_, column) =>
    Math.max(...[heading, ...rows].map((row) => String(row[column]).length)),
  );
  const line = (cells) =>
    `| ${cells.map((cell, column) => String(cell).padEnd(widths[column])).join(" | ")} |`;
  console.log(
    ["", ...[heading, widths.map((width) => "-".repeat(width)), ...rows].map(line)].join("\n"),
  );
}

/** A line that tells of the miss if `value` is above `most`, in a list to be flattened. */
export const atMost = (name, value, most, limit = "target") =>
  value <= most ? [] : [`${name}: ${value.toFixed(2)}, above the ${limit} of ${most}`];

export const atLeast = (name, value, least) =>
  value >= least ? [] : [`${name}: ${value.toFixed(2)}, below the target of ${least}`];

export function reportMisses(misses, limit = "target") {
  console.log(`\n${misses.join("\n") || `No figure misses its ${limit}.`}`);
  process.exitCode = misses.length ? 1 : 0;
}
