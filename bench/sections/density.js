// Whether an axis that is left to itself has as many labels as an editor would give it.
import { mean, range } from "d3-array";
import { call } from "../../test/cross-browser/site.js";
import { withPage } from "../browser.js";
import { numericExtents } from "../cases/datasets.js";
import { seededRandom } from "../cases/random.js";
import { atLeast, printTable, withCommas } from "../figures.js";
import { titleOf } from "../libraries.js";

/** Frames, each with the fewest and the most labels that suit it. */
const PLACES = [
  { orient: "left", width: 300, height: 120, labels: [3, 5] },
  { orient: "left", width: 340, height: 220, labels: [4, 6] },
  { orient: "left", width: 680, height: 340, labels: [5, 9] },
  { orient: "left", width: 1200, height: 560, labels: [6, 10] },
  { orient: "bottom", width: 340, height: 220, labels: [3, 6] },
  { orient: "bottom", width: 900, height: 340, labels: [5, 11] },
  { orient: "bottom", width: 340, height: 220, labels: [3, 8], isTime: true },
  { orient: "bottom", width: 680, height: 340, labels: [5, 13], isTime: true },
  { orient: "bottom", width: 1200, height: 340, labels: [6, 17], isTime: true },
];
const LEAST_FITTING_PERCENT = 98;

const DAY = 864e5;
/** The ranges that dashboards offer, from a quarter of an hour to 30 years. */
const DAYS_SHOWN = [
  1 / 96,
  1 / 24,
  1 / 4,
  1,
  2,
  5,
  7,
  14,
  30,
  90,
  182,
  365,
  730,
  1826,
  3652,
  10957,
];
const WINDOWS_OF_EACH = 6;

/** Every other window of a day or more ends at midnight, and the rest at any moment. */
function timeExtents(seed) {
  const { between } = seededRandom(seed);
  return DAYS_SHOWN.flatMap((days) =>
    range(WINDOWS_OF_EACH).map((i) => {
      const moment = Math.round(between(Date.UTC(2018, 0), Date.UTC(2027, 0)));
      const end = i % 2 && days >= 1 ? moment - (moment % DAY) : moment;
      return [end - days * DAY, end];
    }),
  );
}

export const density = ({ wantsLibrary, seed }) =>
  withPage("density.jsx", "UTC", async (page) => {
    const [numbers, times] = [numericExtents(), timeExtents(seed)];
    const cases = PLACES.flatMap(({ labels, ...place }) =>
      (place.isTime ? times : numbers).map((extent) => ({ labels, axis: { extent, ...place } })),
    );
    const axes = cases.map(({ axis }) => axis);
    const [rows, misses] = [[], []];
    for (const library of (await call(page, "libraryNames")).filter(wantsLibrary)) {
      const counts = await call(page, "countLabels", library, axes);
      const few = cases.filter(({ labels: [fewest] }, i) => counts[i] < fewest).length;
      const many = cases.filter(({ labels: [, most] }, i) => counts[i] > most).length;
      const fitting = cases.length - few - many;
      rows.push([titleOf(library), withCommas(fitting), few, many, mean(counts).toFixed(1)]);
      const percent = (100 * fitting) / cases.length;
      if (library === "frame")
        misses.push(...atLeast("density, % of axes in range", percent, LEAST_FITTING_PERCENT));
    }
    const inRange = `In range, of ${withCommas(cases.length)}`;
    printTable(["Library", inRange, "Too few", "Too many", "Mean"], rows);
    return misses;
  });
