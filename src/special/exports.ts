// The special scales, which both entry points export.

export { scaleBroken, type BrokenScale } from "./breaks/scaleBroken.js";
export { formatFactor } from "./units/formatFactor.js";
export { formatPi } from "./units/formatPi.js";
export { formatPower } from "./units/formatPower.js";
export { scaleBytes } from "./units/scaleBytes.js";
export { scaleDuration } from "./units/scaleDuration.js";
export type { UnitScale } from "./units/unitScale.js";
