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

export function list(items: string[], abridged?: boolean): string {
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

/** The default description. `kind` is the word before "axis", and `marked` the sentence about its markers. */
export function inEnglish(
  summary: AxisSummary,
  kind: string = DIRECTIONS[summary.orient],
  marked = "",
): string {
  const { title, type, values, shortened, groups, breakCount } = summary;
  let sentence = `${kind} axis${title && ` titled “${title}”`}`;
  sentence += `, on a ${KINDS[type]} scale ${extentInEnglish(summary)}`;
  for (const names of groups) sentence += `, grouped by ${list(names)}`;
  if (breakCount) sentence += `, leaving out ${breaksInEnglish(summary)}`;
  sentence += marked;
  const unsaid = shortened.filter((text) => !values.includes(text));
  return unsaid.length ? `${sentence}. Shortened labels: ${list(unsaid)}` : sentence;
}
