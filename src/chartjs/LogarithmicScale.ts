// Forwards to exports.ts, until nothing imports this path.
export { LogarithmicScale } from "./exports.js";
