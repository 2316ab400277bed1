// How the time of a mount grows with ten times the categories.
import { call } from "../../test/cross-browser/site.js";
import { atMost, medians, printTable } from "../figures.js";
import { OWN, titleOf } from "../libraries.js";
import { drewEnough, withTimings } from "../timings.js";

const MOST_GROWTH = 12;

/** With names left out or left whole, the search for names that shorten alike would not be timed. */
const shortenedAll = (name, { names, shortened }) =>
  shortened === names ? [] : [`${name}: shortened only ${shortened} of ${names} names`];

const GROWTHS = {
  categories: {
    title: "10,000 to 100,000 categories",
    workloads: ["categories", "moreCategories"],
    check: drewEnough,
  },
  names: {
    title: "1,000 to 10,000 shortened names",
    workloads: ["names", "moreNames"],
    check: shortenedAll,
  },
};

async function timeGrowth(page, library, kind, runs) {
  const { workloads, check } = GROWTHS[kind];
  const time = (workload, run) => call(page, "time", library, workload, run);
  const [few, many] = Object.values(await medians(workloads, runs, time));
  const [name, growth] = [`scaling of ${kind}, ${library}`, many.ms / few.ms];
  const misses = [...atMost(name, growth, MOST_GROWTH), ...check(name, few), ...check(name, many)];
  return {
    cell: `${few.ms.toFixed()} to ${many.ms.toFixed()} ms (× ${growth.toFixed(1)})`,
    misses: library === "floor" ? [] : misses,
  };
}

export const scaling = ({ runs, wantsCase, wantsLibrary }) =>
  withTimings(async (page) => {
    const kinds = Object.keys(GROWTHS).filter(wantsCase);
    const [rows, misses] = [[], []];
    for (const library of ["floor", ...OWN.filter(wantsLibrary)]) {
      const growths = [];
      for (const kind of kinds) growths.push(await timeGrowth(page, library, kind, runs));
      rows.push([titleOf(library), ...growths.map(({ cell }) => cell)]);
      misses.push(...growths.flatMap((growth) => growth.misses));
    }
    printTable(["Library", ...kinds.map((kind) => GROWTHS[kind].title)], rows);
    return misses;
  });
