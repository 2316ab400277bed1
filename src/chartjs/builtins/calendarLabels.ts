import { phraseFormat } from "../../format/time.js";
import {
  changesOf,
  contextLabels,
  dateLabels,
  datePhrase,
  type Dating,
} from "../../labels/dates.js";
import type { Label } from "../../labels/label.js";
import { toWall } from "../../time/zone.js";
import type { Scale } from "../base/Scale.js";
import type { ScaleTick } from "../chart/scaleTick.js";
import { QUARTER_MONTHS, type TimeUnit } from "./dateAdapter.js";
import { timeContext } from "./timeTicks.js";

/** What a time scale wrote, to tell its labels from those that a subclass or a hook has changed. */
interface Written {
  texts: Map<ScaleTick, string>;
  /** The unit that they name, unless the ticks themselves decided it. */
  unit: TimeUnit | undefined;
}

const written = new WeakMap<Scale, Written>();

/** Whether the labels are still those that `labelByCalendar` gave. */
export function hasCalendarLabels(scale: Scale): boolean {
  const texts = written.get(scale)?.texts;
  return !!texts && scale.getTicks().every((tick) => texts.get(tick) === `${tick.label}`);
}

/** The unit that the labels were told to name. An axis would not find it from the ticks. */
export const labelledUnit = (scale: Scale): TimeUnit | undefined => written.get(scale)?.unit;

/** "Q1", with the year in a second line on the first and wherever it changes. */
function quarterLabels(dating: Dating, instants: number[]): Label[] {
  const { zone } = dating.calendar;
  const year = phraseFormat(dating.locale, zone, datePhrase("year", "%b"));
  return changesOf(instants, zone, "year").map((change, i) => {
    const quarter = `Q${Math.floor(toWall(zone, instants[i]).getUTCMonth() / QUARTER_MONTHS) + 1}`;
    return change === "year" ? [quarter, year(instants[i])] : quarter;
  });
}

function labelsFor(dating: Dating, instants: number[], unit: TimeUnit | undefined): Label[] {
  if (!instants.length) return [];
  if (!unit) return contextLabels(dating, instants);
  if (unit === "quarter") return quarterLabels(dating, instants);
  return dateLabels(dating, instants, { units: instants.map(() => unit), opening: "year" });
}

/** Labels ticks down to `unit`, or else to the coarsest unit that all of them start. */
export function labelByCalendar(scale: Scale, ticks: ScaleTick[], unit?: TimeUnit): void {
  const instants = ticks.map(({ value }) => Number(value));
  labelsFor(timeContext(scale), instants, unit).forEach((label, i) => (ticks[i].label = label));
  written.set(scale, { unit, texts: new Map(ticks.map((tick) => [tick, `${tick.label}`])) });
}
