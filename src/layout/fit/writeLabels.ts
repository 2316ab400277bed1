import type { Writing } from "../../labels/label.js";
import { plainWording, wordingsOf, type Wording } from "../../labels/wordings.js";
import { placeTicks, type Tick } from "../../marks/tick.js";
import type { TickValues } from "../../scales/extension.js";
import type { ScaleInfo } from "../../scales/read.js";
import { largest } from "../../shared/numbers.js";
import { directionOf } from "../parts/side.js";
import { depthOf, type LabelArea } from "./area.js";

/** Numbers are written in full while there is room for this many, with this many em between. */
const ENOUGH = { labels: 5.5, gap: 2 };
/** Powers of ten with more characters than this are abbreviated, as rows of zeros are hard to compare. */
const LONG_POWER = { horizontal: 7, vertical: 9 };
/** A number on a vertical axis may take this share of the room before it is abbreviated. */
const NUMBER_SHARE = 0.5;

/** The ways to write an axis's values in the room that it has. */
export function wordingsOn(area: LabelArea, writing: Writing): Wording[] {
  const { scale, side, fit, typesetter, styling } = area;
  const { size, width } = typesetter.face;
  // An encoded text is written for Vega's label, which is one line.
  if (writing.temporal && styling.options.encode?.labels?.update?.text !== undefined)
    return [plainWording(writing)];

  function isScarce(labels: string[]): boolean {
    const byPowers = scale.type === "log" || scale.type === "symlog";
    if (byPowers && largest(labels, ({ length }) => length) > LONG_POWER[directionOf(side)])
      return true;
    const widest = largest(labels, width);
    return side.horizontal
      ? scale.length < ENOUGH.labels * (widest + ENOUGH.gap * size)
      : widest > NUMBER_SHARE * depthOf(area);
  }

  const twoLines = !side.horizontal || depthOf(area) >= 2 * size + 1;
  return wordingsOf(writing, { twoLines, abbreviate: fit.shorten, isScarce });
}

export const writeTicks = (
  place: Pick<ScaleInfo, "position">,
  ticks: TickValues,
  wording: Wording,
): Tick[] =>
  placeTicks(place, ticks.values, ticks.values.length ? wording.write(ticks) : [], wording.tiered);
