import { sayValues } from "../labels/alone.js";
import { toText, type Writing } from "../labels/label.js";
import type { Run } from "../labels/runs.js";
import { NEW_LINE } from "../marks/draft.js";
import { isShortened, type AxisText } from "../marks/mark.js";
import type { Options } from "../options/resolve.js";
import type { AxisSummary } from "../options/summary.js";
import { toValue, type ScaleInfo } from "../scales/read.js";
import type { Orient } from "../shared/sides.js";
import { wellFormed } from "../text/line.js";
import { inEnglish } from "./english.js";
import type { Marked } from "./markers/feature.js";

/** Up to this many values are all said. Of more, the first few and the last are. */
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
