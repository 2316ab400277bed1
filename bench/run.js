// Measures the built library beside its peers. Exits with 1 if a figure misses its target.
// Usage: node bench/run.js [SECTION...] [--runs N] [--libraries A,B] [--only REGEX] [--shots FOLDER]
import assert from "node:assert/strict";
import { parseArgs } from "node:util";
import { buildLibrary } from "../test/cross-browser/bundle.js";
import { describeMachine, reportMisses } from "./figures.js";
import { installPeers } from "./peers.js";
import { legibility } from "./sections/legibility.js";
import { memory } from "./sections/memory.js";
import { server } from "./sections/server.js";
import { size } from "./sections/size.js";
import { scaling, speed } from "./sections/speed.js";

/** Each section prints its figures, and returns a line for each target that it missed. */
const SECTIONS = { speed, scaling, memory, server, size, legibility };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "15" },
    libraries: { type: "string" },
    only: { type: "string", default: "" },
    shots: { type: "string" },
  },
});
for (const name of positionals)
  assert.ok(name in SECTIONS, `${name} is not one of ${Object.keys(SECTIONS).join(", ")}.`);
assert.match(values.runs, /^[1-9]\d*$/, "--runs takes a whole number above 0.");

const options = {
  runs: Number(values.runs),
  shots: values.shots,
  /** Whether a workload or a legibility case is to run. */
  wantsCase: (name) => new RegExp(values.only).test(name),
  wantsLibrary: (name) => values.libraries?.split(",").includes(name) ?? true,
};

installPeers();
buildLibrary();
console.log(describeMachine());
const misses = [];
for (const name of positionals.length ? positionals : Object.keys(SECTIONS))
  misses.push(...(await SECTIONS[name](options)));
reportMisses(misses);
