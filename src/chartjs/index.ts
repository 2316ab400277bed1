// `axiskit/chartjs`: what a bundler aliases `chart.js` to, so that a published scale class runs here.

export { CategoryScale } from "./CategoryScale.js";
export { LinearScale } from "./LinearScale.js";
export { LogarithmicScale } from "./LogarithmicScale.js";
export { registry } from "./registry.js";
export { Scale } from "./Scale.js";
export { TimeScale } from "./TimeScale.js";
