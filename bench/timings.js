// What the sections that time workloads in Chromium share.
import { call } from "../test/cross-browser/site.js";
import { withPage } from "./browser.js";
import { medians } from "./figures.js";

/** A chart with fewer texts than this would be fast by drawing too little. */
const FEWEST_TEXTS = 12;

/** Away from UTC, where local time is the slower path. */
export const withTimings = (use) => withPage("speed.js", "America/Los_Angeles", use);

/** The median sample of each library on one workload. */
export const timeLibraries = (page, libraries, workload, runs) =>
  medians(libraries, runs, (library, run) => call(page, "time", library, workload, run));

export const drewEnough = (name, { texts }) =>
  texts < FEWEST_TEXTS ? [`${name}: drew only ${texts} texts`] : [];
