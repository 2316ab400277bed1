// Forwards to exports.ts, until nothing imports this path.
export { LinearScale } from "./exports.js";
