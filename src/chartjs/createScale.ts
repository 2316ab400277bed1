// Forwards to exports.ts, until nothing imports this path.
export { createScale } from "./exports.js";
