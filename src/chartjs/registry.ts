// Forwards to exports.ts, until nothing imports this path.
export { register, registry, scaleService } from "./exports.js";
