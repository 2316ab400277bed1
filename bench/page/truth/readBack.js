// Reads an axis back from its paint: what each label states, and whether a tick beside it is there.
import { extent } from "d3-array";
import { paintedLines } from "../../../test/axis/painted.js";
import { readCategory, readNumber, readTime } from "../../../test/support/reader.js";
import { readAxisTexts } from "./axisTexts.js";

/** A label is true if its value lies within so many pixels of its tick. */
const TOLERANCE = 2;
/** A tick is a label's own up to so many pixels past the label's box. */
const REACH = 3;
/** Lines are moved by half a pixel, to be crisp. */
const CRISP_SHIFT = 0.5;

/** The values that a text could state, or nothing if it cannot be read. A date takes the units that it leaves out from `near`. */
function statedBy(text, { type, domain }, near) {
  if (type === "band") {
    const categories = readCategory(text, domain);
    return categories.length ? categories : undefined;
  }
  const read = type === "utc" ? (time) => readTime(text, time, "UTC") : () => readNumber(text);
  return Number.isNaN(read(domain[0])) ? undefined : near.map(read);
}

/** All lengths are in the SVG's pixels, along the axis. */
export function readBack({ svg, plot, scale }, frame) {
  const [along, start, length] = frame.horizontal
    ? [0, plot.margin.left, plot.width]
    : [1, plot.margin.top, plot.height];
  const pixelOf = (value) => start + scale(value) + (scale.bandwidth?.() ?? 0) / 2;
  const ticks = paintedLines(svg, '[data-part="ticks"]').map(
    ({ points }) => points[along] - CRISP_SHIFT,
  );
  const valuesAround = (tick) =>
    [-TOLERANCE, 0, TOLERANCE].map((shift) => Number(scale.invert?.(tick - start + shift)));

  function readLabel(label) {
    const [first, last] = extent(label.box, (corner) => corner[along]);
    const [from, to] = [first - REACH, last + REACH];
    const beside = ticks.filter((tick) => tick >= from && tick <= to);
    const stated = statedBy(label.text, frame.scale, beside.flatMap(valuesAround));
    const place = stated
      ?.map(pixelOf)
      .find((pixel) => beside.some((tick) => Math.abs(tick - pixel) <= TOLERANCE));
    return {
      ...label,
      from,
      to,
      stated,
      at: place ?? (from + to) / 2,
      isTrue: place !== undefined,
      isShortened: label.text.includes("…"),
    };
  }

  const texts = readAxisTexts(svg);
  const labels = texts.filter(({ isLabel }) => isLabel).map(readLabel);
  return { plot, start, length, pixelOf, texts, labels: labels.sort((a, b) => a.at - b.at) };
}
