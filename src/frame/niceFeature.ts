import { alignedTicks } from "./align.js";
import { niceTicks } from "./nice.js";

export const nice = { name: "nice", widen: niceTicks, align: alignedTicks } as const;
