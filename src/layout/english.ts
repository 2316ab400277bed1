import { OPEN_ENDS } from "../labels/alone.js";
import type { AxisSummary } from "../options/summary.js";

const KINDS = {
  linear: "linear",
  log: "logarithmic",
  pow: "power",
  symlog: "symmetric logarithmic",
  time: "time",
  band: "discrete",
  point: "discrete",
  ordinal: "discrete",
};

function list(items: string[], abridged?: boolean): string {
  if (items.length < 2) return `${items}`;
  return `${items.slice(0, -1).join(", ")}${abridged ? ", ending with" : " and"} ${items.at(-1)}`;
}

const DIRECTIONS = { top: "Horizontal", bottom: "Horizontal", left: "Vertical", right: "Vertical" };

function extentInEnglish({ type, values, count }: AxisSummary): string {
  if (!values.length) return "with no values";
  if (KINDS[type] === "discrete")
    return `with ${count} value${count > 1 ? "s" : ""}: ${list(values, count > values.length)}`;
  return values[0] === values[1] ? `at ${values[0]}` : `from ${values[0]} to ${values[1]}`;
}

function breaksInEnglish({ breaks, breakCount }: AxisSummary): string {
  return breakCount > breaks.length
    ? `${breakCount} intervals`
    : list(breaks.map((ends) => ends.join(" to ")));
}

function placeInEnglish(ends: string[]): string {
  if (ends.length < 2) return `at ${ends[0]}`;
  const [from, to] = ends.filter((end) => !OPEN_ENDS.includes(end));
  if (to !== undefined) return `from ${from} to ${to}`;
  if (from === undefined) return "over the whole axis";
  return ends.includes(OPEN_ENDS[0]) ? `up to ${from}` : `from ${from} on`;
}

const markerInEnglish = ({ label, values }: AxisSummary["markers"][number]): string =>
  `${label} ${placeInEnglish(values)}`.trimStart();

/** The default description. `kind` is the word before "axis". */
export function inEnglish(summary: AxisSummary, kind: string = DIRECTIONS[summary.orient]): string {
  const { title, type, values, shortened, groups, breakCount, markers } = summary;
  let sentence = `${kind} axis${title && ` titled “${title}”`}`;
  sentence += `, on a ${KINDS[type]} scale ${extentInEnglish(summary)}`;
  for (const names of groups) sentence += `, grouped by ${list(names)}`;
  if (breakCount) sentence += `, leaving out ${breaksInEnglish(summary)}`;
  if (markers.length) sentence += `. Markers: ${markers.map(markerInEnglish).join("; ")}`;
  const unsaid = shortened.filter((text) => !values.includes(text));
  return unsaid.length ? `${sentence}. Shortened labels: ${list(unsaid)}` : sentence;
}
