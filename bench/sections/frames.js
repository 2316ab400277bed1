// What a group and a polar frame cost, beside frames that stand alone.
import { printTable } from "../figures.js";
import { drewEnough, timeLibraries, withTimings } from "../timings.js";

const KINDS = {
  frame: "`AxisFrame`, each alone",
  group: "`AxisFrame`, in an `AxisFrameGroup`",
  polar: "`PolarFrame`",
};

export const frames = ({ runs }) =>
  withTimings(async (page) => {
    const kinds = Object.keys(KINDS);
    const mount = await timeLibraries(page, kinds, "multiples", runs);
    const update = await timeLibraries(page, kinds, "linkedZoom", runs);
    printTable(
      ["24 frames", "Mount (ms)", "New domains for all (ms)"],
      kinds.map((kind) => [
        KINDS[kind],
        mount[kind].ms.toFixed(1),
        (update[kind].ms / update[kind].frames).toFixed(1),
      ]),
    );
    return kinds.flatMap((kind) => drewEnough(kind, update[kind]));
  });
