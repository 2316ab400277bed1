// Measures the built library beside its peers. Exits with 1 if a figure misses its target.
// Usage: node bench/run.js [SECTION...] [--runs N] [--libraries A,B] [--only REGEX] [--seed N] [--shots FOLDER]
import assert from "node:assert/strict";
import { parseArgs } from "node:util";
import { buildLibrary } from "../test/cross-browser/bundle.js";
import { describeMachine, reportMisses } from "./figures.js";
import { installPeers } from "./peers.js";
import { density } from "./sections/density.js";
import { frames } from "./sections/frames.js";
import { gestures } from "./sections/gestures.js";
import { legibility } from "./sections/legibility.js";
import { memory } from "./sections/memory.js";
import { nice } from "./sections/nice.js";
import { scaling } from "./sections/scaling.js";
import { server } from "./sections/server.js";
import { size } from "./sections/size.js";
import { speed } from "./sections/speed.js";
import { truth } from "./sections/truth.js";

/** Each section prints its figures, and returns a line for each target that it missed. */
const SECTIONS = {
  legibility,
  truth,
  density,
  nice,
  speed,
  scaling,
  gestures,
  frames,
  memory,
  server,
  size,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "15" },
    libraries: { type: "string" },
    only: { type: "string", default: "" },
    seed: { type: "string", default: "1" },
    shots: { type: "string" },
  },
});
for (const name of positionals)
  assert.ok(name in SECTIONS, `${name} is not one of ${Object.keys(SECTIONS).join(", ")}.`);
for (const name of ["runs", "seed"])
  assert.match(values[name], /^[1-9]\d*$/, `--${name} takes a whole number above 0.`);

const options = {
  runs: Number(values.runs),
  seed: Number(values.seed),
  shots: values.shots,
  /** Whether a workload, a gesture, or a case of legibility or of truth, is to run. */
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
