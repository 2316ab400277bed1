// The special scales, which both entry points export.

export { scaleBroken, type BrokenScale } from "./breaks/scaleBroken.js";
