// How many charts come out with nothing overlapping, clipped or repeated, and how many categories can be read.
import { join } from "node:path";
import { AXES, casesOf } from "../../test/cross-browser/legibility/cases.js";
import {
  faultLines,
  readableShare,
  shortfalls,
} from "../../test/cross-browser/legibility/score.js";
import { call } from "../../test/cross-browser/site.js";
import { withPage } from "../browser.js";
import { printTable } from "../figures.js";

async function judgeLibrary(page, library, { wantsCase, shots }) {
  const results = [];
  for (const testCase of casesOf(AXES).filter(({ name }) => wantsCase(name))) {
    results.push({ ...testCase, ...(await call(page, "judgeChart", library, testCase)) });
    if (shots)
      await page
        .locator("main > div")
        .screenshot({ path: join(shots, `${library}-${testCase.name.replaceAll("/", "-")}.png`) });
  }
  return results;
}

function summarize(results) {
  const faults = results.flatMap((result) => result.faults);
  const tally = [...new Set(faults)].map(
    (kind) => `${kind} ${faults.filter((fault) => fault === kind).length}`,
  );
  const readable = readableShare(results);
  return [
    `${results.length - faultLines(results).length}/${results.length}`,
    readable === undefined ? "" : `${Math.round(100 * readable)}%`,
    tally.join(", "),
  ];
}

export const legibility = (options) =>
  // Some peers label dates only in local time.
  withPage("legibility.js", "UTC", async (page) => {
    const [rows, misses] = [[], []];
    for (const library of (await call(page, "libraryNames")).filter(options.wantsLibrary)) {
      const results = await judgeLibrary(page, library, options);
      rows.push([library, ...summarize(results)]);
      if (library === "frame") misses.push(...shortfalls(results));
    }
    printTable(["Legibility", "Clean", "Categories readable", "Faults"], rows);
    return misses;
  });
