import { alignedTicks } from "./nice/align.js";
import { niceTicks } from "./nice/niceTicks.js";

export const nice = { name: "nice", widen: niceTicks, align: alignedTicks } as const;
