// Forwards to exports.ts, until nothing imports this path.
export type * from "./exports.js";
