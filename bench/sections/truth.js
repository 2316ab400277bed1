// Of random frames with the props that people set, how many have labels that are true, whole and spread along the axis.
import { call } from "../../test/cross-browser/site.js";
import { saveShot, withPage } from "../browser.js";
import { randomFrames } from "../cases/randomFrames.js";
import { atLeast, printTable, tally, withCommas } from "../figures.js";

const FRAMES = 3000;
const LEAST_SOUND_PERCENT = 99.8;
const MOST_LISTED = 20;

const GROUPS = {
  Numbers: ({ scale }) => !["utc", "band"].includes(scale.type),
  Dates: ({ scale }) => scale.type === "utc",
  Categories: ({ scale }) => scale.type === "band",
  "**All**": () => true,
};

const isSound = ({ faults }) => !faults.length;
const soundPercent = (results) => (100 * results.filter(isSound).length) / results.length;

function summarize(results) {
  const sound = withCommas(results.filter(isSound).length);
  // Rounded down, so that only all of them make 100%.
  const percent = Math.floor(10 * soundPercent(results)) / 10;
  return [
    withCommas(results.length),
    `${sound} (${percent.toFixed(1)}%)`,
    tally(results.flatMap(({ faults }) => faults)),
  ];
}

/** Away from UTC, where a label in the wrong zone would be false. */
export const truth = ({ seed, wantsCase, shots }) =>
  withPage("truth.js", "America/Los_Angeles", async (page) => {
    const frames = randomFrames(seed, FRAMES).filter(({ name }) => wantsCase(name));
    if (!frames.length) return [];
    const verdicts = await call(page, "judgeFrames", frames);
    const results = frames.map((frame, i) => ({ ...frame, ...verdicts[i] }));
    const groups = Object.entries(GROUPS).filter(([, holds]) => results.some(holds));
    printTable(
      ["Scale", "Frames", "Sound", "Faults"],
      groups.map(([title, holds]) => [title, ...summarize(results.filter(holds))]),
    );

    for (const result of results.filter((each) => !isSound(each)).slice(0, MOST_LISTED)) {
      console.log(`\n${result.name}: ${result.faults.join(", ")}\n  ${result.saw}`);
      if (!shots) continue;
      await call(page, "judgeFrames", [result]);
      await saveShot(page, shots, `truth/${result.name}`);
    }
    return atLeast("truth, % sound", soundPercent(results), LEAST_SOUND_PERCENT);
  });
