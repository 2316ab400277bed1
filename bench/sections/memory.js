// What stays on Chromium's JavaScript heap after long use.
import { call } from "../../test/cross-browser/site.js";
import { withPage } from "../browser.js";
import { atMost, printTable } from "../figures.js";
import { OWN, titleOf } from "../libraries.js";

const MOST_MB = 2;
const USES = {
  "10,000 zoom frames": ["zoom", 10_000],
  "1,000 mounts and unmounts": ["remount", 1000],
};

/** Each figure has a page of its own, so that it includes the filling of every cache and the compiled code. */
const heapLeft = (library, [use, count]) =>
  withPage("memory.js", "America/Los_Angeles", async (page) => {
    const devtools = await page.context().newCDPSession(page);
    async function heapAfter(times) {
      await call(page, use, library, times);
      // What one collection finalises, only the next can free.
      for (let i = 0; i < 3; i++) await devtools.send("HeapProfiler.collectGarbage");
      return (await devtools.send("Runtime.getHeapUsage")).usedSize / 1e6;
    }
    const before = await heapAfter(1);
    return (await heapAfter(count)) - before;
  });

export async function memory({ wantsLibrary }) {
  const [rows, misses] = [[], []];
  for (const library of ["floor", ...OWN.filter(wantsLibrary)]) {
    const row = [titleOf(library)];
    for (const [name, use] of Object.entries(USES)) {
      const left = await heapLeft(library, use);
      row.push(left.toFixed(2));
      if (library !== "floor")
        misses.push(...atMost(`MB left after ${name}, ${library}`, left, MOST_MB));
    }
    rows.push(row);
  }
  printTable(["Heap left (MB)", ...Object.keys(USES)], rows);
  return misses;
}
