// When a library rounds a domain itself, whether the labels enclose the data in round steps, and how much of the axis is left to the data.
import { cross, mean } from "d3-array";
import { call } from "../../test/cross-browser/site.js";
import { withPage } from "../browser.js";
import { numericExtents } from "../cases/datasets.js";
import { atLeast, atMost, printTable, withCommas } from "../figures.js";
import { titleOf } from "../libraries.js";

const PLACES = [
  { orient: "left", width: 300, height: 120 },
  { orient: "left", width: 300, height: 220 },
  { orient: "left", width: 300, height: 380 },
  { orient: "bottom", width: 300, height: 200 },
  { orient: "bottom", width: 640, height: 200 },
];
/** More would take finer steps, and so more labels than the `density` section allows. */
const LEAST_DATA_PERCENT = 82;
const LEAST_ROUND_PERCENT = 99;
const ROUND_DIGITS = [1, 2, 2.5, 5];
/** The share of an extent by which floating point may put a label inside it. */
const ROUNDING = 1e-9;

const spanOf = ([low, high]) => high - low;

function isEnclosed({ extent, labelled }) {
  const [low, high] = extent;
  const slack = ROUNDING * spanOf(extent);
  return Math.min(...labelled) <= low + slack && Math.max(...labelled) >= high - slack;
}

function hasRoundStep({ labelled: [first, second] }) {
  const [digits] = Math.abs(second - first)
    .toExponential(6)
    .split("e");
  return ROUND_DIGITS.includes(+digits);
}

export const nice = ({ wantsLibrary }) =>
  withPage("nice.js", "UTC", async (page) => {
    const axes = cross(numericExtents(), PLACES, (extent, place) => ({ extent, place }));
    const [rows, misses] = [[], []];
    for (const library of (await call(page, "libraryNames")).filter(wantsLibrary)) {
      const drawn = await call(page, "drawAxes", library, axes);
      const enclosed = drawn.filter(isEnclosed).length;
      const round = drawn.filter(hasRoundStep).length;
      const dataPercent =
        100 * mean(drawn, ({ extent, domain }) => spanOf(extent) / spanOf(domain));
      rows.push([
        titleOf(library),
        withCommas(enclosed),
        withCommas(round),
        `${dataPercent.toFixed(1)}%`,
        mean(drawn, ({ labelled }) => labelled.length).toFixed(1),
      ]);
      if (library === "frame")
        misses.push(
          ...atMost("nice, axes whose labels leave data out", axes.length - enclosed, 0),
          ...atLeast(
            "nice, % of axes with a round step",
            (100 * round) / axes.length,
            LEAST_ROUND_PERCENT,
          ),
          ...atLeast("nice, % of the axis for the data", dataPercent, LEAST_DATA_PERCENT),
        );
    }
    printTable(
      [
        "Library",
        `Enclosed, of ${withCommas(axes.length)}`,
        "Round step",
        "Data's share of the axis",
        "Labels",
      ],
      rows,
    );
    return misses;
  });
