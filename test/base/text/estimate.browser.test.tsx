import { expect, test } from "vitest";
import { ESTIMATED_FONT, estimateText } from "../../../src/base/text/measure.js";

const font = `100px ${ESTIMATED_FONT}`;
const context = Object.assign(document.createElement("canvas").getContext("2d"), { font });

// A machine that has none of those faces falls back on another, whose digits differ.
const hasArial = Math.abs(context.measureText("0").width - 55.6) < 0.1;

test.runIf(hasArial)(
  "a server's table has the browser's widths for what labels are made of",
  () => {
    const letters = "abcdefghijklmnopqrstuvwxyz";
    const isOff = (character) =>
      Math.abs(estimateText(character, font) - context.measureText(character).width) > 0.1;
    const characters = [...`${letters}${letters.toUpperCase()}0123456789 $€£%.,:/()+-−–…`];
    expect(characters.filter(isOff)).toEqual([]);
  },
);
