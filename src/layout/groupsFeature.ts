import { findRuns } from "../labels/runs.js";
import { layoutGroups } from "./groups.js";

export const groups = { name: "groups", findRuns, layout: layoutGroups } as const;
