export { leastStepOf, readableCount } from "./spacing.js";
