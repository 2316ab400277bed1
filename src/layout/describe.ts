import { phraseFormat } from "../format/time.js";
import { datePhrase, repeatedHourNotes } from "../labels/dates.js";
import { createFormatter, toLabel, toText, type Formatter } from "../labels/formatter.js";
import { isShortened, type AxisText } from "../marks/mark.js";
import type { AxisSummary } from "../options/summary.js";
import { isHorizontal } from "../shared/sides.js";
import { commonUnit } from "../time/intervals.js";
import { DAY } from "../time/zone.js";
import type { AxisContext } from "./context.js";
import type { Run } from "./groups.js";

const LISTED = 7;

const abridge = <T>(values: readonly T[]): readonly T[] =>
  values.length > LISTED ? [...values.slice(0, 5), values[values.length - 1]] : values;

/** Writes a value so that it stands alone: a tick's label may lean on its neighbours, or round too much. */
function spokenFormatter(axis: AxisContext, values: readonly unknown[]): Formatter {
  const {
    scale: { min, max, type, discrete },
    locale,
    calendar,
    options,
  } = axis;
  if (type === "time" && typeof options.format !== "function") {
    const span = max - min;
    const unit = span >= 7 * DAY ? "day" : commonUnit([min, max], calendar);
    const spoken =
      unit === "year" || unit === "month"
        ? "day"
        : span > 36e5 && /second/.test(unit)
          ? "minute"
          : unit;
    const write = phraseFormat(locale, calendar.zone, datePhrase(spoken, "%B"));
    const ends = values.map(Number);
    const notes = spoken === "day" ? [] : repeatedHourNotes(ends, calendar.zone);
    return (value) =>
      `${write(Number(value))} ${notes[ends.indexOf(Number(value))] ?? ""}`.trimEnd();
  }
  if (discrete || axis.temporal || options.format != null)
    return createFormatter(
      { ...axis, options: { ...options, values: [] } },
      { values: [...values] },
    );
  const digits = Math.min(
    17,
    4 + Math.max(0, Math.ceil(Math.log10(Math.max(-min, max) / (max - min)) || 0)),
  );
  return (value) => {
    const size = Math.abs(value as number);
    return locale.number(
      size >= 1e21 || (size && size < 1e-6)
        ? ".4~e"
        : size >= 10 ** digits
          ? ",d"
          : `,.${min === max ? 12 : digits}~r`,
    )(value as number);
  };
}

function summarise(
  axis: AxisContext,
  title: string,
  tiers: Run[][],
  labels: AxisText[],
): AxisSummary {
  const {
    scale: { domain, discrete, type, min, source },
    orient,
  } = axis;
  const values = discrete
    ? abridge(domain)
    : isNaN(min)
      ? []
      : [domain[0], domain[domain.length - 1]];
  const write = values.length ? spokenFormatter(axis, values) : toLabel;
  const say = (value: unknown, i: number): string => toText(write(value, i));
  const breaks = (values.length && source.axiskit?.breaks) || [];
  return {
    orient,
    title,
    type,
    values: values.map(say),
    count: domain.length,
    shortened: labels.filter(isShortened).map(({ tooltip }) => tooltip as string),
    groups: tiers.map((runs) => abridge(runs).map(({ label }) => toText(label))),
    breaks: breaks
      .slice(0, 3)
      .map((ends) => ends.map((end, i) => say(type === "time" ? new Date(end) : end, i))),
    breakCount: breaks.length,
  };
}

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

const list = (items: string[], abridged?: boolean): string =>
  items.length < 2
    ? `${items}`
    : `${items.slice(0, -1).join(", ")}${abridged ? ", ending with" : " and"} ${items.at(-1)}`;

function extentInEnglish({ type, values, count }: AxisSummary): string {
  if (!values.length) return "with no values";
  if (KINDS[type] === "discrete")
    return `with ${count} value${count > 1 ? "s" : ""}: ${list(values, count > LISTED)}`;
  return values[0] === values[1] ? `at ${values[0]}` : `from ${values[0]} to ${values[1]}`;
}

function inEnglish(summary: AxisSummary): string {
  const { orient, title, type, values, shortened, groups, breaks, breakCount } = summary;
  let sentence = `${isHorizontal(orient) ? "Horizontal" : "Vertical"} axis${title && ` titled “${title}”`}`;
  sentence += `, on a ${KINDS[type]} scale ${extentInEnglish(summary)}`;
  for (const names of groups) sentence += `, grouped by ${list(names)}`;
  if (breakCount)
    sentence += `, leaving out ${breakCount > 3 ? `${breakCount} intervals` : list(breaks.map((ends) => ends.join(" to ")))}`;
  const unsaid = shortened.filter((text) => !values.includes(text));
  return unsaid.length ? `${sentence}. Shortened labels: ${list(unsaid)}` : sentence;
}

/** What screen readers say of the axis. */
export function describeAxis(
  axis: AxisContext,
  title: string,
  tiers: Run[][],
  labels: AxisText[],
): string | undefined {
  const { aria, description } = axis.options;
  if (!aria) return undefined;
  if (description && typeof description !== "function") return `${description}`;
  return (typeof description === "function" ? description : inEnglish)(
    summarise(axis, title, tiers, labels),
  );
}
