// How many charts come out with nothing overlapping, clipped or repeated, and how many categories can be read.
import { AXES, casesOf } from "../../test/cross-browser/legibility/cases.js";
import {
  faultLines,
  readableShare,
  shortfalls,
} from "../../test/cross-browser/legibility/score.js";
import { call } from "../../test/cross-browser/site.js";
import { saveShot, withPage } from "../browser.js";
import { printTable, tally } from "../figures.js";
import { titleOf } from "../libraries.js";

async function judgeLibrary(page, library, cases, shots) {
  const results = [];
  for (const testCase of cases) {
    results.push({ ...testCase, ...(await call(page, "judgeChart", library, testCase)) });
    if (shots) await saveShot(page, shots, `${library}/${testCase.name}`);
  }
  return results;
}

function summarize(results) {
  const readable = readableShare(results);
  return [
    results.length - faultLines(results).length,
    readable === undefined ? "" : `${Math.round(100 * readable)}%`,
  ];
}

export const legibility = ({ wantsCase, wantsLibrary, shots }) =>
  // Some peers label dates only in local time.
  withPage("legibility.js", "UTC", async (page) => {
    const cases = casesOf(AXES).filter(({ name }) => wantsCase(name));
    const [rows, faults, misses] = [[], [], []];
    for (const library of (await call(page, "libraryNames")).filter(wantsLibrary)) {
      const results = await judgeLibrary(page, library, cases, shots);
      rows.push([titleOf(library), ...summarize(results)]);
      faults.push(
        `${library}: ${tally(results.flatMap((result) => result.faults)) || "no faults"}`,
      );
      if (library === "frame") misses.push(...shortfalls(results));
    }
    rows.sort(([, cleanA], [, cleanB]) => cleanB - cleanA);
    printTable(["Library", `Clean, of ${cases.length}`, "Categories readable"], rows);
    console.log(["", ...faults].join("\n"));
    return misses;
  });
