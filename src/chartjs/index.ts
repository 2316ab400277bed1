// `axiskit/chartjs`: what a bundler aliases `chart.js` to, so that a published scale class runs here.

export { CategoryScale } from "./builtins/CategoryScale.js";
export { LinearScale } from "./builtins/LinearScale.js";
export { LogarithmicScale } from "./builtins/LogarithmicScale.js";
export { registry } from "./registry/register.js";
export { Scale } from "./base/Scale.js";
export { TimeScale } from "./builtins/TimeScale.js";
