// Forwards to exports.ts, until nothing imports this path.
export { CategoryScale } from "./exports.js";
