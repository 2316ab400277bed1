import type { Writing } from "../../base/labels/label.js";
import { sayRange, sayValues } from "../../base/labels/value.js";
import type { ScaleInfo } from "../../base/scales/read.js";
import { isHorizontal, type Orient } from "../../base/sides.js";
import { wellFormed } from "../../base/text/lines.js";
import { drawingsOf } from "../drawing.js";
import type { InternalProps, Speech } from "../features.js";
import type { AxisLayout } from "../layout.js";
import { isShortened, type AxisText } from "../marks/mark.js";
import type { Styling } from "../marks/styling.js";
import { NEW_LINE } from "../marks/typesetter.js";
import type { AxisSummary } from "../props/axisProps.js";
import { speaker } from "../words.js";
import type { Placement } from "./side.js";
import { draftTitle } from "./title.js";
import { AXIS_WORDS } from "./words.js";

// What a screen reader says of an axis, such as "Sales. Vertical, linear scale from 0 to 500". The
// title comes first, since it tells a listener whether to listen on. The word "axis" is left out,
// because the reader adds it as the role. A `description` function is given the same facts, as an
// `AxisSummary`.

/**
 * A list of up to `LISTED` names is said whole. Of a longer one, the first `LEADING` and the last
 * are said.
 */
const LISTED = 30;
const LEADING = 5;

/** The items of a list that are spoken. A `description` function chooses for itself, from all. */
export const abridge = <T>({ options }: Styling, items: readonly T[]): readonly T[] =>
  items.length > LISTED && typeof options.description !== "function"
    ? [...items.slice(0, LEADING), items[items.length - 1]]
    : items;

/** Fills a slot with what `abridge` has kept of `count` names. */
export const sayList = (styling: Styling, kept: string[], count: number): string | string[] =>
  count > kept.length
    ? speaker(styling, AXIS_WORDS)("abridged", { first: kept.slice(0, -1), last: kept.slice(-1) })
    : kept;

/** Joins the sentences that are not empty, with the punctuation of the theme's language. */
export function joinSentences(styling: Styling, sentences: string[]): string {
  const say = speaker(styling, AXIS_WORDS);
  return sentences.reduce((first, next) =>
    first && next ? say("sentences", { first, next }) : first || next,
  );
}

const directionOf = (styling: Styling, orient: Orient): string =>
  speaker(styling, AXIS_WORDS)(isHorizontal(orient) ? "horizontal" : "vertical");

/** What the controls of an axis are named after: its title, or else "Horizontal axis". */
export function nameAxis(axis: Placement): string {
  const direction = directionOf(axis.styling, axis.side.orient);
  return draftTitle(axis)?.text || speaker(axis.styling, AXIS_WORDS)("untitled", { direction });
}

function valuesToSay({ domain, discrete, min }: ScaleInfo, styling: Styling): readonly unknown[] {
  if (discrete) return abridge(styling, domain);
  return isNaN(min) ? [] : [domain[0], domain[domain.length - 1]];
}

/** The categories, or the two ends of the domain, as `write` has them. */
function valuesOf(writing: Writing, styling: Styling, write = sayValues): string[] {
  const unit = (!writing.scale.discrete && styling.options.labelUnit) || "";
  return write(writing, valuesToSay(writing.scale, styling)).map(
    (text, i) => text.replaceAll(NEW_LINE, " ") + (i ? unit : ""),
  );
}

/** The sentence that says which way the axis runs, and over what. */
function sayExtent({ writing, styling, summary, direction }: Speech): string {
  const say = speaker(styling, AXIS_WORDS);
  const { type, values, count } = summary;
  const { discrete } = writing.scale;
  const scale = say(discrete ? "discrete" : (type as "linear"));
  if (!values.length) return say("empty", { direction, scale });
  if (discrete ? count === 1 : values[0] === values[1])
    return say("single", { direction, scale, value: values[0] });
  if (discrete)
    return say("categories", { direction, count, values: sayList(styling, values, count) });
  const [from, to] = writing.temporal ? valuesOf(writing, styling, sayRange) : values;
  return say("range", { direction, scale, from, to });
}

function sayAll(speech: Speech): string {
  const { styling, summary, extent = sayExtent(speech), notes } = speech;
  const labels = summary.shortened.filter((text) => !summary.values.includes(text));
  const shortened = labels.length ? speaker(styling, AXIS_WORDS)("shortened", { labels }) : "";
  return joinSentences(styling, [summary.title, extent, ...notes, shortened]);
}

/** What a description says besides the scale. */
export interface Described {
  orient: Orient;
  /** The way that the axis runs, where its side does not say. */
  direction?: string;
  title: string | undefined;
  labels: AxisText[];
  /** Adds what the features have to say. */
  addNotes?(speech: Speech): void;
}

/** What screen readers say of the axis. */
export function describeAxis(
  { writing, styling }: Pick<Speech, "writing" | "styling">,
  { orient, title = "", labels, addNotes, direction = directionOf(styling, orient) }: Described,
): Pick<AxisLayout, "description" | "spoken"> {
  const { scale } = writing;
  const { aria, description } = styling.options;
  if (!aria) return { description: undefined };

  function gather(): Speech {
    const summary: AxisSummary = {
      orient,
      title,
      type: scale.type,
      values: valuesOf(writing, styling),
      count: scale.domain.length,
      shortened: labels.filter(isShortened).map(({ tooltip }) => tooltip as string),
      groups: [],
      breaks: [],
      breakCount: 0,
      markers: [],
    };
    const speech = { writing, styling, summary, direction, notes: [] };
    for (const drawing of drawingsOf(scale.extension, styling.options as InternalProps))
      drawing.describe?.(speech);
    addNotes?.(speech);
    return speech;
  }

  const say = speaker(styling, AXIS_WORDS);
  const axis = title || say("untitled", { direction });
  const text =
    typeof description === "function"
      ? description(gather().summary)
      : description || sayAll(gather());
  return {
    description: text && wellFormed(`${text}`),
    spoken: { role: say("role"), labels: say("labels", { axis }) },
  };
}
