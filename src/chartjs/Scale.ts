// Forwards to exports.ts, until nothing imports this path.
export { Scale } from "./exports.js";
