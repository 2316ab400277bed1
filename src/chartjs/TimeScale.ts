// Forwards to exports.ts, until nothing imports this path.
export { TimeScale } from "./exports.js";
