import { toText, type Writing } from "../../base/labels/label.js";
import { sayValues } from "../../base/labels/value.js";
import { toValue, type ScaleInfo } from "../../base/scales/read.js";
import type { Orient } from "../../base/sides.js";
import { wellFormed } from "../../base/text/lines.js";
import type { Marked, Run } from "../features.js";
import { isShortened, type AxisText } from "../marks/mark.js";
import { NEW_LINE } from "../marks/typesetter.js";
import type { AxisSummary } from "../props/axisProps.js";
import type { Options } from "../props/resolve.js";

// What a screen reader says of an axis, such as "Vertical axis titled “Sales”, on a linear scale
// from 0 to 500". The facts are gathered in an `AxisSummary`, which a `description` function is
// given. Without one they are put in English.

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

/** Writes "a, b and c", or "a, b, ending with z" for a list that is `abridged`. */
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

/**
 * The default description. `kind` is the word before "axis", and `marked` is the sentence about its
 * markers.
 */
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

/**
 * A list of up to `LISTED` values is said whole. Of a longer one, the first `LEADING` and the last
 * are said.
 */
const LISTED = 7;
const LEADING = 5;
const LISTED_BREAKS = 3;

/** What a description says besides the scale. */
export interface Described {
  orient: Orient;
  /** The word before "axis", where the side does not give it. */
  kind?: string;
  title: string | undefined;
  tiers: Run[][];
  labels: AxisText[];
  markers?: Marked["spoken"];
}

const abridge = <T>(values: readonly T[]): readonly T[] =>
  values.length > LISTED ? [...values.slice(0, LEADING), values[values.length - 1]] : values;

function valuesToSay({ domain, discrete, min }: ScaleInfo): readonly unknown[] {
  if (discrete) return abridge(domain);
  return isNaN(min) ? [] : [domain[0], domain[domain.length - 1]];
}

function summarise(
  writing: Writing,
  { orient, title = "", tiers, labels, markers }: Described,
  unit: string | undefined,
): AxisSummary {
  const { scale } = writing;
  const values = valuesToSay(scale);
  const say = (said: readonly unknown[]): string[] =>
    sayValues(writing, said).map((text) => text.replaceAll(NEW_LINE, " "));
  const breaks = (values.length && scale.extension.breaks) || [];
  return {
    orient,
    title,
    type: scale.type,
    values: say(values).map((text, i) => (unit && i && !scale.discrete ? text + unit : text)),
    count: scale.domain.length,
    shortened: labels.filter(isShortened).map(({ tooltip }) => tooltip as string),
    groups: tiers.map((runs) => abridge(runs).map(({ label }) => toText(label))),
    breaks: breaks
      .slice(0, LISTED_BREAKS)
      .map((ends) => say(ends.map((end) => toValue(scale, end)))),
    breakCount: breaks.length,
    markers: markers?.summaries ?? [],
  };
}

/** What screen readers say of the axis. */
export function describeAxis(
  writing: Writing,
  { aria, description, labelUnit }: Options,
  described: Described,
): string | undefined {
  if (!aria) return undefined;
  const summary = (): AxisSummary => summarise(writing, described, labelUnit);
  const text =
    typeof description === "function"
      ? description(summary())
      : description ||
        inEnglish(
          summary(),
          described.kind,
          described.markers?.inEnglish(described.markers.summaries),
        );
  return text && wellFormed(`${text}`);
}
